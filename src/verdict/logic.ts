// Combines one or two outcomes. tally.ts combines many.
import { after, type MaybeAsync } from './async.js'
import type { Outcome } from './opaque.js'
import { NO, YES, choose, contentsOf, explained, outcomeOf, passes, verdict, type Explain } from './outcome.js'
import { vacuous } from './strict.js'

type Later = () => MaybeAsync<Outcome>

/** Yes for no, and no for yes. The other two answers stay as they are. */
export function opposite(outcome: Outcome): Outcome {
  const { answer, explain, mark } = contentsOf(outcome)
  if (answer === 'no' && mark?.is === 'misfit') return vacuous(mark.explain)
  return answer === 'yes' || answer === 'no' ? verdict(answer === 'no', explain) : outcome
}

/** An outcome as a part of a larger question, where the wrong kind of value is just no match. */
export function nested(outcome: Outcome): Outcome {
  const { answer, explain, mark } = contentsOf(outcome)
  return answer === 'wrongKind' ? outcomeOf('no', explain, mark) : outcome
}

/** Both must hold. The second is not asked if the first settles the question. */
export const both = (first: MaybeAsync<Outcome>, second: Later): MaybeAsync<Outcome> =>
  after(first, (one) => {
    const { answer } = contentsOf(one)
    if (answer === 'yes') return second()
    if (answer !== 'unknown') return one
    return after(second(), (other) => choose(other, { yes: one, unknown: one, no: other, wrongKind: other }))
  })

/**
 * One must hold. The second is not asked if the first does.
 *
 * @param blame Picks the outcome to report when neither holds.
 */
export const either = (
  first: MaybeAsync<Outcome>,
  second: Later,
  blame: (first: Outcome, second: Outcome) => Outcome = (one) => one,
): MaybeAsync<Outcome> =>
  after(first, (one) => {
    if (passes(one)) return one
    return after(second(), (other) => {
      if (passes(other)) return other
      return [one, other].find((outcome) => contentsOf(outcome).answer === 'unknown') ?? blame(one, other)
    })
  })

/** Like `both`, for a second question that is safe to ask only if the first holds. */
export const andThen = (first: MaybeAsync<Outcome>, second: Later): MaybeAsync<Outcome> =>
  after(first, (one) => (passes(one) ? second() : one))

/**
 * Runs a search that needs a boolean for each part, and that a `true` can never make fail. Unknown parts count as
 * false. If the search then succeeds only with them as true, the outcome is unknown.
 */
export function howeverUnknownsFall(search: (holds: (part: Outcome) => boolean) => boolean): Outcome {
  let metUnknown = false
  const surely = (part: Outcome): boolean => {
    const { answer } = contentsOf(part)
    metUnknown ||= answer === 'unknown'
    return answer === 'yes'
  }
  if (search(surely)) return YES
  const possibly = (part: Outcome) => choose(part, { yes: true, unknown: true, no: false, wrongKind: false })
  return metUnknown && search(possibly) ? outcomeOf('unknown') : NO
}

/** An outcome as a part of a larger question, with one explanation for a match and another for anything else. */
export const explainedBy = (outcome: Outcome, ifMatched: Explain, otherwise: Explain): Outcome =>
  explained(nested(outcome), passes(outcome) ? ifMatched : otherwise)
