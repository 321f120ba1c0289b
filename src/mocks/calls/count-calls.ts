// Judges the calls that have been made against what a matcher wants of them.
import { after, type MaybeAsync } from '../../verdict/async.js'
import { demandOf, type Count } from '../../verdict/counts.js'
import type { Expectation } from '../../verdict/expectation.js'
import { andThen } from '../../verdict/logic.js'
import type { Outcome } from '../../verdict/opaque.js'
import { YES, choose, failingWith, failure } from '../../verdict/outcome.js'
import { forDemand, tallyOf } from '../../verdict/tally.js'
import { explainCalls, type Trial } from '../messages/explain-calls.js'
import { namingCallee } from '../messages/naming.js'
import { sessionNow } from '../stubs/session.js'
import { judgeArguments } from './arguments.js'
import type { Callee } from './callee.js'
import type { Call } from './calls.js'
import type { Claim } from './order.js'
import { NEVER, ONCE, type Wanted } from './wanted.js'

const ONCE_BY_DEFAULT = 'With no count, it means exactly once. For any number, add .atLeast(1).'

const mayFit = ({ outcome }: Trial) => choose(outcome, { yes: true, unknown: true, no: false, wrongKind: false })

function judgeOrder(claim: Claim): Outcome {
  const explain = sessionNow('.ordered()').receivedOrder.take(claim)
  return explain ? failure(() => ({ but: ['it was called out of order'], ...explain() })) : YES
}

export function judgeCalls(
  callee: Callee,
  calls: readonly Call[],
  wanted: Wanted,
  count: Count,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const demand = demandOf(count)
  const asked = forDemand(demand, expectation)
  const trials = calls.map(({ args }) => ({ wanted, args, outcome: judgeArguments(wanted, args, asked) }))
  const tally = tallyOf(
    demand,
    trials.map(({ outcome }) => outcome),
  )
  const fitting = calls.filter((_, at) => mayFit(trials[at] as Trial))
  const verdict = tally.outcome()
  const showsNearest = tally.matches.count < demand.least || tally.unknowns.count > 0
  const counted = failingWith(verdict, () => ({
    ...explainCalls(callee.name, trials, verdict, showsNearest),
    ...(count === ONCE && fitting.length > 1 && { hint: [ONCE_BY_DEFAULT] }),
  }))
  const inOrder = () => (wanted.isOrdered ? judgeOrder({ callee, wanted, calls: fitting, expectation }) : YES)
  return after(andThen(counted, inOrder), (outcome) => namingCallee(outcome, callee, wanted, count === NEVER))
}
