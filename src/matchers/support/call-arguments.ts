// The arguments of one call against their patterns, each at its own position.
import { Comparison } from '../../comparison/comparison.js'
import { ownRule } from '../../patterns/recognise.js'
import { isArray } from '../../values/basics.js'
import { after, type MaybeAsync } from '../../verdict/async.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { ifHolds, slipIfHolds, unlessSlip, type Slip } from '../../verdict/strict.js'
import { listForItems } from './slips.js'

/** How a matcher is written, for the advice that `strict` gives. */
export interface ArgumentsUsage {
  /** The function that takes the patterns. */
  readonly name: string
  /** How to say that further arguments do not count. */
  readonly anyMore: string
}

type List = readonly unknown[]

const stepTo = (index: number) => ({ label: `args[${index}]` })

/** A trailing `undefined` counts as an argument, though some runners ignore one at the end of an array. */
export function compareByPosition(patterns: List, args: List, expectation: Expectation): MaybeAsync<Outcome> {
  const comparison = new Comparison()
  patterns.forEach((pattern, at) => {
    if (at < args.length) comparison.at(stepTo(at), pattern, args[at])
    else comparison.report({ kind: 'absent', path: [stepTo(at)], expected: pattern })
  })
  for (let at = patterns.length; at < args.length; at++)
    comparison.report({ kind: 'unexpected', path: [stepTo(at)], actual: args[at] })
  return comparison.outcome(expectation)
}

const furtherArguments = (anyMore: string): Slip => ({
  but: ['it differs only by further arguments, which the patterns leave out'],
  hint: `To ignore those, ${anyMore}. For "not exactly these", write the last pattern as eq(…).`,
})

/** Under a strict negation, it also tries the arguments without those that have no pattern, and against the items of a lone list. */
export function compareArguments(
  patterns: List,
  args: List,
  expectation: Expectation,
  usage: ArgumentsUsage,
): MaybeAsync<Outcome> {
  const [first] = patterns
  const isExact = patterns.length === 0 || ownRule(patterns.at(-1))?.name === 'eq'
  if (!expectation.seeksSlips || isExact) return compareByPosition(patterns, args, expectation)
  const compared = after(compareByPosition(patterns, args.slice(0, patterns.length), expectation), (outcome) =>
    args.length > patterns.length ? slipIfHolds(outcome, furtherArguments(usage.anyMore)) : outcome,
  )
  const isLoneList = patterns.length === 1 && isArray(first) && first.length > 0
  return unlessSlip(compared, expectation, () =>
    isLoneList ? ifHolds(compareByPosition(first, args, expectation), () => listForItems(usage.name)) : undefined,
  )
}
