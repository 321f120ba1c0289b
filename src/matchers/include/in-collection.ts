// An index costs about as much as this many searches.
import { after, type MaybeAsync } from '../../core/async.js'
import { itemsOf, type Itemised, type Items } from '../../core/collection.js'
import { isCountSettled, isCounted } from '../../core/counts.js'
import { inDoubt } from '../../core/doubt.js'
import { SHOWN } from '../../core/limits.js'
import { note, type Outcome } from '../../core/outcome.js'
import { inFull, plural, say, type Phrase } from '../../core/phrase.js'
import { indexItems, type Candidates } from '../../pairing/candidates.js'
import { neverAmong, unlessBytes } from '../support/never-there.js'
import { faultIn, keysAskedBy, searchItems } from '../support/search.js'
import { forEveryPart } from '../support/several.js'
import { countVerdict, type Sought } from './sought.js'

const SEARCHES_WORTH_AN_INDEX = 4

function countIn(items: Items, { patterns, count, negated }: Sought): MaybeAsync<Outcome> {
  const isEnough = (times: number) => !!items.lazy && isCountSettled(count, times)
  return after(searchItems(items, patterns[0], { isEnough }), ({ times, doubt }) => {
    if (doubt && (negated || count.most !== undefined)) return inDoubt(() => ({ findings: [doubt()] }))
    return countVerdict(count, times, negated, isEnough(times) ? 'or more' : undefined)
  })
}

export const sampleOfItems = ({ seen }: Items): Phrase =>
  seen.length === 0
    ? ['there are no items']
    : say`there ${seen.length === 1 ? 'is' : 'are'} ${plural(seen.length, 'item')}: ${inFull(seen)}`

export function inCollection(collection: Itemised, sought: Sought): MaybeAsync<Outcome> {
  const slip = neverAmong(collection, sought.patterns)
  if (slip) return slip
  const items = itemsOf(collection)
  return after(inItems(items, sought), (outcome) => unlessBytes(items, sought.patterns, outcome))
}

function inItems(items: Items, sought: Sought): MaybeAsync<Outcome> {
  const { patterns, count, negated } = sought
  if (isCounted(count)) return countIn(items, sought)

  const index = patterns.length > SEARCHES_WORTH_AN_INDEX && !items.lazy ? indexItems(patterns, items.seen) : undefined
  let faults = 0
  const search = (pattern: unknown, among: Candidates | undefined) =>
    after(searchItems(items, pattern, { among }), (found) => {
      // Once the verdict is known, a further pattern is not worth a search of every item.
      const isSettled = found.times > 0 || !among || index?.isComplete || faults >= SHOWN
      return isSettled ? found : searchItems(items, pattern)
    })
  const fault = (pattern: unknown, at: number) =>
    after(search(pattern, index?.candidates[at]), (found) => {
      const its = faultIn(found, negated, (hit) =>
        note([hit], say`is ${inFull(items.seen[hit], keysAskedBy(pattern))}`),
      )
      if (its) faults++
      return its
    })
  return forEveryPart(patterns, fault, () => sampleOfItems(items))
}
