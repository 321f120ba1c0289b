import { afterEach, describe, expect, it, mock } from '#runner'
import { all, beWithin, include, not, output, raiseError, satisfy, startWith } from 'expect-rspec'
import { bothWays, explanationOf, gate, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const logging = (text) => () => console.log(text)

const failing = (text, matcher) => explanationOf(() => expect(logging(text)).to(matcher.toStdout()))

const methods = () => Object.getOwnPropertyDescriptors(console)

describe('output', () => {
  afterEach(() => void mock.restoreAllMocks())

  it('takes a string as the whole output', () => {
    expect(bothWays(logging('ready'), output('ready\n').toStdout())).toBe('pass/fail')
    expect(bothWays(logging('ready now'), output('ready').toStdout())).toBe('fail/pass')
    expect(bothWays(nothing, output('').toStdout())).toBe('pass/fail')
    expect(bothWays(logging(''), output('').toStdout())).toBe('fail/pass')
  })

  it('takes a RegExp, a matcher or String', () => {
    for (const pattern of [/ead/, startWith('re'), expect.stringContaining('dy'), String]) {
      expect(bothWays(logging('ready'), output(pattern).toStdout())).toBe('pass/fail')
    }
    expect(bothWays(logging('ready'), output(/late/).toStdout())).toBe('fail/pass')
  })

  it('with no argument takes any output', () => {
    expect(bothWays(logging(''), output().toStdout())).toBe('pass/fail')
    expect(bothWays(nothing, output().toStderr())).toBe('fail/pass')
  })

  it('knows the stream of each method', () => {
    const onlyStdout = output().toStdout().and(not(output().toStderr()))
    const onlyStderr = output().toStderr().and(not(output().toStdout()))
    for (const method of ['log', 'info', 'debug', 'dir', 'dirxml', 'table', 'group', 'groupCollapsed', 'count']) {
      expect(() => console[method]('text')).to(onlyStdout)
    }
    for (const method of ['error', 'warn', 'trace']) expect(() => console[method]('text')).to(onlyStderr)
    expect(() => console.assert(false, 'text')).to(onlyStderr)
    expect(() => console.assert(true, 'text')).not.to(output().toStderr())
  })

  it('fills in placeholders and joins the arguments', () => {
    expect(() => console.log('%s has %d', 'cart', 3, 'items')).to(output('cart has 3 items\n').toStdout())
  })

  it('leaves the other stream alone', () => {
    const error = mock.spyOn(console, 'error').mockImplementation(nothing)
    expect(() => console.error('aside')).not.to(output().toStdout())
    expect(error.mock.calls).toEqual([['aside']])
  })

  it('waits for an async block, and an async matcher', async () => {
    const block = async () => (console.log('a'), await tick(), console.log('b'))
    expect(await bothWays(block, output('a\nb\n').toStdout())).toBe('pass/fail')
    expect(await bothWays(logging('a'), output(satisfy(async (text) => text === 'b\n')).toStdout())).toBe('fail/pass')
  })

  it('fails both ways for a subject that is not a function', () => {
    expect(bothWays('text', output('text').toStdout())).toBe('fail/fail')
  })

  describe('when it fails', () => {
    it('says what was printed', () => {
      expect(failureOf(() => expect(nothing).to(output('ready\n').toStderr()))).toBe(
        lines(
          'expect(received).to(output(…))',
          '',
          'expected the block to output "ready\\n" to stderr, but it printed nothing',
        ),
      )
      expect(failing('late', output('ready\n'))).toBe(
        'expected the block to output "ready\\n" to stdout, but it printed "late\\n"',
      )
      expect(failing('late', output(/ready/))).toBe(
        'expected the block to output /ready/ to stdout, but it printed "late\\n"',
      )
      expect(failing('late', output(''))).toBe('expected the block to output "" to stdout, but it printed "late\\n"')
      expect(failing('late', output(include('ready')))).toContain(
        '(include "ready") to stdout, but it printed "late\\n"',
      )
      expect(explanationOf(() => expect(logging('late')).not.to(output().toStdout()))).toBe(
        'expected the block not to output to stdout, but it printed "late\\n"',
      )
      expect(explanationOf(() => expect(logging('late')).not.to(output('late\n').toStdout()))).toBe(
        'expected the block not to output "late\\n" to stdout, but it printed "late\\n"',
      )
    })

    it('notices a forgotten newline, and a part taken for the whole', () => {
      expect(failing('ready', output('ready'))).toBe(
        lines(
          'expected the block to output "ready" to stdout, but it printed "ready\\n"',
          '',
          'Hint: The output ends with a newline, as console.log\'s does. Write output("ready\\n").',
        ),
      )
      expect(failing('ready now', output('ready'))).toBe(
        lines(
          'expected the block to output "ready" to stdout, but it printed "ready now\\n"',
          '',
          'Hint: A string must be the whole output. For a part of it, write output(include(…)).',
        ),
      )
    })

    it('shows where a long line differs', () => {
      const long = 'word '.repeat(24)
      expect(failing(`${long}late`, output(`${long}soon\n`))).toBe(
        lines(
          'expected the block to output "word word word word word word word word word word word word word word word word word word word word …" (125 characters) to stdout,',
          'but it printed another text:',
          '',
          '  expected "…word word word word word word soon\\n"',
          '  received "…word word word word word word late\\n"',
          '                                           ^^^^ at index 120',
        ),
      )
    })

    needing('values for an editor')('offers a diff of several lines', () => {
      const [error] = thrownBy(() => expect(logging('a\nb')).to(output('a\nc\n').toStdout()))
      expect(error.matcherResult ?? error).toMatchObject({ expected: 'a\nc\n', actual: 'a\nb\n' })
    })

    it('says which of several blocks it was', () => {
      expect(explanationOf(() => expect([logging('a'), nothing]).to(all(output(/a/).toStdout())))).toBe(
        lines(
          'Expected every item to output /a/ to stdout; 1 of 2 items failed.',
          '',
          '  [1]   expected to output /a/ to stdout, but it printed nothing',
        ),
      )
    })
  })

  describe('and the console', () => {
    it('restores it after a pass, a failure, a throw and a rejection', async () => {
      const before = methods()
      for (const block of [logging('a'), nothing, throwing('broken'), () => Promise.reject('broken')]) {
        await thrownBy(() => expect(block).to(output().toStdout()))
        expect(methods()).toEqual(before)
      }
    })

    it("lets the block's error through, and keeps what came before it", () => {
      const block = () => (console.log('a'), throwing('broken')())
      expect(thrownBy(() => expect(block).to(output().toStdout()))).toEqual(['broken'])
      expect(block).to(output('a\n').toStdout().and(raiseError('broken')))
    })

    it("captures in place of a user's mock, and gives the mock back", () => {
      const log = mock.spyOn(console, 'log').mockImplementation(nothing)
      expect(logging('inside')).to(output('inside\n').toStdout())
      console.log('after')
      expect(log.mock.calls).toEqual([['after']])
    })

    it('leaves a method working that the block kept', () => {
      const log = mock.spyOn(console, 'log').mockImplementation(nothing)
      let kept
      expect(() => (kept = console.log)).not.to(output().toStdout())
      kept('after')
      expect(() => kept('again')).to(output('again\n').toStdout())
      expect(log.mock.calls).toEqual([['after']])
    })
  })

  describe('with several captures', () => {
    it('gives what an inner block prints to the outer one too', () => {
      const outer = () => {
        console.log('a')
        expect(logging('b')).to(output('b\n').toStdout())
        console.log('c')
      }
      expect(outer).to(output('a\nb\nc\n').toStdout())
    })

    it('restores the console when the first to start is the first to end', async () => {
      const before = methods()
      const [first, second] = [gate(), gate()]
      const one = expect(() => first.opened).not.to(output().toStdout())
      const two = expect(() => second.opened.then(logging('late'))).to(output('late\n').toStdout())
      first.open()
      await one
      second.open()
      await two
      expect(methods()).toEqual(before)
    })
  })

  describe('misused', () => {
    it('refuses to go without a stream, nested too', () => {
      expect(bothWays(nothing, output('a'))).toBe('refused/refused')
      expect(refusalOf(() => expect([]).to(all(output('a'))))).toBe(
        'output(…) is unfinished. Write output(…).toStdout() or output(…).toStderr().',
      )
    })

    it('refuses what could never be the output', () => {
      expect(refusalOf(() => output(5))).toBe(
        "output takes one string, RegExp or matcher, or nothing. Write output('text\\n').toStdout().",
      )
      for (const args of [[undefined], [Number], [['a']], ['a', 'b'], [beWithin(1)]]) {
        expect(verdictOf(() => output(...args))).toBe('refused')
      }
    })

    it('refuses a pattern given to the stream', () => {
      expect(verdictOf(() => output().toStdout('a'))).toBe('refused')
      expect(verdictOf(() => output().toStderr('a'))).toBe('refused')
    })
  })
})
