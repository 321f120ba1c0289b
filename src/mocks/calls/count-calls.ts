// Calls that have been made, against what a matcher wants of them.
import { demandOf, type Count } from '../../verdict/counts.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Explanation } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { choose } from '../../verdict/outcome.js'
import { tallyOf } from '../../verdict/tally.js'
import { explainCalls, type Trial } from '../messages/explain-calls.js'
import { judgeArguments } from './arguments.js'
import type { Call } from './calls.js'
import type { Wanted } from './wanted.js'

export interface CountedCalls {
  /** Those whose arguments match, or may. */
  readonly fitting: readonly Call[]
  readonly outcome: Outcome
  /** @param name What to call the function. */
  readonly explain: (name: PropertyKey) => Explanation
}

export function countCalls(
  calls: readonly Call[],
  wanted: Wanted,
  count: Count,
  expectation: Expectation,
): CountedCalls {
  const trials = calls.map(({ args }) => ({ wanted, args, outcome: judgeArguments(wanted, args, expectation) }))
  const tally = tallyOf(
    demandOf(count),
    trials.map(({ outcome }) => outcome),
  )
  const mayFit = ({ outcome }: Trial) => choose(outcome, { yes: true, unknown: true, no: false, wrongKind: false })
  return {
    fitting: calls.filter((_, at) => mayFit(trials[at] as Trial)),
    outcome: tally.outcome(),
    explain: (name) => explainCalls(name, trials, tally.matches.count < (count.least ?? 0) || tally.unknowns.count > 0),
  }
}
