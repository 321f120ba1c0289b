import { isNil, type Claim, type Matcher } from '../kit.js'
import { simpleMatcher } from '../support/simple.js'

/**
 * Truthy in JavaScript: not `false`, `0`, `''`, `NaN`, `null` or `undefined`.
 *
 * @example
 * expect('yes').to(beTruthy())
 */
export function beTruthy(): Matcher<unknown, 'sync', Claim<'truthy'>> {
  return simpleMatcher('beTruthy', arguments, Boolean)
}

/**
 * Falsy in JavaScript, where `0`, `''` and `NaN` are too.
 *
 * @example
 * expect(0).to(beFalsy())
 */
export function beFalsy(): Matcher<unknown, 'sync'> {
  return simpleMatcher('beFalsy', arguments, (actual) => !actual)
}

/**
 * `beFalsy`, as RSpec spells it.
 *
 * @example
 * expect('').to(beFalsey())
 */
export function beFalsey(): Matcher<unknown, 'sync'> {
  return simpleMatcher('beFalsey', arguments, (actual) => !actual)
}

/**
 * `null` or `undefined`.
 *
 * @example
 * expect(undefined).to(beNil())
 */
export function beNil(): Matcher<unknown, 'sync', Claim<'nil'>> {
  return simpleMatcher('beNil', arguments, isNil)
}
