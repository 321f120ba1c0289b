import { misfitOf } from '../../../comparison/slips.js'
import { indexItems, type Candidates } from '../../../pairing/index/candidates.js'
import { isCut } from '../../../report/subject.js'
import type { Itemised } from '../../../subjects/collection.js'
import { demandOf } from '../../../verdict/counts.js'
import {
  SHOWN,
  after,
  asItIs,
  choose,
  explained,
  forEveryPart,
  foundBy,
  inFull,
  isCounted,
  itemsOf,
  note,
  plural,
  say,
  searchItems,
  type Finding,
  type Items,
  type MaybeAsync,
  type Outcome,
  type Phrase,
} from '../../kit.js'
import { neverAmong, unlessBytes } from '../../support/never-there.js'
import { keysAskedBy } from '../../support/search.js'
import { sampled } from '../../support/several.js'
import { explainCount, type Sought } from './sought.js'

// An index costs about as much as this many searches.
const SEARCHES_WORTH_AN_INDEX = 4

const hitAt = (items: Items, pattern: unknown, index: number): Finding =>
  note([index], say`is ${inFull(items.seen[index], keysAskedBy(pattern))}`)

function countIn(items: Items, { patterns, count, want, expectation }: Sought): MaybeAsync<Outcome> {
  const options = { demand: demandOf(count), countsAll: !items.lazy }
  return after(searchItems(items, patterns[0], expectation, options), ({ tally, missing }) => {
    const outcome = tally.outcome(() => {
      const { count: times, first } = tally.matches
      const hits = first.slice(0, SHOWN).map(({ index }) => hitAt(items, patterns[0], index))
      const where =
        times > 0
          ? { findings: hits, more: times - hits.length }
          : sampled({ findings: [missing()] }, () => sampleOfItems(items))
      return { ...explainCount(times, !!items.lazy && tally.isSettled), ...(isCut(items.seen) && where) }
    })
    const unknown = tally.unknowns.count > 0 ? explained(outcome, () => ({ findings: [missing()] })) : outcome
    return want(choose(outcome, { yes: outcome, no: outcome, unknown, wrongKind: outcome }))
  })
}

export const sampleOfItems = ({ seen }: Items): Phrase =>
  seen.length === 0
    ? ['there are no items']
    : say`there ${seen.length === 1 ? 'is' : 'are'} ${plural(seen.length, 'item')}: ${inFull(seen)}`

export function inCollection(collection: Itemised, sought: Sought): MaybeAsync<Outcome> {
  const ruledOut = neverAmong(collection, sought.patterns)
  if (ruledOut) return ruledOut
  const items = itemsOf(collection, sought.expectation)
  return after(inItems(items, sought), (outcome) => unlessBytes(items, sought.patterns, outcome))
}

function inItems(items: Items, sought: Sought): MaybeAsync<Outcome> {
  const { patterns, count, want, expectation } = sought
  if (isCounted(count)) return countIn(items, sought)

  const index =
    patterns.length > SEARCHES_WORTH_AN_INDEX && !items.lazy
      ? indexItems(patterns, items.seen, { extraKeys: expectation.seeksSlips })
      : undefined
  let missing = 0
  const search = (pattern: unknown, among: Candidates | undefined) =>
    after(searchItems(items, pattern, expectation, { among }), (quick) => {
      // Once the verdict is known, a further pattern is not worth a search of every item.
      const isFinal = quick.tally.isSettled || !among || index?.isComplete || (want === asItIs && missing >= SHOWN)
      // Under `strict`, the first item shows whether the pattern is of the right kind, and so whether to look at them all.
      return isFinal && !(expectation.seeksSlips && among && misfitOf(pattern, items.seen[0]))
        ? quick
        : searchItems(items, pattern, expectation)
    })
  const judge = (pattern: unknown, at: number) =>
    after(search(pattern, index?.candidates[at]), (result) => {
      if (result.tally.matches.count + result.tally.unknowns.count === 0) missing++
      return foundBy(result, (hit) => hitAt(items, pattern, hit))
    })
  return forEveryPart(patterns, want, judge, () => sampleOfItems(items))
}
