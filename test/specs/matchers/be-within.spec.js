import { beOdd, beWithin } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

describe('beWithin', () => {
  it('includes both limits', () => {
    for (const value of [2.5, 3, 3.5, 3n]) matches(value, beWithin(0.5).of(3))
    for (const value of [2.49, 3.51, -3, 4n]) differs(value, beWithin(0.5).of(3))
    matches(-0, beWithin(0).of(0))
  })

  it('says how far away the value is', () => {
    fails(5, beWithin(0.5).of(3), 'expected 5 to be within 0.5 of 3, but it is 2 away')
    fails(1n, beWithin(1n).of(3n), 'expected 1n to be within 1n of 3n, but it is 2n away')
    failsNegated(3.25, beWithin(0.5).of(3), 'expected 3.25 not to be within 0.5 of 3, but it is 0.25 away')
  })

  it('is exact for bigints past 2^53', () => {
    differs(2n ** 53n + 1n, beWithin(0).of(2 ** 53))
    differs(2 ** 53, beWithin(0).of(2n ** 53n + 1n))
    matches(2n ** 64n + 1n, beWithin(1).of(2n ** 64n))
    differs(2n ** 64n + 2n, beWithin(1).of(2n ** 64n))
    matches(3.5, beWithin(0.5).of(3n))
  })

  it('never matches NaN, and matches equal infinities', () => {
    fails(NaN, beWithin(Infinity).of(0), 'expected NaN to be within Infinity of 0')
    differs(NaN, beWithin(1).of(NaN))
    matches(Infinity, beWithin(0).of(Infinity))
    matches(-Infinity, beWithin(5).percentOf(-Infinity))
    differs(-Infinity, beWithin(1).of(Infinity))
    differs(1n, beWithin(1).of(Infinity))
    differs(1, beWithin(5).percentOf(Infinity))
    differs(1, beWithin(5).percentOf(-Infinity))
  })

  it('measures Dates in milliseconds', () => {
    matches(new Date(1100), beWithin(100).of(new Date(1000)))
    fails(
      new Date(899),
      beWithin(100).of(new Date(1000)),
      'expected 1970-01-01T00:00:00.899Z to be within 100 ms of 1970-01-01T00:00:01.000Z, but it is 101 ms away',
    )
    differs(new Date(NaN), beWithin(Infinity).of(new Date(0)))
  })

  it('takes a percentage of the size of the target', () => {
    for (const [inside, outside, target] of [
      [210, 210.1, 200],
      [-190, -189, -200],
      [210n, 211n, 200n],
      [-210n, -211n, -200n],
      [10.5, 10.6, 10n],
    ]) {
      matches(inside, beWithin(5).percentOf(target))
      differs(outside, beWithin(5).percentOf(target))
    }
    matches(201n, beWithin(0.5).percentOf(200n))
    differs(202n, beWithin(0.5).percentOf(200n))
    fails(106, beWithin(5).percentOf(100), 'expected 106 to be within 5% of 100, but it is 6 away')
  })

  it('keeps a percentage of a huge target exact and finite', () => {
    matches(101n * 10n ** 30n, beWithin(1).percentOf(10n ** 32n))
    differs(101n * 10n ** 30n + 1n, beWithin(1).percentOf(10n ** 32n))
    matches(-101n * 10n ** 30n, beWithin(1).percentOf(-(10n ** 32n)))
    differs(-101n * 10n ** 30n - 1n, beWithin(1).percentOf(-(10n ** 32n)))
    matches(0.96e308, beWithin(5).percentOf(1e308))
    differs(0.94e308, beWithin(5).percentOf(1e308))
  })

  it('coerces nothing', () => {
    failsBothWays('3', beWithin(1).of(3), 'expected "3" to be within 1 of 3, but it is not a number')
    failsBothWays(null, beWithin(1).of(0), 'expected null to be within 1 of 0, but it is not a number')
    failsBothWays(
      new Date(0),
      beWithin(1).of(0),
      'expected 1970-01-01T00:00:00.000Z to be within 1 of 0, but it is not a number',
    )
    failsBothWays(
      0,
      beWithin(1).of(new Date(0)),
      'expected 0 to be within 1 ms of 1970-01-01T00:00:00.000Z, but it is not a Date',
    )
  })

  it('refuses a bad delta or target', () => {
    refuses(() => beWithin(-1), 'beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got -1.')
    refuses(() => beWithin(NaN), 'beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got NaN.')
    refuses(() => beWithin('1'), 'beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got "1".')
    refuses(
      () => beWithin(1, 3),
      'beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got 1, 3.',
    )
    refuses(() => beWithin(1).of('3'), '.of() needs a number, a decimal or an instant, but got "3".')
    refuses(
      () => beWithin(1).percentOf(new Date(0)),
      '.percentOf() needs a number or a decimal, but got 1970-01-01T00:00:00.000Z. For a Date, write .of(date).',
    )
  })

  it('refuses to be used unfinished', () => {
    refuses(
      () => expect(1).to(beWithin(1)),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
    refuses(
      () => expect(1).not.to(beWithin(1)),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
    refuses(
      () => expect([1]).toEqual([beWithin(1)]),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
    refuses(
      () => expect(1).to(beOdd().or(beWithin(1))),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
  })
})

it('beWithin rounds the distance, unless the rounding is what decides', () => {
  fails(28.5, beWithin(0.1).of(28.3), 'expected 28.5 to be within 0.1 of 28.3, but it is 0.2 away')
  fails(1.1, beWithin(0.1).of(1), 'expected 1.1 to be within 0.1 of 1, but it is 0.10000000000000009 away')
})
