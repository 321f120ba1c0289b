import type { Matcher } from '../core/matcher.js'
import { isNumeric } from '../values/kinds.js'
import { isWhole, type Numeric } from '../values/numbers.js'
import { simpleMatcher } from './support/simple.js'

function isOdd(actual: unknown): boolean | undefined {
  if (!isNumeric(actual) || !isWhole(actual)) return undefined
  return typeof actual === 'bigint' ? actual % 2n !== 0n : actual % 2 !== 0
}

function isEven(actual: unknown): boolean | undefined {
  const odd = isOdd(actual)
  return odd === undefined ? undefined : !odd
}

const ifNumber = (test: (actual: Numeric) => boolean) => (actual: unknown) =>
  isNumeric(actual) ? test(actual) : undefined

/**
 * An odd whole number or bigint.
 *
 * @example
 * expect(3).to(beOdd())
 */
export function beOdd(): Matcher<Numeric> {
  return simpleMatcher('beOdd', arguments, isOdd, 'a whole number')
}

/**
 * An even whole number or bigint.
 *
 * @example
 * expect(4n).to(beEven())
 */
export function beEven(): Matcher<Numeric> {
  return simpleMatcher('beEven', arguments, isEven, 'a whole number')
}

/**
 * `0`, `-0` or `0n`.
 *
 * @example
 * expect(-0).to(beZero())
 */
export function beZero(): Matcher<Numeric> {
  return simpleMatcher(
    'beZero',
    arguments,
    ifNumber((actual) => actual === 0 || actual === 0n),
    'a number',
  )
}

/**
 * A number or bigint above zero.
 *
 * @example
 * expect(0.5).to(bePositive())
 */
export function bePositive(): Matcher<Numeric> {
  return simpleMatcher(
    'bePositive',
    arguments,
    ifNumber((actual) => actual > 0),
    'a number',
  )
}

/**
 * A number or bigint below zero, which `-0` is not.
 *
 * @example
 * expect(-1).to(beNegative())
 */
export function beNegative(): Matcher<Numeric> {
  return simpleMatcher(
    'beNegative',
    arguments,
    ifNumber((actual) => actual < 0),
    'a number',
  )
}
