// Whether a call's arguments match the patterns of `.with`. Each is compared with the pattern at its own position.
import { compareArguments } from '../../matchers/support/call-arguments.js'
import { isPrimitive } from '../../values/basics.js'
import { atOnce } from '../../verdict/async.js'
import { demandOf, type Count } from '../../verdict/counts.js'
import { expecting, type Expectation } from '../../verdict/expectation.js'
import { hostIfAny } from '../../verdict/host.js'
import type { Outcome } from '../../verdict/opaque.js'
import { NO, YES, choose, hasExplanation } from '../../verdict/outcome.js'
import { forDemand } from '../../verdict/tally.js'
import type { Arguments, Wanted } from './wanted.js'

const { is } = Object

const WITH = { name: '.with', anyMore: 'end the patterns with anyArgs()' }

export function judgeArguments({ patterns, takesMore }: Wanted, given: Arguments, expectation: Expectation): Outcome {
  if (!patterns) return YES
  const args = takesMore ? given.slice(0, patterns.length) : given
  return atOnce(compareArguments(patterns, args, expectation, WITH), 'in .with()')
}

/** `judgeArguments` at the moment of a call, which is outside any expectation. */
export const judgeCall = (wanted: Wanted, args: Arguments, label: unknown, count: Count): Outcome =>
  expecting(label, (expectation) => judgeArguments(wanted, args, forDemand(demandOf(count), expectation))) as Outcome

/**
 * The outcome, with no explanation, if the number of arguments and the primitive ones settle it. Every call is judged
 * against every expectation on its method, so this allocates nothing.
 */
export function quickOutcome({ patterns, takesMore }: Wanted, args: Arguments): Outcome | undefined {
  if (!patterns) return YES
  if (takesMore ? args.length < patterns.length : args.length !== patterns.length) return NO
  if (hostIfAny()?.testers.length) return undefined
  let outcome: Outcome | undefined = YES
  for (let at = 0; at < patterns.length; at++) {
    if (!isPrimitive(patterns[at]) || !isPrimitive(args[at])) outcome = undefined
    else if (!is(patterns[at], args[at])) return NO
  }
  return outcome
}

const MISSES = { no: true, wrongKind: true, yes: false, unknown: false }

/** Whether the arguments did not fit, and the outcome holds nothing more that is worth keeping. */
export const isPlainMiss = (outcome: Outcome): boolean => !hasExplanation(outcome) && choose(outcome, MISSES)
