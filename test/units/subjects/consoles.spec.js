// Consoles that only some runners have, each built here and put in the place of the real one.
import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { afterEach, describe, expect, it, mock } from '#runner'
import { createCapture } from '../../../src/subjects/console/capture.ts'
import { isOpaque, lacksStreams } from '../../../src/subjects/console/internals.ts'
import { listenToNativeConsole } from '../../../src/subjects/console/native-console.ts'
import { listenToSilentConsole } from '../../../src/subjects/console/silent-console.ts'

afterEach(() => mock.restoreAllMocks())

function under(console, block) {
  const real = globalThis.console
  globalThis.console = console
  try {
    return block()
  } finally {
    globalThis.console = real
  }
}

function capturedFrom(console, block, stream = 'stdout') {
  const capture = createCapture(stream, (args) => args.join('|'))
  under(console, () => capture.around(block))
  return capture.text()
}

function sink(lines = []) {
  const write = (chunk, _, done) => done(null, lines.push(String(chunk)))
  return new Writable({ write })
}

function tick() {
  let now = 1000
  mock.spyOn(Date, 'now').mockImplementation(() => now)
  return (ms) => (now += ms)
}

/** A native console prints with no stream behind it. */
function nativeConsole(printed = []) {
  const methods = ['log', 'warn', 'count', 'countReset', 'time', 'timeLog', 'timeEnd']
  const console = Object.fromEntries(methods.map((name) => [name, (...args) => printed.push([name, ...args])]))
  listenToNativeConsole(console)
  return console
}

/** The methods of a silent one are empty. From text, so that no transform rewrites them. */
function silentConsole(patches) {
  const methods = 'log() {} warn(){ } time() {} timeLog() {} timeEnd() {} info() {} dir(value) {} table() { return 1 }'
  const Silent = new Function('Console', `return class extends Console { ${methods} }`)(Console)
  const console = Object.assign(new Silent(sink()), patches)
  listenToSilentConsole(console)
  return console
}

describe.each([
  ['a native console', nativeConsole],
  ['a silent console', silentConsole],
])('a method that a logger has kept from %s', (_, make) => {
  it('is heard on its stream', () => {
    const console = make()
    const { log, warn } = console
    const block = () => [log('%s!', 'a'), warn('b')]
    expect(['stdout', 'stderr'].map((stream) => capturedFrom(console, block, stream))).toEqual(['a!\n', 'b\n'])
  })

  it.each([
    [[], 'default'],
    [['load'], 'load'],
  ])('times from the first start, once (%#)', (args, label) => {
    const [console, pass] = [make(), tick()]
    const { time, timeLog, timeEnd } = console
    time(...args)
    pass(5)
    const block = () => {
      time(label)
      timeLog(args[0], 'so far')
      pass(2)
      timeEnd(...args)
      timeEnd(label)
    }
    expect(capturedFrom(console, block)).toBe(`${label}: 5ms so far\n${label}: 7ms\n`)
  })
})

describe('a native console', () => {
  it('prints what is not captured, once, and keeps its methods', () => {
    const printed = []
    const console = nativeConsole(printed)
    const { log, warn, time } = console
    listenToNativeConsole(console)
    log('before')
    capturedFrom(console, () => [log('captured'), warn('other'), console.warn('direct'), time('t')])
    expect(printed).toEqual([
      ['log', 'before'],
      ['warn', 'other'],
      ['warn', 'direct'],
      ['time', 't'],
    ])
    expect([console.log === log, 'table' in console]).toEqual([true, false])
  })

  it('counts on from before the capture', () => {
    const console = nativeConsole()
    const { count, countReset } = console
    count()
    const block = () => [count('default'), count('a'), countReset(), count(), count('a')]
    expect(capturedFrom(console, block)).toBe('default: 2\na: 1\ndefault: 1\na: 2\n')
  })

  it('has what it is given to write captured', () => {
    const console = { write() {} }
    expect(capturedFrom(console, () => console.write('a', 'b'))).toBe('ab')
  })
})

describe('a silent console', () => {
  it('keeps the methods that do something, or that the project has replaced', () => {
    const info = () => {}
    const console = silentConsole({ info })
    expect([console.info, console.table()]).toEqual([info, 1])
    expect([console.dir, console.log].map((method) => String(method).includes('[native code]'))).toEqual([true, false])
  })

  it('is not mistaken for another', () => {
    const Loud = new Function('Console', 'return class extends Console { warn() {} }')(Console)
    for (const console of [new Loud(sink()), Object.create(null)]) {
      const before = { ...console }
      listenToSilentConsole(console)
      expect({ ...console }).toEqual(before)
    }
  })
})

describe("a console of Node's", () => {
  it('is heard through a kept method and its streams, with no colour, and is as it was afterwards', () => {
    const lines = []
    const console = new Console({ stdout: sink(lines), colorMode: true })
    const { log, error } = console
    const block = () => [log(1), error(2), console._stdout.write(`${console._stdout.writable}`)]
    expect(capturedFrom(console, block)).toBe('1\ntrue')
    log(3)
    expect(lines).toEqual(['2\n', '\u001b[33m3\u001b[39m\n'])
  })

  it('counts on from before the capture, unless its count is a mock', () => {
    const console = new Console(sink())
    console.count()
    expect(capturedFrom(console, () => console.count())).toBe('default: 2\n')
    console.count = mock.fn()
    expect(capturedFrom(console, () => console.count())).toBe('default: 1\n')
  })

  it('is heard through the line writers that Jest gives it', () => {
    const console = Object.assign(new Console(sink()), { _log() {}, _logError() {} })
    const block = () => {
      console._log('time', 'load: 12.5 ms')
      console._log('time', 'boot: 2 s')
      console._log('log', 'took: 2 ms')
      console._logError('warn', 'careful')
    }
    expect(capturedFrom(console, block)).toBe('load: 12.5ms\nboot: 2s\ntook: 2 ms\n')
    expect(capturedFrom(console, block, 'stderr')).toBe('careful\n')
  })

  it.each(['_stdout', '_stderr'])('is refused if it has no %s', (key) => {
    const console = Object.assign(new Console(sink()), { [key]: undefined })
    expect([lacksStreams(console), lacksStreams({})]).toEqual([true, false])
    expect(() => capturedFrom(console, () => {})).toThrow('output cannot see all that this console prints')
  })

  it('is opaque if its class has a log that leads through no line writer', () => {
    class Own extends Console {
      log() {}
    }
    class Unrelated {
      log() {}
    }
    const others = [new Console(sink()), Object.assign(new Own(sink()), { _log() {} }), new Unrelated()]
    expect([new Own(sink()), ...others].map(isOpaque)).toEqual([true, false, false, false])
  })
})

it("formats lines itself where Node's console is not to be had", () => {
  mock.spyOn(process, 'getBuiltinModule').mockImplementation(() => ({}))
  const names = ['log', 'groupEnd', 'countReset', 'time', 'assert']
  const console = Object.fromEntries(names.map((name) => [name, () => {}]))
  const block = () => {
    for (const name of names) console[name](0, 'a')
    console.assert(1, 'b')
  }
  expect(capturedFrom(console, block)).toBe('0|a\n')
  expect(capturedFrom(console, block, 'stderr')).toBe('Assertion failed|a\n')
})
