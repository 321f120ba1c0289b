// One try of a function that is polled.
import { after, attempt, type MaybeAsync } from '../../core/async.js'
import { MatcherUsageError } from '../../core/errors.js'
import { note, unmet, type Finding } from '../../core/outcome.js'
import { inFull, say } from '../../core/phrase.js'
import type { Rule } from '../../core/rule.js'
import { isError, type Callable } from '../../values/kinds.js'

export interface Try {
  readonly held: boolean
  readonly threw?: boolean
  /** Why it did not hold. */
  readonly findings: readonly Finding[]
}

export const tryOnce = (subject: Callable, rule: Rule, negated: boolean): MaybeAsync<Try> =>
  after(rule.enlist ? subject : subject(), (actual) =>
    after(rule.judge(actual, negated), (outcome) => ({
      held: outcome.held,
      findings: [unmet([], rule, actual, outcome, negated)],
    })),
  )

/** An error from the subject fails the try, negated or not. One from a matcher's callback is still thrown on. */
export function tryCatching(subject: Callable, rule: Rule, negated: boolean): MaybeAsync<Try> {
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
    () => tryOnce(watched, rule, negated),
    (result) => result,
    (error): Try => {
      if (!thrown.has(error) || error instanceof MatcherUsageError) throw error
      const origin: Finding[] = isError(error) ? [{ kind: 'origin', path: [], error }] : []
      return { held: false, threw: true, findings: [note([], say`threw ${inFull(error)}`), ...origin] }
    },
  )
}
