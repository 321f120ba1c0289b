// Compares a collection with patterns one-to-one, in any order.
import { collectionOf, itemsOf } from '../subjects/collection.js'
import { SHOWN } from '../usage/limits.js'
import { reaching } from '../verdict/async.js'
import { YES, choose, failingWith, failure, wrongKind } from '../verdict/outcome.js'
import { list } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import type { Leeway } from './leeway.js'
import { explainUnknownPairs, explainUnpaired } from './near-misses/explain-unpaired.js'
import { OneToOne, type Compare } from './one-to-one.js'
import { findTwins } from './twins.js'

// How far past the number of patterns an iterator is pulled, to find items that match and to show some that do not.
const LOOK_AHEAD = SHOWN

/** @param leeway How far `compare` lets an item differ from a literal pattern. The index must allow the same. */
export function unorderedRule(patterns: readonly unknown[], compare: Compare, leeway: Leeway | 'unindexed' = {}): Rule {
  return {
    name: 'containExactly',
    verb: 'contain exactly',
    details: () => (patterns.length > 0 ? list(patterns) : ['nothing']),
    judge(actual, expectation) {
      const collection = collectionOf(actual)
      if (!collection) return wrongKind('a collection')
      const source = itemsOf(collection, expectation)
      const question = { patterns, items: source.seen, compare, leeway, expectation }
      return reaching(source, patterns.length, () => {
        const sameSize = !source.has(patterns.length) && source.seen.length === patterns.length
        if (!sameSize) {
          return failure(() => {
            // A stream may stall, so it is pulled no further for a message.
            const unfinished = !!source.lazy && source.has(patterns.length + (source.pull ? 0 : LOOK_AHEAD))
            return explainUnpaired(new OneToOne(question), actual, unfinished)
          })
        }
        const twins = findTwins(patterns, source.seen, leeway !== 'unindexed' && leeway.order)
        if (twins.length === patterns.length) return YES
        const paired = new OneToOne(question, twins)
        const outcome = paired.outcome()
        const unpaired = () => explainUnpaired(paired, actual, false)
        const unknown = () => explainUnknownPairs(paired)
        return failingWith(outcome, choose(outcome, { unknown, yes: unpaired, no: unpaired, wrongKind: unpaired }))
      })
    },
  }
}
