import type { Joinable } from '../../typing/compile-errors.js'
import type { AnyMatcher, Verdict } from '../../typing/matcher.js'
import { negate } from '../../verdict/negation.js'
import { checkUsable } from '../../verdict/rule.js'
import {
  checkArity,
  createMatcher,
  type AnyTiming,
  type Claim,
  type Inferring,
  type Matcher,
  type NoClaim,
  type SubjectType,
  type Timing,
} from '../kit.js'
import { requireMatcher } from '../support/create.js'

/**
 * A matcher's negation as a value, to nest or to join. It asks what `.not.to` asks.
 *
 * @example
 * expect([1, 3]).to(all(not(beEven())))
 */
export function not<
  Subject = unknown,
  When extends Timing = 'sync',
  Answer extends Verdict = boolean,
  Given = never,
  Seen = unknown,
  Never extends never = never,
  Made = NoClaim,
>(
  matcher: Joinable<Given, AnyMatcher<Subject, When, Answer, Made> | SubjectType<Seen>>,
): Inferring<Matcher<Subject, AnyTiming<When, Answer>, Claim<'not', Made>>, SubjectType<Seen>, Never> {
  checkArity('not(one).and(not(another))', arguments, 0, 1)
  return createMatcher(checkUsable(negate(requireMatcher('not()', matcher))))
}
