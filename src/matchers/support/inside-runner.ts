// A matcher inside `toEqual` and its kin, where it can only say yes or no.
import { print } from '../../report/print.js'
import { reasonFor } from '../../report/render.js'
import { indent } from '../../report/text.js'
import { refuse } from '../../usage/errors.js'
import { atOnce } from '../../verdict/async.js'
import { expecting, type Expectation } from '../../verdict/expectation.js'
import { hostIfAny } from '../../verdict/host.js'
import type { Outcome } from '../../verdict/opaque.js'
import { choose, hasExplanation, passes } from '../../verdict/outcome.js'
import { ask, type Rule } from '../../verdict/rule.js'
import { isFromStrict, underNegation } from '../../verdict/strict.js'
import { NO_TELLING, NO_TELLING_INSIDE, lastLineFor } from '../../verdict/unknown.js'
import { answerToNegation, negationByRunner, refuseSlip } from './runners-negation.js'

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
  const judge = (expectation: Expectation) => {
    // An expectation inside a callback of ours is not under the runner's negation.
    const negation = expectation.outer ? undefined : negationByRunner()
    const judged = ask(rule, actual, negation ? underNegation(expectation) : expectation)
    const outcome = atOnce(judged, "inside the runner's own matcher")
    if (negation && !passes(outcome) && lastLineFor(outcome) !== NO_TELLING)
      return answerToNegation(negation, rule, actual, outcome)
    if (isFromStrict(outcome)) refuseSlip(rule, reasonFor(rule, actual, outcome))
    // The runner's matcher may be negated, which would make a pass of "no".
    if (choose(outcome, { yes: false, no: false, unknown: true, wrongKind: false }))
      refuse(`${NO_TELLING_INSIDE} ${reasonFor(rule, actual, outcome)}`)
    const reasons = hostIfAny()?.reasons
    if (passes(outcome)) reasons?.drop(keyOf(rule))
    else if (hasExplanation(outcome)) reasons?.keep(keyOf(rule), () => reasonAbout(rule, actual, outcome))
    return passes(outcome)
  }
  return expecting(undefined, judge) as boolean
}
