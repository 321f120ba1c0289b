import { describe, expect, it } from '#runner'
import { beEven, beWithin, satisfy, throwSymbol } from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing } from '../support/blocks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const done = Symbol('done')
const other = Symbol('other')

const failing = (thrown, matcher) => explanationOf(() => expect(throwing(thrown)).to(matcher))

describe('throwSymbol', () => {
  it('with no argument takes any symbol, alone or in a pair', () => {
    expect(bothWays(throwing(other), throwSymbol())).toBe('pass/fail')
    expect(bothWays(throwing([other, 1]), throwSymbol())).toBe('pass/fail')
    expect(bothWays(nothing, throwSymbol())).toBe('fail/pass')
  })

  it('with a symbol takes that one, whatever comes with it', () => {
    expect(bothWays(throwing(done), throwSymbol(done))).toBe('pass/fail')
    expect(bothWays(throwing([done, 1]), throwSymbol(done))).toBe('pass/fail')
    expect(bothWays(throwing(other), throwSymbol(done))).toBe('fail/pass')
  })

  it('with a value wants the pair, and takes a pattern', () => {
    expect(bothWays(throwing([done, 2]), throwSymbol(done, beEven()))).toBe('pass/fail')
    expect(bothWays(throwing([done, 1]), throwSymbol(done, beEven()))).toBe('fail/pass')
    expect(bothWays(throwing([other, 2]), throwSymbol(done, 2))).toBe('fail/pass')
    expect(bothWays(throwing(done), throwSymbol(done, undefined))).toBe('fail/pass')
    expect(bothWays(throwing([done, 1]), throwSymbol(done, undefined))).toBe('fail/pass')
  })

  it('says what was thrown', () => {
    expect(failureOf(() => expect(nothing).to(throwSymbol(done)))).toBe(
      lines(
        'expect(received).to(throwSymbol(…))',
        '',
        'expected the block to throw Symbol(done), but nothing was thrown',
      ),
    )
    expect(failing(other, throwSymbol(done))).toBe(
      'expected the block to throw Symbol(done), but it threw Symbol(other)',
    )
    expect(failing(Symbol('done'), throwSymbol(done))).toBe(
      lines(
        'expected the block to throw Symbol(done),',
        'but it threw Symbol(done), a different symbol with the same description',
      ),
    )
    expect(failing(done, throwSymbol(done, 7))).toBe(
      'expected the block to throw Symbol(done) with 7, but it threw Symbol(done)',
    )
    expect(failing([done, { id: 1 }], throwSymbol(done, { id: 2 }))).toBe(
      lines(
        'expected the block to throw Symbol(done) with { id: 2 }, but it threw [Symbol(done), { id: 1 }]',
        '',
        '  [1].id   expected 2, received 1',
      ),
    )
    expect(explanationOf(() => expect(throwing(done)).not.to(throwSymbol()))).toBe(
      'expected the block not to throw a symbol, but it threw Symbol(done)',
    )
  })

  it('throws anything else on, either way', () => {
    for (const thrown of [new Error('broken'), undefined, 'done', [done], [done, 1, 2], [1, done]]) {
      expect(thrownBy(() => expect(throwing(thrown)).to(throwSymbol()))).toEqual([thrown])
      expect(thrownBy(() => expect(throwing(thrown)).not.to(throwSymbol(done)))).toEqual([thrown])
    }
  })

  it('waits for a rejection, and for an async matcher', async () => {
    const matcher = throwSymbol(
      done,
      satisfy(async (value) => value === 1),
    )
    expect(await bothWays(() => Promise.reject([done, 1]), matcher)).toBe('pass/fail')
    expect(await bothWays(throwing([done, 2]), matcher)).toBe('fail/pass')
  })

  it('fails both ways for a subject that is not a function', () => {
    expect(bothWays(done, throwSymbol(done))).toBe('fail/fail')
  })

  it('refuses anything but a symbol and one finished pattern', () => {
    expect(refusalOf(() => throwSymbol('done'))).toBe(
      'throwSymbol needs a symbol, and at most one value. Write throwSymbol(symbol, value), or raiseError(…) for an error.',
    )
    expect(verdictOf(() => throwSymbol(undefined))).toBe('refused')
    expect(verdictOf(() => throwSymbol(done, 1, 2))).toBe('refused')
    expect(verdictOf(() => throwSymbol(done, beWithin(1)))).toBe('refused')
  })
})
