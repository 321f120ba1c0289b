// Why a collection and its patterns do not pair off.
import { fieldsAskedBy } from '../../patterns/parts.js'
import { ruleOf } from '../../patterns/recognise.js'
import { isLiteral } from '../../patterns/scan.js'
import { isMap, isSet } from '../../values/basics.js'
import { unmet, type Explanation, type Finding } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { passes } from '../../verdict/outcome.js'
import { plural, say } from '../../verdict/phrase.js'
import { askForMessage } from '../../verdict/rule.js'
import { NONE } from '../matching/pairing.js'
import type { OneToOne } from '../one-to-one.js'
import { explainLeftovers } from './leftovers.js'
import { isNearMiss } from './likeness.js'

const unpaired = (partners: Int32Array): number[] => Array.from(partners.keys()).filter((at) => partners[at] === NONE)

function wantedItems(count: number): string {
  if (count === 0) return 'no items'
  return count === 1 ? 'exactly 1 item' : `exactly these ${count} items in any order`
}

function differences({ question, pairing, misses }: OneToOne, pattern: number, item: number): Finding | undefined {
  const { compare, expectation } = question
  const actual = question.items[item]
  const expected = question.patterns[pattern]
  const rule = ruleOf(expected) ?? { name: 'match', verb: 'match', judge: () => compare(expected, actual, expectation) }
  const kept = misses.get(pattern)?.find((miss) => miss.pattern === pattern && miss.item === item)?.outcome
  const mustNotRunAgain = pairing.trials.wasTried(pattern, item) && !isLiteral(fieldsAskedBy(expected) ?? expected)
  const outcome = kept ?? (mustNotRunAgain ? undefined : askForMessage(rule, actual, expectation))
  if (!outcome || !isNearMiss(outcome)) return undefined
  return { kind: 'unmet', path: [item], judgement: { rule, actual, outcome }, among: question.items }
}

/** @param unfinished The collection has more items than were read. */
export function explainUnpaired(paired: OneToOne, collection: unknown, unfinished: boolean): Explanation {
  const { pairing } = paired
  const { patterns, items, compare, expectation } = paired.question
  const missing = unpaired(pairing.itemOf)
  const size =
    items.length === patterns.length ? '' : `, received ${unfinished ? 'at least ' : ''}${plural(items.length, 'item')}`
  const matched =
    patterns.length === 0 ? '' : `; ${pairing.isMaximum ? '' : 'at least '}${patterns.length - missing.length} matched`
  return {
    headline: say`Expected ${wantedItems(patterns.length)}${size}${matched}.`,
    ...explainLeftovers({
      patterns,
      items,
      missing,
      extra: unpaired(pairing.patternOf),
      differences: (pattern, item) => differences(paired, pattern, item),
      areEqual: (one, other) => passes(compare(one, other, expectation) as Outcome),
      isOrdered: !isSet(collection) && !isMap(collection),
    }),
  }
}

/** Explains an unknown pairing. Each item that could not be judged gets a row. */
export function explainUnknownPairs({ question: { patterns, items }, unknownPairs }: OneToOne): Explanation {
  const firstOfEach = new Map([...unknownPairs.values()].reverse().map((pair) => [pair.item, pair]))
  const findings = [...firstOfEach.values()]
    .sort((one, other) => one.item - other.item)
    .map(({ pattern, item, outcome }) => {
      const rule = ruleOf(patterns[pattern]) ?? { name: 'match', verb: 'match' }
      return unmet([item], rule, items[item], outcome)
    })
  return { headline: say`Expected ${wantedItems(patterns.length)}, but some cannot be judged.`, findings }
}
