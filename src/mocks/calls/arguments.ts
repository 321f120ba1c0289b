// Whether a call's arguments match the patterns of `.with`. Each is compared with the pattern at its own position.
import { Comparison } from '../../comparison/comparison.js'
import { unlessArgumentsSlip } from '../../matchers/support/slips.js'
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

const stepTo = (index: number) => ({ label: `args[${index}]` })

/** A trailing `undefined` counts as an argument, though some runners ignore one at the end of an array. */
function compareArguments(patterns: Arguments, args: Arguments, expectation: Expectation): Outcome {
  const comparison = new Comparison()
  patterns.forEach((pattern, at) => {
    if (at < args.length) comparison.at(stepTo(at), pattern, args[at])
    else comparison.report({ kind: 'absent', path: [stepTo(at)], expected: pattern })
  })
  for (let at = patterns.length; at < args.length; at++)
    comparison.report({ kind: 'unexpected', path: [stepTo(at)], actual: args[at] })
  return atOnce(comparison.outcome(expectation), 'in .with()')
}

export function judgeArguments({ patterns, takesMore }: Wanted, given: Arguments, expectation: Expectation): Outcome {
  if (!patterns) return YES
  const args = takesMore ? given.slice(0, patterns.length) : given
  const compare = (some: Arguments, to: Arguments) => compareArguments(some, to, expectation)
  return atOnce(unlessArgumentsSlip(patterns, args, expectation, compare, WITH), 'in .with()')
}

/** The same, at the moment of a call, which is outside any expectation. */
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
