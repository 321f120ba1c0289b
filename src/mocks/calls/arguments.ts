// Whether a call's arguments match the patterns of `.with`.
import { Comparison } from '../../comparison/comparison.js'
import { atOnce } from '../../verdict/async.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { YES, explanationOf, failure } from '../../verdict/outcome.js'
import type { Arguments, Wanted } from './wanted.js'

const ARGS = { label: 'args' }

/** Between two arrays, some runners hold that a trailing `undefined` makes no difference. Between calls it does. */
function withTrailingUndefined(patterns: Arguments, args: Arguments, common: number): Comparison {
  const comparison = new Comparison().at(ARGS, patterns.slice(0, common), args.slice(0, common))
  for (let at = common; at < args.length; at++)
    comparison.report({ kind: 'unexpected', path: [ARGS, at], actual: undefined })
  for (let at = common; at < patterns.length; at++)
    comparison.report({ kind: 'absent', path: [ARGS, at], expected: undefined })
  return comparison
}

export function judgeArguments({ patterns, takesMore }: Wanted, given: Arguments, expectation: Expectation): Outcome {
  if (!patterns) return YES
  const args = given.slice(0, takesMore ? patterns.length : given.length)
  const common = Math.min(patterns.length, args.length)
  const surplus = [...patterns.slice(common), ...args.slice(common)]
  const comparison = surplus.some((item) => item !== undefined)
    ? new Comparison().at(ARGS, patterns, args)
    : withTrailingUndefined(patterns, args, common)
  const outcome = atOnce(comparison.outcome(expectation), 'in .with()')
  // One of the user's equality testers may hold lists of two lengths equal.
  return surplus.length > 0 ? failure(() => explanationOf(outcome)) : outcome
}
