// Compares a collection with patterns one-to-one, in any order.
import { atOnce, reaching, type MaybeAsync } from '../core/async.js'
import { collectionOf, itemsOf } from '../core/collection.js'
import { unlessRevoked } from '../core/doubt.js'
import { EXAMINED, SHOWN } from '../core/limits.js'
import { FAILED, HELD, failure, wrongKind, type Explanation, type Finding, type Outcome } from '../core/outcome.js'
import { list, plural, say } from '../core/phrase.js'
import { ruleOf } from '../core/recognise.js'
import { judgeForMessage, type Rule } from '../core/rule.js'
import { isLiteral } from '../core/scan.js'
import { isMap, isRevoked, isSet } from '../values/kinds.js'
import { indexItems } from './candidates.js'
import { explainLeftovers } from './leftovers.js'
import { isNearMiss } from './likeness.js'
import { NONE, Pairing } from './pairing.js'
import { partsOfPattern } from './parts.js'
import { findTwins } from './twins.js'

type Compare = (pattern: unknown, actual: unknown) => MaybeAsync<Outcome>

interface Miss {
  readonly pattern: number
  readonly item: number
  readonly outcome: Outcome
}

// How far past the number of patterns an iterator is pulled, to find items that match and to show some that do not.
const LOOK_AHEAD = SHOWN

// Past the first leftover patterns, only this many misses of each are kept.
const FEW_MISSES = 2

/** @param mayIndex `compare` takes a literal pattern to match only an equal item. */
export function unorderedRule(patterns: readonly unknown[], compare: Compare, mayIndex = true): Rule {
  return {
    name: 'containExactly',
    verb: 'contain exactly',
    details: () => (patterns.length > 0 ? list(patterns) : ['nothing']),
    judge(actual, negated) {
      const collection = collectionOf(actual)
      if (!collection) return wrongKind('a collection')
      const source = itemsOf(collection)
      return reaching(source, patterns.length, () => {
        const sameSize = !source.has(patterns.length) && source.seen.length === patterns.length
        if (!sameSize) {
          if (negated) return HELD
          return failure(() => {
            // A stream may stall, so it is pulled no further for a message.
            const unfinished = !!source.lazy && source.has(patterns.length + (source.pull ? 0 : LOOK_AHEAD))
            return new Unordered(patterns, source.seen, compare, mayIndex).explain(actual, unfinished)
          })
        }
        const twins = findTwins(patterns, source.seen)
        if (twins.length === patterns.length) return negated ? FAILED : HELD
        const comparison = new Unordered(patterns, source.seen, compare, mayIndex, twins)
        const matches = !comparison.pairing.itemOf.includes(NONE)
        if (matches !== negated) return HELD
        return negated ? FAILED : failure(() => comparison.explain(actual, false))
      })
    },
  }
}

const unpaired = (partners: Int32Array): number[] => Array.from(partners.keys()).filter((at) => partners[at] === NONE)

function wantedItems(count: number): string {
  if (count === 0) return 'no items'
  return count === 1 ? 'exactly 1 item' : `exactly these ${count} items in any order`
}

/** The same as `judgeItem`. The engine inlines a rule only into a call that has seen few others. */
function judgeInPairing(rule: Rule, item: unknown): MaybeAsync<Outcome> {
  try {
    return rule.judge(item, false)
  } catch (error) {
    return unlessRevoked(item, error)
  }
}

class Unordered {
  readonly pairing: Pairing
  /** Why the leftover patterns failed on the items, kept so that the message need not try them again. */
  private readonly misses = new Map<number, readonly Miss[]>()

  constructor(
    private readonly patterns: readonly unknown[],
    private readonly items: readonly unknown[],
    private readonly compare: Compare,
    mayIndex: boolean,
    twins: readonly number[] = [],
  ) {
    const rules = Array.from(patterns, (pattern) => (isRevoked(pattern) ? undefined : ruleOf(pattern)))
    let misses: Miss[] = []
    const { candidates, isComplete } = mayIndex
      ? indexItems(patterns, items)
      : { candidates: patterns.map(() => undefined), isComplete: true }
    this.pairing = new Pairing({
      itemCount: items.length,
      candidates,
      candidatesAreComplete: isComplete,
      fits: (pattern, item) => {
        const rule = rules[pattern]
        if (!rule && twins[pattern] === item) return true
        const judged = rule ? judgeInPairing(rule, items[item]) : compare(patterns[pattern], items[item])
        if (judged === FAILED) return false
        const outcome = atOnce(judged, 'in unordered pairing', 'Await the values first, or write all(…) or include(…).')
        if (outcome.explain && (this.misses.size < SHOWN || misses.length < FEW_MISSES))
          misses.push({ pattern, item, outcome })
        return outcome.held
      },
      searched: (pattern, paired) => {
        if (!paired && this.misses.size < EXAMINED) this.misses.set(pattern, misses)
        misses = []
      },
    })
  }

  explain(collection: unknown, unfinished: boolean): Explanation {
    const { patterns, items, pairing } = this
    const missing = unpaired(pairing.itemOf)
    const extra = unpaired(pairing.patternOf)
    const differences = (pattern: number, item: number) => this.differences(pattern, item)
    const size =
      items.length === patterns.length
        ? ''
        : `, received ${unfinished ? 'at least ' : ''}${plural(items.length, 'item')}`
    const matched =
      patterns.length === 0
        ? ''
        : `; ${pairing.isMaximum ? '' : 'at least '}${patterns.length - missing.length} matched`
    return {
      headline: say`Expected ${wantedItems(patterns.length)}${size}${matched}.`,
      ...explainLeftovers({
        patterns,
        items,
        missing,
        extra,
        differences,
        areEqual: (one, other) => this.compare(one, other) === HELD,
        isOrdered: !isSet(collection) && !isMap(collection),
      }),
    }
  }

  private differences(pattern: number, item: number): Finding | undefined {
    const actual = this.items[item]
    const expected = this.patterns[pattern]
    const rule = ruleOf(expected) ?? {
      name: 'match',
      verb: 'match',
      judge: () => this.compare(expected, actual),
    }
    const kept = this.misses.get(pattern)?.find((miss) => miss.pattern === pattern && miss.item === item)?.outcome
    const mustNotRunAgain =
      this.pairing.trials.wasTried(pattern, item) && !isLiteral(partsOfPattern(expected) ?? expected)
    const outcome = kept ?? (mustNotRunAgain ? undefined : judgeForMessage(rule, actual))
    if (!outcome || !isNearMiss(outcome)) return undefined
    return { kind: 'unmet', path: [item], judgement: { rule, negated: false, actual, outcome }, showsItem: true }
  }
}
