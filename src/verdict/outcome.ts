// The answer to one question. It has four values, and only this folder looks inside one.
import type { Explanation } from './explanation.js'
import type { Outcome } from './opaque.js'

/**
 * - `yes` is the only answer that passes.
 * - `no` passes when it is negated.
 * - `unknown`: the answer lies where we cannot look. It stays unknown when it is negated.
 * - `wrongKind`: the question does not apply to the subject. It stays so when it is negated.
 */
export type Answer = 'yes' | 'no' | 'unknown' | 'wrongKind'

/** Gathers the facts, and is called only if a message needs them. */
export type Explain = () => Explanation

/**
 * What `strict` has noticed about an outcome. Without `strict`, no outcome has a mark.
 *
 * - `misfit`: it is no, since the value is of a kind that could never have matched.
 * - `nil`: it is no, since the value is null or undefined. That says nothing of the pattern.
 * - `vacuous`: it is unknown, since it is the negation of a misfit.
 * - `slip`: it is unknown, since something else was probably meant.
 */
export type Mark = { readonly is: 'misfit'; readonly explain: Explain } | { readonly is: 'nil' | 'vacuous' | 'slip' }

/** Plain data, so that every loaded copy of the library can read another's. */
interface Contents {
  readonly answer: Answer
  readonly explain: Explain | undefined
  readonly mark: Mark | undefined
}

export const outcomeOf = (answer: Answer, explain?: Explain, mark?: Mark): Outcome =>
  ({ answer, explain, mark }) satisfies Contents as unknown as Outcome

export const contentsOf = (outcome: Outcome): Contents => outcome as unknown as Contents

export const YES = outcomeOf('yes')

/** A mismatch that the matcher's description explains well enough. */
export const NO = outcomeOf('no')

export const failure = (explain: Explain): Outcome => outcomeOf('no', explain)

/** Yes or no. The explanation serves both, since a yes is a failure when it is negated. */
export function verdict(matches: boolean, explain?: Explain): Outcome {
  if (explain) return outcomeOf(matches ? 'yes' : 'no', explain)
  return matches ? YES : NO
}

export const cannotTell = (explain: Explain): Outcome => outcomeOf('unknown', explain)

export const doesNotApply = (explain: Explain): Outcome => outcomeOf('wrongKind', explain)

/** @param needed What the subject would have to be, such as "a collection". */
export const wrongKind = (needed: string, hint?: string): Outcome =>
  doesNotApply(() => ({ but: [`it is not ${needed}`], ...(hint && { hint: [hint] }) }))

export function choose<Choice>(outcome: Outcome, choices: Readonly<Record<Answer, Choice>>): Choice {
  // Each key is read by name, which the engine does far faster than `choices[answer]`.
  switch (contentsOf(outcome).answer) {
    case 'yes':
      return choices.yes
    case 'no':
      return choices.no
    case 'unknown':
      return choices.unknown
    case 'wrongKind':
      return choices.wrongKind
  }
}

/** Only for answering the runner and for wording a message. ESLint forbids it elsewhere. */
export const passes = (outcome: Outcome): boolean => contentsOf(outcome).answer === 'yes'

export const hasExplanation = (outcome: Outcome): boolean => contentsOf(outcome).explain !== undefined

export const explanationOf = (outcome: Outcome): Explanation => contentsOf(outcome).explain?.() ?? {}

/** The same answer, with another explanation. */
export const explained = (outcome: Outcome, explain: Explain): Outcome =>
  outcomeOf(contentsOf(outcome).answer, explain, contentsOf(outcome).mark)

/** The same answer, with another explanation unless it is yes. */
export const failingWith = (outcome: Outcome, explain: Explain): Outcome =>
  passes(outcome) ? outcome : explained(outcome, explain)
