import type { ItemIn, ItemPattern, Searchable, TheOne } from '../../typing/asserting.js'
import { isPartialRecord } from '../../comparison/partial.js'
import { matchPartially } from '../../matchers/objects/match-partially.js'
import { createMatcher } from '../../matchers/support/create.js'
import { searchItems, type Search } from '../../matchers/support/search.js'
import { isMatcher, refuseUncalledFactory } from '../../patterns/recognise.js'
import { checkPattern } from '../../patterns/scan.js'
import { collectionOf, itemsOf, type Items } from '../../subjects/collection.js'
import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { SHOWN } from '../../usage/limits.js'
import { isArray, isFunction } from '../../values/basics.js'
import { isType } from '../../values/classes.js'
import { after } from '../../verdict/async.js'
import { note, type Explanation } from '../../verdict/explanation.js'
import { YES, wrongKind } from '../../verdict/outcome.js'
import { expected, inFull, plural, say } from '../../verdict/phrase.js'
import type { Judge, Rule } from '../../verdict/rule.js'
import type { Demand } from '../../verdict/tally.js'
import { asserting } from './asserting.js'

const EXACTLY_ONE: Demand = { of: 'matches', least: 1, most: 1 }

const ANY_ITEM: Rule = { name: 'theOne', verb: 'be any item', judge: () => YES }

function patternForItem(pattern: unknown): unknown {
  refuseUncalledFactory(pattern)
  if (pattern === undefined)
    refuse('theOne was given undefined as its pattern. For the only item, write theOne(collection).')
  if (isFunction(pattern) && !isType(pattern))
    refuse('theOne takes a pattern, and does not call a function. Write theOne(collection, satisfy((item) => …)).')
  const isPartial = isArray(pattern) || (!isMatcher(pattern) && isPartialRecord(pattern))
  return isPartial ? matchPartially(pattern as object) : checkPattern(pattern)
}

function explainCount({ tally, missing }: Search, items: Items, hasPattern: boolean): Explanation {
  const { count, first } = tally.matches
  if (items.seen.length === 0) return { but: ['it is empty'] }
  if (tally.unknowns.count > 0 && count < 2) return { but: ['an item cannot be judged:'], findings: [missing()] }
  if (count === 0) {
    const nearest = missing()
    const but = [`none of its ${plural(items.seen.length, 'item')} matches${nearest.kind === 'missing' ? '' : ':'}`]
    return nearest.kind === 'missing'
      ? { but, sample: say`the items are ${inFull(items.seen)}` }
      : { but, findings: [nearest] }
  }
  const findings = first.slice(0, SHOWN).map(({ index }) => note([index], inFull(items.seen[index])))
  const many = `${items.lazy ? 'at least ' : ''}${count}`
  return {
    but: [hasPattern ? `${many} items match:` : `it has ${many} items:`],
    findings,
    more: count - findings.length,
  }
}

/**
 * Gives the only item of a collection that matches, and fails unless there is exactly one. A record in the pattern names only
 * some keys, as in `matchPartially`. With no pattern, it gives the only item.
 *
 * @example
 * const line = theOne([{ sku: 'A', count: 2 }, { sku: 'B', count: 1 }], { sku: 'A' })
 * expect(line.count).toBe(2)
 */
export function theOne<Source extends Searchable, const Pattern = unknown>(
  collection: Source,
  ...pattern: [pattern?: ItemPattern<Pattern, ItemIn<Source>>]
): TheOne<Source, Pattern>
export function theOne(collection: unknown, ...patterns: unknown[]): unknown {
  checkArity('theOne(collection, pattern)', arguments, 1, 2)
  const hasPattern = patterns.length > 0
  const pattern = hasPattern ? patternForItem(patterns[0]) : createMatcher(ANY_ITEM)
  let found: unknown
  const judge: Judge = (actual, expectation) => {
    const source = collectionOf(actual)
    if (!source) return wrongKind('a collection')
    const items = itemsOf(source, expectation)
    return after(
      searchItems(items, pattern, expectation, { demand: EXACTLY_ONE, countsAll: !items.lazy }),
      (search) => {
        found = items.seen[search.tally.matches.first[0]?.index ?? 0]
        return search.tally.outcome(() => explainCount(search, items, hasPattern))
      },
    )
  }
  const details = () => (hasPattern ? say`that matches ${expected(patterns[0])}` : [])
  const matcher = createMatcher({ name: 'theOne', verb: 'have exactly one item', details, judge })
  return asserting(
    (check) => after(collection, (subject) => check(subject, matcher)),
    () => found,
  )
}
