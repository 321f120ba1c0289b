import type { Described } from './description.js'
import type { Phrase } from './phrase.js'

/** The answer to one question, plain or negated. The facts are gathered only if a message asks for them. */
export interface Outcome {
  readonly held: boolean
  /** The question does not apply to this subject, so it fails whichever way it is asked. */
  readonly wrongKind?: boolean
  /** It did not hold because there was no telling, which is no reason for its opposite to hold. */
  readonly isInDoubt?: boolean
  readonly explain?: () => Explanation
}

export interface Explanation {
  /** Completes "expected the subject to …, but". */
  readonly but?: Phrase
  /** Stands in for that whole sentence. */
  readonly headline?: Phrase
  readonly findings?: readonly Finding[]
  /** How many further findings there were. */
  readonly more?: number
  /** What the subject holds, for where the message does not show it whole. */
  readonly sample?: Phrase | undefined
  readonly hint?: Phrase
  /** Two values for a diff. It is `printed` in the message, or else only offered to editors. */
  readonly diff?: { readonly expected: unknown; readonly actual: unknown; readonly printed: boolean }
}

/** An index or a property; a key of a Map; or a place with a name of its own, such as "call 2". */
export type Step = PropertyKey | { readonly mapKey: unknown } | { readonly label: string }

export type Path = readonly Step[]

/** A rule that was asked about a value, and its answer. */
export interface Judgement {
  readonly rule: Described
  readonly negated: boolean
  readonly actual: unknown
  readonly outcome: Outcome
}

export interface Clause extends Omit<Judgement, 'outcome'> {
  /** Undefined for a clause that an earlier failure kept from being checked. */
  readonly outcome: Outcome | undefined
}

export type Finding = { readonly path: Path } & (
  | { readonly kind: 'unequal'; readonly expected: unknown; readonly actual: unknown; readonly loose?: boolean }
  | { readonly kind: 'absent'; readonly expected: unknown }
  | { readonly kind: 'unexpected'; readonly actual: unknown }
  | { readonly kind: 'inserted'; readonly actual: unknown }
  | { readonly kind: 'removed'; readonly expected: unknown }
  | { readonly kind: 'moved'; readonly actual: unknown; readonly from: Step }
  | { readonly kind: 'missing'; readonly expected: unknown; readonly times: number }
  | { readonly kind: 'extra'; readonly actual: unknown; readonly index: number | undefined; readonly times: number }
  | { readonly kind: 'unmet'; readonly judgement: Judgement; readonly showsItem?: boolean }
  | { readonly kind: 'clauses'; readonly operator: 'and' | 'or'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'assertion'; readonly error: unknown; readonly about?: Phrase }
  | { readonly kind: 'origin'; readonly error: Error }
  | { readonly kind: 'note'; readonly text: Phrase }
)

export const HELD: Outcome = { held: true }

/** A failure that the matcher's description explains well enough. */
export const FAILED: Outcome = { held: false }

export const failure = (explain: () => Explanation): Outcome => ({ held: false, explain })

/** The outcome for a matcher whose negation is the plain opposite. */
export function verdict(matches: boolean, negated: boolean, explain?: () => Explanation): Outcome {
  if (matches !== negated) return HELD
  return explain ? failure(explain) : FAILED
}

/** The plain opposite of an outcome. A wrong kind of subject fails both ways. */
export function negatedIf(negated: boolean, outcome: Outcome): Outcome {
  if (!negated || outcome.wrongKind) return outcome
  return outcome.held ? FAILED : HELD
}

export const unanswerable = (explain: () => Explanation): Outcome => ({ held: false, wrongKind: true, explain })

/** @param needed What the subject would have to be, such as "a collection". */
export const wrongKind = (needed: string, hint?: string): Outcome =>
  unanswerable(() => ({ but: [`it is not ${needed}`], ...(hint && { hint: [hint] }) }))

export const note = (path: Path, text: Phrase): Finding => ({ kind: 'note', path, text })

export const unmet = (path: Path, rule: Described, actual: unknown, outcome: Outcome, negated = false): Finding => ({
  kind: 'unmet',
  path,
  judgement: { rule, negated, actual, outcome },
})
