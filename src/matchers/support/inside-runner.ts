// A matcher inside `toEqual` and its kin, where it can only say yes or no.
import { atOnce } from '../../core/async.js'
import { replayingIterators } from '../../core/collection.js'
import { withDoubt } from '../../core/doubt.js'
import { refuse } from '../../core/errors.js'
import type { Outcome } from '../../core/outcome.js'
import { judgeItem, type Rule } from '../../core/rule.js'
import { reasonFor } from '../../report/render.js'

export function matchInsideRunner(rule: Rule, actual: unknown): boolean {
  const judge = () => atOnce(judgeItem(rule, actual), "inside the runner's own matcher")
  const conclude = (outcome: Outcome, doubt: Outcome | undefined) => {
    // The runner's matcher may be negated, which would make a pass of "no".
    if (doubt && !outcome.held) refuse(`There is no telling whether this matches: ${reasonFor(rule, actual, outcome)}`)
    return outcome.held
  }
  return replayingIterators(() => withDoubt(judge, conclude)) as boolean
}
