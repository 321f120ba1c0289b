// `strict` under the runner's own `.not`, as in `not.toEqual({ users: include({ admin: true }) })`.
import { printPhrase } from '../../report/print.js'
import { reasonFor } from '../../report/render.js'
import { paragraphs } from '../../report/text.js'
import { shared } from '../../runtime/shared.js'
import { refuse } from '../../usage/errors.js'
import { isNil } from '../../values/basics.js'
import { describe } from '../../verdict/description.js'
import { nested, opposite } from '../../verdict/logic.js'
import { negate } from '../../verdict/negation.js'
import type { Outcome } from '../../verdict/opaque.js'
import type { Rule } from '../../verdict/rule.js'
import { isFromStrict } from '../../verdict/strict.js'
import { NOT_UNDER_STRICT } from '../../verdict/unknown.js'

/** The runner's own matcher takes only yes or no, so a slip inside it is refused. */
export const refuseSlip = (rule: Rule, reason: string): never =>
  refuse(paragraphs(`(${printPhrase(describe(rule))}) is probably not what was meant.`, reason, NOT_UNDER_STRICT))

/** One of the runner's own matchers that is running negated, under `strict`. */
interface Negation {
  /** The refusal for each matcher inside it that could not have matched. Undefined for one that has had a fair candidate. */
  readonly misfits: Map<object, (() => never) | undefined>
  slip?: () => never
  /** This is the second run, in which every slip counts as a match. */
  isTrial: boolean
}

const runners = shared<{ negation?: Negation | undefined }>('negation-by-runner', () => ({}))

/** The matchers of the runner's that may ask one of ours. */
export const ASKING_MATCHERS = `toEqual toStrictEqual toMatchObject toContainEqual toHaveProperty
  toHaveBeenCalledWith toHaveBeenLastCalledWith toHaveBeenNthCalledWith toHaveReturnedWith`.split(/\s+/)

/**
 * Runs one of the runner's matchers under its `.not`, and refuses if it passes only because of a slip.
 *
 * @param holds Runs it, and tells whether the negation holds.
 */
export function negatedByRunner(holds: () => boolean): void {
  const slot = runners()
  const outer = slot.negation
  const negation: Negation = { misfits: new Map(), isTrial: false }
  slot.negation = negation
  try {
    if (!holds()) return
    const refusal = negation.slip ?? [...negation.misfits.values()].find(Boolean)
    negation.isTrial = true
    if (refusal && !holds()) refusal()
  } finally {
    slot.negation = outer
  }
}

export const negationByRunner = (): Negation | undefined => runners().negation

/** What to tell the runner of an outcome that is not yes. */
export function answerToNegation(negation: Negation, rule: Rule, actual: unknown, outcome: Outcome): boolean {
  const negated = opposite(nested(outcome))
  const { misfits, isTrial } = negation
  const refusal = () => refuseSlip(rule, reasonFor(negate(rule), actual, negated))
  if (isFromStrict(outcome)) {
    negation.slip ??= refusal
    return isTrial
  }
  if (isTrial) return isFromStrict(negated) && misfits.get(rule.judge) !== undefined
  if (!isFromStrict(negated) && !isNil(actual)) misfits.set(rule.judge, undefined)
  else if (isFromStrict(negated) && !misfits.has(rule.judge)) misfits.set(rule.judge, refusal)
  return false
}
