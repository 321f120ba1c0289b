// Calls that have been made, against what a matcher wants of them.
import { fitsCount, type Count } from '../core/counts.js'
import type { Explanation } from '../core/outcome.js'
import { judgeArguments } from './arguments.js'
import type { Call } from './calls.js'
import { explainCalls } from './explain.js'
import type { Wanted } from './message.js'

export interface Tally {
  readonly fitting: readonly Call[]
  readonly isMet: boolean
  /** @param name What to call the function. */
  readonly explain: (name: PropertyKey) => Explanation
}

export function countCalls(calls: readonly Call[], wanted: Wanted, count: Count): Tally {
  const trials = calls.map(({ args }) => ({ wanted, args, outcome: judgeArguments(wanted, args) }))
  const fitting = calls.filter((_, at) => trials[at]?.outcome.held)
  return {
    fitting,
    isMet: fitsCount(count, fitting.length),
    explain: (name) => explainCalls(name, trials, fitting.length < (count.least ?? 0)),
  }
}
