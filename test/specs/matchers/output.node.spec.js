import { Buffer } from 'node:buffer'
import { EventEmitter } from 'node:events'
import process from 'node:process'
import { afterEach, describe, expect, it, mock } from '#runner'
import { not, output, raiseError } from 'expect-rspec'
import { gate, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { refusalOf } from '../support/outcomes.js'

const { stdout, stderr } = process

const printing = (text) => output(text).toStdout()

/** Runs `work` with another console, as a platform or a user may provide one. */
function withConsole(other, work) {
  const own = globalThis.console
  globalThis.console = other
  try {
    return work()
  } finally {
    globalThis.console = own
  }
}

describe('output in Node', () => {
  afterEach(() => void mock.restoreAllMocks())

  it('formats as Node does', () => {
    const block = () => {
      console.group('order')
      console.log({ id: 1n, tags: new Set(['a']) }, '%d')
      console.groupEnd()
      console.count()
      console.count()
      console.countReset()
      console.count()
    }
    expect(block).to(printing("order\n  { id: 1n, tags: Set(1) { 'a' } } %d\ndefault: 1\ndefault: 2\ndefault: 1\n"))
    expect(() => (console.time('t'), console.timeLog('t'), console.timeEnd('t'))).to(printing(/^(t: [\d.]+m?s\n){2}$/))
  })

  it("keeps the console's counters and timers from one block to the next", () => {
    expect(() => (console.count('visits'), console.time('load'))).to(printing('visits: 1\n'))
    expect(() => console.count('visits')).to(printing('visits: 2\n'))
    expect(() => console.timeEnd('load')).to(printing(/^load: [\d.]+m?s\n$/))
  })

  it('keeps writes and console calls in order, each on its stream', () => {
    const block = () => {
      stdout.write('a')
      stderr.write('b')
      console.log('c')
      console.warn('d')
      stdout.write('e')
    }
    expect(block).to(printing('ac\ne').and(output('bd\n').toStderr()))
  })

  it('decodes bytes, also when a character is split or the buffer is reused', () => {
    const bytes = Buffer.from('é')
    const block = () => {
      stdout.write('caf')
      stdout.write(bytes.subarray(0, 1))
      stdout.write(bytes.subarray(1))
      bytes.fill(0)
      stdout.write('21', 'hex')
    }
    expect(block).to(printing('café!'))
  })

  it('answers a write as the stream would', async () => {
    const log = []
    const block = () => new Promise((done) => log.push(stdout.write('a', 'utf8', () => done(log.push('flushed')))))
    await expect(block).to(printing('a'))
    expect(log).toEqual([true, 'flushed'])
  })

  it('captures from a logger that took its methods beforehand', () => {
    const { log, error } = console
    expect(() => (log('%s', 'a', 1), error('b'))).to(printing('a 1\n').and(output('b\n').toStderr()))
  })

  it("captures from a logger that writes to the console's own streams", () => {
    const block = () => (console._stdout.write('a'), console._stderr.write('b'))
    expect(block).to(printing('a').and(output('b').toStderr()))
  })

  it('restores the streams', () => {
    const writes = () => [stdout, stderr].map((stream) => Object.getOwnPropertyDescriptor(stream, 'write'))
    const before = writes()
    thrownBy(() => expect(throwing('broken')).to(output().toStdout()))
    expect(writes()).toEqual(before)
  })

  it('hands the other stream its writes, and returns its answer', () => {
    const write = mock.spyOn(stderr, 'write').mockReturnValue(false)
    let answer
    expect(() => (answer = stderr.write('aside'))).not.to(output().toStdout())
    expect([answer, write.mock.calls, write.mock.contexts[0] === stderr]).toEqual([false, [['aside']], true])
  })

  it('does not take console.error for stdout where the console sends it there', () => {
    const write = mock.spyOn(stdout, 'write').mockReturnValue(true)
    const block = () => (console.error('aside'), stdout.write('own'))
    withConsole({ error: (text) => stdout.write(text) }, () => expect(block).to(printing('own')))
    expect(write.mock.calls).toEqual([['aside']])
  })

  it('refuses a console that it cannot replace, and leaves nothing replaced', () => {
    const { write } = stdout
    const expectation = () => expect(nothing).to(not(output().toStderr()).and(raiseError()))
    expect(withConsole(Object.freeze({ error() {} }), () => refusalOf(expectation))).toBe(
      'output must replace the method "error" while the block runs, but its object is frozen.',
    )
    expect(stdout.write).toBe(write)
  })

  it('keeps overlapping blocks apart', async () => {
    const talking = (name) => async () => {
      for (const turn of [1, 2]) console.log(name, (await tick(), turn))
    }
    await Promise.all([
      expect(talking('a')).to(printing('a 1\na 2\n')),
      expect(talking('b')).to(printing('b 1\nb 2\n')),
    ])
  })

  it('captures from a listener that was waiting before the block began', async () => {
    const { opened, open } = gate()
    const events = new EventEmitter()
    const worker = opened.then(() => (console.log('done'), events.emit('done')))
    await expect(() => new Promise((done) => (events.once('done', done), open()))).to(printing('done\n'))
    await worker
  })

  describe('without its formatter, as in a browser', () => {
    it('writes a line for each call that prints', () => {
      const { getBuiltinModule } = globalThis.process
      const bare = Object.fromEntries(
        ['log', 'assert', 'groupEnd', 'time', 'countReset'].map((name) => [name, nothing]),
      )
      const block = () => {
        globalThis.process.getBuiltinModule = getBuiltinModule
        console.log('%s: %d%% %cof', 'cart', 3, 'color: red', { id: 1 })
        console.log('%s %s', 'one')
        console.log('%%')
        console.log(1, '%s')
        console.groupEnd()
        console.time()
        console.countReset()
        console.assert(true, 'sound')
        console.assert(false, 'broken')
      }
      const matcher = printing('cart: 3% of { id: 1 }\none %s\n%%\n1 %s\n').and(
        output('Assertion failed broken\n').toStderr(),
      )
      globalThis.process.getBuiltinModule = undefined
      try {
        withConsole(bare, () => expect(block).to(matcher))
      } finally {
        globalThis.process.getBuiltinModule = getBuiltinModule
      }
    })
  })
})
