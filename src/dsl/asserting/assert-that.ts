import type { Assertable } from '../../typing/asserting.js'
import type { ClaimOf } from '../../typing/claims.js'
import type { Timing, Verdict } from '../../typing/matcher.js'
import type { Narrowed } from '../../typing/narrowing.js'
import { createMatcher, requireMatcher } from '../../matchers/support/create.js'
import { bareRule } from '../../patterns/recognise.js'
import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { atOnce } from '../../verdict/async.js'
import { checkUsable, type Judge } from '../../verdict/rule.js'
import { asserting } from './asserting.js'

const WAITS = 'Write await expect(value).to(matcher), which cannot narrow.'

/**
 * `expect(value).to(matcher)` as an assertion function, so the compiler knows afterwards what the matcher has shown.
 *
 * @example
 * const caught: unknown = new RangeError('too far')
 * assertThat(caught, beA(RangeError))
 */
export function assertThat<Value, When extends Timing | Verdict = 'sync', Given = never>(
  value: Value | NoInfer<Narrowed<Value, ClaimOf<Given>>>,
  matcher: Assertable<Value, Given, When>,
  label?: string | (() => string),
): asserts value is Narrowed<Value, ClaimOf<Given>>
export function assertThat(value: unknown, matcher: unknown, label?: string | (() => string)): void {
  checkArity('assertThat(value, matcher, label)', arguments, 2, 3)
  const rule = checkUsable(bareRule(matcher) ?? requireMatcher('assertThat()', matcher))
  if (rule.waits) refuse(`assertThat() cannot wait for ${rule.name}(). ${WAITS}`)
  const judge: Judge = (actual, expectation) => atOnce(rule.judge(actual, expectation), 'in assertThat()', WAITS)
  asserting(
    (check) => check(value, createMatcher({ ...rule, judge }), label),
    () => undefined,
  )
}
