// One try of a function that is polled.
import { MatcherUsageError } from '../../../usage/errors.js'
import { isError } from '../../../values/basics.js'
import { operandsOf } from '../../../verdict/description.js'
import { outcomeOfSlip } from '../../../verdict/strict.js'
import {
  after,
  ask,
  attempt,
  explained,
  failure,
  inFull,
  note,
  refuse,
  say,
  unmet,
  type Callable,
  type Expectation,
  type Finding,
  type MaybeAsync,
  type Outcome,
  type Rule,
} from '../../kit.js'
import { neverReturns, onlyAsserts } from '../../support/callbacks.js'

export interface Try {
  /** Its explanation has the rows for the try. */
  readonly outcome: Outcome
  readonly threw?: boolean
  /** No further try could give another outcome. */
  readonly isFinal?: boolean
}

export const NO_RETURN: Try = {
  isFinal: true,
  outcome: outcomeOfSlip({
    but: ['the function has braces and no return, so it always gives undefined'],
    hint: 'Write expect(() => value).',
  }),
}

/** A rule about the calls that a function has had, or that its methods have had. */
export interface RuleOnCalls extends Rule {
  /** Whether the function is something that the rule is about, and so not a way to read a value. */
  readonly isAbout: (subject: Callable) => boolean
}

function isAbout(rule: Rule, subject: Callable): boolean {
  if ('isAbout' in rule) return (rule as RuleOnCalls).isAbout(subject)
  const parts = rule.definedAs ? [rule.definedAs] : (operandsOf(rule) as readonly Rule[])
  return parts.some((part) => isAbout(part, subject))
}

/** Refuses a spy that was meant to be watched. Each try would call it, and the rule might count that call. */
export function checkPollable(subject: Callable, rule: Rule): void {
  if (!isAbout(rule, subject)) return
  refuse(
    'eventually() and consistently() call their subject, and this one is itself a spy or a double. ' +
      'To watch its calls, pass a function that gives it: expect(() => fn).',
  )
}

export const tryOnce = (subject: Callable, rule: Rule, expectation: Expectation): MaybeAsync<Try> =>
  after(rule.enlist ? subject : subject(), (actual) =>
    after(ask(rule, actual, expectation), (outcome) => ({
      outcome: explained(outcome, () => ({ findings: [unmet([], rule, actual, outcome)] })),
    })),
  )

/** Under `strict`, whether the function gives no value to judge. One that only asserts is polled for its errors. */
export const withoutReturn = (subject: Callable, rule: Rule, { isStrict }: Expectation): boolean =>
  isStrict && !rule.enlist && neverReturns(subject) && !onlyAsserts(subject)

/** An error from the subject fails the try, negated or not. One from a matcher's callback is still thrown on. */
export function tryCatching(subject: Callable, tryWith: (subject: Callable) => MaybeAsync<Try>): MaybeAsync<Try> {
  const thrown = new Set<unknown>()
  const remember = (error: unknown) => {
    thrown.add(error)
    throw error
  }
  // A block matcher calls the subject itself, and may look at what kind of function it is.
  const watched = new Proxy(subject, {
    apply: (_, self, args: unknown[]) =>
      attempt(
        () => subject.apply(self, args),
        (result) => result,
        remember,
      ),
  })
  return attempt(
    () => tryWith(watched),
    (result) => result,
    (error): Try => {
      if (!thrown.has(error) || error instanceof MatcherUsageError) throw error
      const origin: Finding[] = isError(error) ? [{ kind: 'origin', path: [], error }] : []
      return { threw: true, outcome: failure(() => ({ findings: [note([], say`threw ${inFull(error)}`), ...origin] })) }
    },
  )
}
