import { cover, range } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, isUnknown, matches, refuses } from '../support/checks.js'

describe('range', () => {
  it('includes its low end, and its high end unless it is exclusive', () => {
    expect([0, 1, 2.5, 3n, 4, NaN, '2'].map(range(1, 3).covers)).toEqual([false, true, true, true, false, false, false])
    expect([1, 2, 3].map(range(1, 3, { exclusive: true }).covers)).toEqual([true, true, false])
  })

  it('is a frozen value that equals one with the same bounds', () => {
    expect(range(1, 3)).toEqual({ low: 1, high: 3, exclusive: false })
    expect(Object.isFrozen(range(1, 3))).toBe(true)
  })

  it('refuses bad bounds and options', () => {
    refuses(() => range(1, 'z'), 'range needs two numbers, two strings or two valid Dates, but got 1 and "z".')
    refuses(() => range(1, 3, true), 'range takes its options as an object: { exclusive }.')
    refuses(() => range(1, 3, { inclusive: true }), 'range has no option "inclusive". Write one of: exclusive.')
    refuses(() => range(1, 3, { exclusive: 'yes' }), 'range takes { exclusive: true } or { exclusive: false }.')
  })
})

describe('cover', () => {
  it('matches when every value is covered', () => {
    matches(range(1, 10), cover(1, 5.5, 10))
    matches(range('a', 'c'), cover('bb'))
    matches(range(new Date(0), new Date(2)), cover(new Date(1)))
    fails(range(1, 10, { exclusive: true }), cover(0, 5, 10), [
      'expected range(1, 10, { exclusive: true }) to cover 0, 5, and 10',
      '',
      '  0 is not covered',
      '  10 is not covered',
    ])
  })

  it('means none of them when negated', () => {
    differs(range(1, 10), cover(0, 11))
    failsNegated(range(1, 10), cover(0, 5), ['expected range(1, 10) not to cover 0 or 5', '', '  5 is covered'])
  })

  it('asks covers, or else contains, as a method', () => {
    matches(
      {
        limit: 3,
        contains(n) {
          return n < this.limit
        },
      },
      cover(2),
    )
    differs({ covers: () => false, contains: () => true }, cover(2))
    matches({ covers: true, contains: () => true }, cover(2))
  })

  it('waits for an async answer', async () => {
    const zone = { covers: async (n) => n === 1 }
    await expect(zone).to(cover(1))
    await fails(zone, cover(2), ['expected { covers: [Function covers] } to cover 2', '', '  2 is not covered'])
  })

  it('fails both ways on what cannot answer', () => {
    failsBothWays(
      [1, 2],
      cover(1),
      'expected [1, 2] to cover 1, but it is not a range, and has no covers or contains method',
    )
    failsBothWays(
      null,
      cover(1),
      'expected null to cover 1, but it is not a range, and has no covers or contains method',
    )
    failsBothWays(
      range(1, 10),
      cover(5, '5', null),
      'expected range(1, 10) to cover 5, "5", and null, but its bounds cannot be compared with "5" or null',
    )
    isUnknown({ covers: () => 1 }, cover(1), [
      'expected { covers: [Function covers] } to cover 1',
      '',
      '  covers(1) gave 1, not true or false',
    ])
    isUnknown({ covers: () => undefined }, cover(1), [
      'expected { covers: [Function covers] } to cover 1',
      '',
      '  covers(1) gave undefined, not true or false',
    ])
  })

  it('refuses to cover nothing', () => {
    refuses(() => cover(), 'cover was given too few arguments. Write cover(value).')
  })
})
