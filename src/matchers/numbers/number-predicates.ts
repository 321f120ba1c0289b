import type { NumberLike } from '../../typing/ordered.js'
import { compareAmounts } from '../../values/order/amounts.js'
import { isWhole, type Numeric } from '../../values/order/numbers.js'
import { amountOf } from '../../values/order/order.js'
import { isNumeric, type Matcher } from '../kit.js'
import { simpleMatcher } from '../support/simple.js'

function isOdd(actual: unknown): boolean | undefined {
  if (!isNumeric(actual)) {
    const digits = String(amountOf(actual))
    return /^-?\d+$/.test(digits) ? isOdd(BigInt(digits)) : undefined
  }
  if (!isWhole(actual)) return undefined
  return typeof actual === 'bigint' ? actual % 2n !== 0n : actual % 2 !== 0
}

function isEven(actual: unknown): boolean | undefined {
  const odd = isOdd(actual)
  return odd === undefined ? undefined : !odd
}

const bySign = (test: (sign: number) => boolean) => (actual: unknown) => {
  const amount = amountOf(actual)
  return amount === undefined ? undefined : test(compareAmounts(amount, 0))
}

/**
 * An odd whole number or bigint.
 *
 * @example
 * expect(3).to(beOdd())
 */
export function beOdd(): Matcher<Numeric | NumberLike> {
  return simpleMatcher('beOdd', arguments, isOdd, 'a whole number')
}

/**
 * An even whole number or bigint.
 *
 * @example
 * expect(4n).to(beEven())
 */
export function beEven(): Matcher<Numeric | NumberLike> {
  return simpleMatcher('beEven', arguments, isEven, 'a whole number')
}

/**
 * `0`, `-0`, `0n`, or a decimal that is zero.
 *
 * @example
 * expect(-0).to(beZero())
 */
export function beZero(): Matcher<Numeric | NumberLike> {
  return simpleMatcher(
    'beZero',
    arguments,
    bySign((sign) => sign === 0),
    'a number',
  )
}

/**
 * A number, bigint or decimal above zero.
 *
 * @example
 * expect(0.5).to(bePositive())
 */
export function bePositive(): Matcher<Numeric | NumberLike> {
  return simpleMatcher(
    'bePositive',
    arguments,
    bySign((sign) => sign > 0),
    'a number',
  )
}

/**
 * A number, bigint or decimal below zero, which `-0` is not.
 *
 * @example
 * expect(-1).to(beNegative())
 */
export function beNegative(): Matcher<Numeric | NumberLike> {
  return simpleMatcher(
    'beNegative',
    arguments,
    bySign((sign) => sign < 0),
    'a number',
  )
}
