// Pairs patterns with items by real matching, among the candidates that the index proposes.
import { ruleOf } from '../patterns/recognise.js'
import { EXAMINED, SHOWN } from '../usage/limits.js'
import { isRevoked } from '../values/basics.js'
import { atOnce, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Outcome } from '../verdict/opaque.js'
import { NO, YES, choose, hasExplanation } from '../verdict/outcome.js'
import type { Rule } from '../verdict/rule.js'
import { unlessUnreadable } from '../verdict/unknown.js'
import { indexItems, type Index } from './index/candidates.js'
import type { Leeway } from './leeway.js'
import { NONE, Pairing, type PairingProblem } from './matching/pairing.js'

/** The comparison of one pattern with one item. */
export type Compare = (pattern: unknown, actual: unknown, expectation: Expectation) => MaybeAsync<Outcome>

export interface PairingQuestion {
  readonly patterns: readonly unknown[]
  readonly items: readonly unknown[]
  readonly compare: Compare
  readonly leeway: Leeway | 'unindexed'
  readonly expectation: Expectation
}

export interface Miss {
  readonly pattern: number
  readonly item: number
  readonly outcome: Outcome
}

// Past the first leftover patterns, only this many misses of each are kept.
const FEW_MISSES = 2

const SURELY = { yes: true, no: false, unknown: undefined, wrongKind: false }
const POSSIBLY = { yes: true, no: false, unknown: true, wrongKind: false }

const isPerfect = ({ itemOf }: Pairing): boolean => !itemOf.includes(NONE)

export class OneToOne {
  /** The pairing of the pairs that surely match. */
  readonly pairing: Pairing
  /** Why the leftover patterns failed on the items, kept so that the message need not try them again. */
  readonly misses = new Map<number, readonly Miss[]>()
  /** Keyed by `keyOf(pattern, item)`. */
  readonly unknownPairs = new Map<number, Miss>()
  private readonly rules: readonly (Rule | undefined)[]
  private readonly index: Index

  /** @param twins For each of the first patterns, an item that is known to be equal to it. */
  constructor(
    readonly question: PairingQuestion,
    twins: readonly number[] = [],
  ) {
    const { patterns, items, leeway, expectation } = question
    this.rules = Array.from(patterns, (pattern) => (isRevoked(pattern) ? undefined : ruleOf(pattern)))
    this.index =
      leeway === 'unindexed'
        ? { candidates: patterns.map(() => undefined), isComplete: true }
        : indexItems(patterns, items, expectation.seeksSlips ? { ...leeway, extraKeys: true } : leeway)
    let misses: Miss[] = []
    const fits = (pattern: number, item: number): boolean => {
      if (twins[pattern] === item) return true
      const outcome = this.judge(pattern, item)
      const isMatch = choose(outcome, SURELY)
      if (isMatch) return true
      if (isMatch === undefined) this.unknownPairs.set(this.keyOf(pattern, item), { pattern, item, outcome })
      if (hasExplanation(outcome) && (this.misses.size < SHOWN || misses.length < FEW_MISSES))
        misses.push({ pattern, item, outcome })
      return false
    }
    this.pairing = this.pairBy(fits, (pattern, paired) => {
      if (!paired && this.misses.size < EXAMINED) this.misses.set(pattern, misses)
      misses = []
    })
  }

  /** Unknown if the items pair off only with the help of pairs that are unknown. */
  outcome(): Outcome {
    if (isPerfect(this.pairing)) return YES
    if (this.unknownPairs.size === 0) return NO
    const [firstUnknown] = this.unknownPairs.values()
    const { trials } = this.pairing
    const mayFit = (pattern: number, item: number) =>
      trials.wasTried(pattern, item)
        ? trials.fits(pattern, item) || this.unknownPairs.has(this.keyOf(pattern, item))
        : choose(this.judge(pattern, item), POSSIBLY)
    return isPerfect(this.pairBy(mayFit, () => {})) ? (firstUnknown as Miss).outcome : NO
  }

  private keyOf(pattern: number, item: number): number {
    return pattern * this.question.items.length + item
  }

  private pairBy(fits: PairingProblem['fits'], searched: PairingProblem['searched']): Pairing {
    const { candidates, isComplete } = this.index
    return new Pairing({
      itemCount: this.question.items.length,
      candidates,
      candidatesAreComplete: isComplete,
      fits,
      searched,
    })
  }

  private judge(pattern: number, item: number): Outcome {
    const { patterns, items, compare, expectation } = this.question
    const rule = this.rules[pattern]
    let judged: MaybeAsync<Outcome>
    // A copy of `ask`, for speed: the engine inlines a rule only at a call site that has seen few rules.
    try {
      judged = rule ? rule.judge(items[item], expectation) : compare(patterns[pattern], items[item], expectation)
    } catch (error) {
      return unlessUnreadable(items[item], error)
    }
    return atOnce(judged, 'in unordered pairing', 'Await the values first, or write all(…) or include(…).')
  }
}
