import { beEven, beNegative, beOdd, bePositive, beZero } from 'expect-rspec'
import { describe, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

describe('the number predicates', () => {
  it.each([
    ['beOdd', beOdd, [1, -3, 2n ** 53n + 1n, -1n], [0, -2, 2 ** 53, 2n]],
    ['beEven', beEven, [0, -0, -2, 2n ** 64n], [1, -1, 2n ** 53n + 1n]],
    ['beZero', beZero, [0, -0, 0n], [Number.MIN_VALUE, -1, 1n, NaN]],
    ['bePositive', bePositive, [Number.MIN_VALUE, 1n, Infinity], [0, 0n, -1, NaN]],
    ['beNegative', beNegative, [-Number.MIN_VALUE, -1n, -Infinity], [0, -0, 1, NaN]],
  ])('%s sorts numbers and bigints', (_, predicate, matching, others) => {
    for (const value of matching) matches(value, predicate())
    for (const value of others) differs(value, predicate())
  })

  it('word their failures', () => {
    fails(2, beOdd(), 'expected 2 to be odd')
    failsNegated(-0, beZero(), 'expected -0 not to be zero')
  })

  it('fail both ways on what they cannot be asked of', () => {
    failsBothWays(1.5, beOdd(), 'expected 1.5 to be odd, but it is not a whole number')
    failsBothWays(NaN, beOdd(), 'expected NaN to be odd, but it is not a whole number')
    failsBothWays(Infinity, beEven(), 'expected Infinity to be even, but it is not a whole number')
    failsBothWays('2', beEven(), 'expected "2" to be even, but it is not a whole number')
    failsBothWays(null, beZero(), 'expected null to be zero, but it is not a number')
    failsBothWays('1', bePositive(), 'expected "1" to be positive, but it is not a number')
    failsBothWays([-1], beNegative(), 'expected [-1] to be negative, but it is not a number')
  })

  it('take no arguments', () => {
    refuses(() => beOdd(1), 'beOdd was given too many arguments. Write beOdd().')
  })
})
