import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { afterEach, beforeEach, describe, expect, it, mock } from '#runner'
import { host } from '../../../src/verdict/host.ts'
import { createCapture, printIfCaptured } from '../../../src/subjects/console/capture.ts'
import { withoutSetup } from '../support.js'

const real = globalThis.console
let passedOn

beforeEach(() => {
  passedOn = []
  globalThis.console = new Console(
    new Writable({ write: (chunk, _, done) => done(null, passedOn.push(String(chunk))) }),
  )
})

afterEach(() => {
  globalThis.console = real
  mock.restoreAllMocks()
})

function captured(block, stream = 'stdout') {
  const capture = createCapture(stream)
  capture.around(block)
  return capture.text()
}

/** A capture whose block waits, and then runs `atEnd`. */
function opened(atEnd = () => {}) {
  const capture = createCapture('stdout')
  let resume
  const ended = capture.around(() => new Promise((resolve) => (resume = resolve)).then(atEnd))
  return async () => {
    resume()
    await ended
    return capture.text()
  }
}

const byAuthor = (author) => mock.spyOn(host(), 'currentAuthor').mockImplementation(() => author)

describe('output belongs', () => {
  it('to the blocks that it came from, on its own stream', async () => {
    const [other, own] = [opened(), opened(() => console.log('own'))]
    expect([await own(), await other()]).toEqual(['own\n', ''])
    let inner
    const outer = captured(() => (inner = captured(() => [console.log('a'), console.error('b')], 'stderr')))
    expect([outer, inner]).toEqual(['a\n', 'b\n'])
  })

  it('to every open capture of its test, if it came from no open block', async () => {
    byAuthor('one')
    const ofOne = opened()
    byAuthor('two')
    const ofTwo = opened()
    console.log('a')
    let late
    captured(() => void (late = Promise.resolve().then(() => console.log('late'))))
    await late
    byAuthor(undefined)
    console.log('b')
    expect([await ofOne(), await ofTwo()]).toEqual(['b\n', 'a\nlate\nb\n'])
  })

  it('to none once its test has ended, or on another stream', () => {
    let end
    mock.spyOn(host(), 'currentTest').mockImplementation(() => ({ onEnd: (check) => (end = check) }))
    opened()
    expect([printIfCaptured('log', []), printIfCaptured('warn', [])]).toEqual([true, false])
    end()
    console.log('a')
    expect([passedOn, printIfCaptured('log', [])]).toEqual([['a\n'], false])
  })
})

describe('a capture', () => {
  it('needs no runner, and no test', () => {
    expect(withoutSetup(() => captured(() => console.log('a')))).toBe('a\n')
    mock.spyOn(host(), 'currentTest').mockImplementation(() => undefined)
    expect(captured(() => console.log('a'))).toBe('a\n')
  })

  it('hears the methods of a console that has no streams', () => {
    globalThis.console = { error() {}, trace() {} }
    expect(captured(() => [console.error('a'), console.trace('b')], 'stderr')).toMatch(/^a\nTrace: b\n/)
    expect(Reflect.ownKeys(console)).toEqual(['error', 'trace'])
  })

  it('lets the console keep its counters and timers', () => {
    console.count()
    console.time('before')
    const block = () => {
      console.countReset()
      console.count()
      console.timeLog('before')
      console.timeEnd('before')
      console.time('within')
    }
    expect(captured(block)).toMatch(/^default: 1\n(before: .*s\n){2}$/)
    console.timeEnd('within')
    expect(passedOn.at(-1)).toMatch(/^within: /)
  })

  it('leaves methods that can be replaced meanwhile, and puts back what was there', () => {
    const before = { ...console }
    let descriptor
    captured(() => (descriptor = Object.getOwnPropertyDescriptor(console, 'log')))
    expect(descriptor).toMatchObject({ writable: true, configurable: true })
    expect(console.log).toBe(before.log)
  })

  it('joins text and bytes, and answers a write as a stream does', () => {
    const { stdout } = process
    const answers = []
    const block = () => {
      for (const args of [['a'], [Uint8Array.of(0xc3)], ['a9', 'hex']]) answers.push(stdout.write(...args))
    }
    expect([captured(block), answers]).toEqual(['aé', [true, true, true]])
  })

  it('keeps text as it is, though a character is split between two writes', () => {
    expect(captured(() => '😀'.split('').map((half) => process.stdout.write(half)))).toBe('😀')
  })

  it('refuses a console that the runner calls opaque', () => {
    const { opaqueConsole } = host()
    host().opaqueConsole = console
    try {
      expect(() => captured(() => {})).toThrow('output cannot see all that this console prints')
    } finally {
      Object.assign(host(), { opaqueConsole })
    }
  })
})
