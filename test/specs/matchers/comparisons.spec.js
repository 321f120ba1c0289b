import { beBetween, beGreaterThan, beGreaterThanOrEqual, beLessThan, beLessThanOrEqual } from 'expect-rspec'
import { describe, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'

const SCALES = [
  [1, 2, 3],
  [-Infinity, -0, Infinity],
  [2 ** 53, 2n ** 53n + 1n, 2n ** 53n + 2n],
  ['10', '9', 'a'],
  [new Date(1), new Date(2), new Date(3)],
]

describe.each([
  ['beGreaterThan', beGreaterThan, [differs, differs, matches], 'be greater than 2'],
  ['beGreaterThanOrEqual', beGreaterThanOrEqual, [differs, matches, matches], 'be greater than or equal to 2'],
  ['beLessThan', beLessThan, [matches, differs, differs], 'be less than 2'],
  ['beLessThanOrEqual', beLessThanOrEqual, [matches, matches, differs], 'be less than or equal to 2'],
])('%s', (_, compare, checks, description) => {
  it('judges values below, at and above its bound', () => {
    for (const values of SCALES) values.forEach((value, at) => checks[at](value, compare(values[1])))
  })

  it('matches neither NaN nor an invalid Date', () => {
    differs(NaN, compare(0))
    differs(new Date(NaN), compare(new Date(0)))
  })

  it('describes itself', () => reads(compare(2), description))
})

describe('a comparison', () => {
  it('words its failures', () => {
    fails(1, beGreaterThan(2), 'expected 1 to be greater than 2')
    failsNegated('a', beLessThanOrEqual('b'), 'expected "a" not to be less than or equal to "b"')
  })

  it('coerces nothing', () => {
    failsBothWays('3', beGreaterThan(2), 'expected "3" to be greater than 2, but it is not a number')
    failsBothWays(null, beLessThan(2), 'expected null to be less than 2, but it is not a number')
    failsBothWays(3, beGreaterThan('2'), 'expected 3 to be greater than "2", but it is not a string')
    failsBothWays(
      3,
      beGreaterThan(new Date(2)),
      'expected 3 to be greater than 1970-01-01T00:00:00.002Z, but it is not a Date',
    )
  })

  it('keeps the Date that it was given', () => {
    const bound = new Date(0)
    const later = beGreaterThan(bound)
    bound.setTime(5)
    matches(new Date(1), later)
    reads(later, 'be greater than 1970-01-01T00:00:00.000Z')
  })

  it('refuses a bound that has no order', () => {
    refuses(() => beGreaterThan(), 'beGreaterThan needs a number, a string or a valid Date, but got undefined.')
    refuses(() => beLessThan(NaN), 'beLessThan needs a number, a string or a valid Date, but got NaN.')
    refuses(
      () => beLessThanOrEqual(new Date(NaN)),
      'beLessThanOrEqual needs a number, a string or a valid Date, but got Invalid Date.',
    )
    refuses(
      () => beGreaterThanOrEqual([1]),
      'beGreaterThanOrEqual needs a number, a string or a valid Date, but got [1].',
    )
  })
})

describe('beBetween', () => {
  it.each(SCALES)('includes its bounds unless it is exclusive (scale %#)', (low, middle, high) => {
    const between = beBetween(low, high)
    for (const value of [low, middle, high]) matches(value, between)
    for (const value of [low, high]) differs(value, between.exclusive())
    matches(middle, between.exclusive())
    matches(low, between.exclusive().inclusive())
    differs(low, beBetween(middle, high))
    differs(high, beBetween(low, middle))
  })

  it('does not swap reversed bounds, or match NaN', () => {
    differs(2, beBetween(3, 1))
    differs(NaN, beBetween(-Infinity, Infinity))
  })

  it('words its failures', () => {
    fails(4, beBetween(1, 3), 'expected 4 to be between 1 and 3 (inclusive)')
    fails(3, beBetween(1, 3).exclusive(), 'expected 3 to be between 1 and 3 (exclusive)')
    failsNegated(3, beBetween(1, 3), 'expected 3 not to be between 1 and 3 (inclusive)')
    failsBothWays('2', beBetween(1, 3), 'expected "2" to be between 1 and 3 (inclusive), but it is not a number')
  })

  it('refuses bounds that are not of one kind, and options', () => {
    refuses(() => beBetween(1), 'beBetween needs two numbers, two strings or two valid Dates, but got 1 and undefined.')
    refuses(() => beBetween(1, '3'), 'beBetween needs two numbers, two strings or two valid Dates, but got 1 and "3".')
    refuses(() => beBetween(1, NaN), 'beBetween needs two numbers, two strings or two valid Dates, but got 1 and NaN.')
    refuses(
      () => beBetween(1, 3, { exclusive: true }),
      'beBetween was given too many arguments. Write beBetween(low, high), then .exclusive() if need be.',
    )
  })
})
