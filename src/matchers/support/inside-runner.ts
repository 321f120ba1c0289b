// A matcher inside `toEqual` and its kin, where it can only say yes or no.
import { atOnce } from '../../core/async.js'
import { replayingIterators } from '../../core/collection.js'
import { withDoubt } from '../../core/doubt.js'
import { refuse } from '../../core/errors.js'
import { hostIfAny } from '../../core/host.js'
import type { Outcome } from '../../core/outcome.js'
import { judgeItem, type Rule } from '../../core/rule.js'
import { print } from '../../report/print.js'
import { reasonFor } from '../../report/render.js'
import { indent } from '../../report/text.js'

/** The runners copy a matcher and its rule before they print it, but not its functions. */
const keyOf = (rule: Rule): object => rule.judge

const reasonsFor = (rule: Rule) => hostIfAny()?.reasons?.recall(keyOf(rule)) ?? []

export const hasReason = (rule: Rule): boolean => reasonsFor(rule).length > 0

/** What the runner prints for a matcher: its description, and in a failure that it caused, what is wrong and where. */
export function withReason(description: string, rule: Rule): string {
  const reasons = new Set(reasonsFor(rule).map((word) => word()))
  return [description, ...reasons].join('\n')
}

/** It names the value, since the runner may print the one matcher beside several. */
const reasonAbout = (rule: Rule, actual: unknown, outcome: Outcome): string =>
  `  fails on ${print(actual, 40)}:\n${indent(reasonFor(rule, actual, outcome), '    ')}`

export function matchInsideRunner(rule: Rule, actual: unknown): boolean {
  const judge = () => atOnce(judgeItem(rule, actual), "inside the runner's own matcher")
  const conclude = (outcome: Outcome, doubt: Outcome | undefined) => {
    // The runner's matcher may be negated, which would make a pass of "no".
    if (doubt && !outcome.held) refuse(`There is no telling whether this matches: ${reasonFor(rule, actual, outcome)}`)
    const reasons = hostIfAny()?.reasons
    if (outcome.held) reasons?.drop(keyOf(rule))
    else if (outcome.explain) reasons?.keep(keyOf(rule), () => reasonAbout(rule, actual, outcome))
    return outcome.held
  }
  return replayingIterators(() => withDoubt(judge, conclude)) as boolean
}
