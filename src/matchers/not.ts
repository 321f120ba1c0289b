import { checkArity } from '../core/arguments.js'
import type { AnyMatcher, Matcher, Timing } from '../core/matcher.js'
import { checkUsable, negate } from '../core/rule.js'
import { createMatcher, requireMatcher } from './support/create.js'

/**
 * A matcher's negation as a value, to nest or to join. It asks what `.not.to` asks.
 *
 * @example
 * expect([1, 3]).to(all(not(beEven())))
 */
export function not<Subject = unknown, When extends Timing = 'sync'>(
  matcher: AnyMatcher<Subject, When>,
): Matcher<Subject, When> {
  checkArity('not(one).and(not(another))', arguments, 0, 1)
  return createMatcher(checkUsable(negate(requireMatcher('not()', matcher)), false))
}
