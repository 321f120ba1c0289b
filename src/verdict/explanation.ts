// The facts of a failure. Only src/report/ turns them into text.
import type { Described } from './description.js'
import type { Outcome } from './opaque.js'
import type { Phrase } from './phrase.js'

export interface Explanation {
  /** Completes "expected the subject to …, but". */
  readonly but?: Phrase
  /** Replaces that whole sentence. */
  readonly headline?: Phrase
  readonly findings?: readonly Finding[]
  /** How many further findings there were. */
  readonly more?: number
  /** Some of the subject's contents, for a message that does not show it whole. */
  readonly sample?: Phrase | undefined
  readonly hint?: Phrase
  readonly exhibit?: Exhibit
  /** Two values for a diff. It is `printed` in the message, or else only offered to editors. */
  readonly diff?: { readonly expected: unknown; readonly actual: unknown; readonly printed: boolean }
}

/** A subject that is shown in lines of its own below the rows, once however many rules were asked about it. */
export interface Exhibit {
  readonly subject: object
  readonly title: string
  readonly text: () => string
}

/** An index or a property; a key of a Map; or a place with a name of its own, such as "call 2". */
export type Step = PropertyKey | { readonly mapKey: unknown } | { readonly label: string }

export type Path = readonly Step[]

/** A rule that was asked about a value, and its answer. */
export interface Judgement {
  readonly rule: Described
  readonly actual: unknown
  readonly outcome: Outcome
}

export interface Clause extends Omit<Judgement, 'outcome'> {
  /** Undefined for a clause that an earlier failure kept from being checked. */
  readonly outcome: Outcome | undefined
}

/**
 * - `holder`: the value that lacks the key. Shown if no other row shows its keys.
 * - `repeats`: the index of an equal item that was paired with a pattern.
 * - `among`: the value's collection, so that the row can show what sets the value apart.
 */
export type Finding = { readonly path: Path } & (
  | { readonly kind: 'unequal'; readonly expected: unknown; readonly actual: unknown; readonly loose?: boolean }
  | { readonly kind: 'absent'; readonly expected: unknown; readonly holder?: unknown }
  | { readonly kind: 'unexpected'; readonly actual: unknown }
  | { readonly kind: 'inserted'; readonly actual: unknown }
  | { readonly kind: 'removed'; readonly expected: unknown }
  | { readonly kind: 'moved'; readonly actual: unknown; readonly from: Step }
  | { readonly kind: 'missing'; readonly expected: unknown; readonly times: number }
  | {
      readonly kind: 'extra'
      readonly actual: unknown
      readonly index: number | undefined
      readonly times: number
      readonly repeats?: number | undefined
    }
  | { readonly kind: 'unmet'; readonly judgement: Judgement; readonly among?: readonly unknown[] }
  | { readonly kind: 'clauses'; readonly operator: 'and' | 'or'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'assertion'; readonly error: unknown; readonly about?: Phrase }
  | { readonly kind: 'origin'; readonly error: Error }
  | { readonly kind: 'note'; readonly text: Phrase }
)

export const note = (path: Path, text: Phrase): Finding => ({ kind: 'note', path, text })

export const unmet = (path: Path, rule: Described, actual: unknown, outcome: Outcome): Finding => ({
  kind: 'unmet',
  path,
  judgement: { rule, actual, outcome },
})
