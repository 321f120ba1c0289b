import type { Compare } from '../pairing/one-to-one.js'
import type { Fields } from '../values/basics.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Finding, Step } from '../verdict/explanation.js'
import type { Phrase } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import type { Slip } from '../verdict/strict.js'

/**
 * How a pattern is read.
 *
 * - `pattern`: a RegExp, a class or a range stands for what it matches.
 * - `partial`: the same, and a record needs only the keys that the pattern has.
 * - `value`: only a matcher is more than a value, as in `toEqual`.
 * - `visible`: the runner rules on the whole, and this looks only for what it would miss. No matcher is asked.
 */
export type Mode = 'pattern' | 'partial' | 'value' | 'visible'

export const isLoose = (mode: Mode): boolean => mode === 'pattern' || mode === 'partial'

/** What the comparison of one kind of value needs of the walk that it is a part of. */
export interface Walker {
  /** How many parts it has found to differ, or could not read. */
  readonly faults: number
  readonly hasTesters: boolean
  readonly expectation: Expectation
  visit(pattern: unknown, actual: unknown, mode: Mode): void
  at(step: Step, pattern: unknown, actual: unknown, mode: Mode): void
  items(patterns: readonly unknown[], items: readonly unknown[], mode: Mode): void
  fields(pattern: Fields, actual: Fields, mode: Mode): void
  /** The finding's path starts at the part that is being compared. */
  report(finding: Finding, hint?: string): void
  /** For a part that cannot be read, so that there is no telling whether it differs. */
  cannotTell(text: Phrase, hint?: string): void
  /** Reports a slip that `strict` found in this part. */
  slip(slip: Slip): void
  /** @param asker The part of the pattern that the rule comes from. */
  ask(asker: unknown, rule: Rule, actual: unknown): void
  /** A separate comparison that inherits this walk's ancestry, so that cycles are still detected. */
  branch(mode: Mode): Compare
}
