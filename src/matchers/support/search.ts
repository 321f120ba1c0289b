// Tries one pattern on many items.
import { unreadValue } from '../../comparison/never-equal.js'
import { patternRule } from '../../comparison/pattern.js'
import type { Candidates } from '../../pairing/index/candidates.js'
import { closest, isNearMiss } from '../../pairing/near-misses/likeness.js'
import { fieldsAskedBy } from '../../patterns/parts.js'
import { Unreadable, fieldsOf, orElse } from '../../values/basics.js'
import { after, inTurn, sequenceOf, type MaybeAsync, type Sequence } from '../../verdict/async.js'
import { subjectNameOf } from '../../verdict/description.js'
import type { Expectation } from '../../verdict/expectation.js'
import { note, type Finding, type Step } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { NO, cannotTell } from '../../verdict/outcome.js'
import { ask, askForMessage, type Rule } from '../../verdict/rule.js'
import { SOME, Tally, forDemand, type Demand, type Part } from '../../verdict/tally.js'
import { whyPartIsUnread } from '../../verdict/unknown.js'
import { withFinding } from './several.js'

// The nearest miss is looked for among this many items.
const REMEMBERED = 10_000

export interface Search {
  /** Its indexes are those of the items. */
  readonly tally: Tally
  /** For when none matched: an item that cannot be read, or how the nearest differs, or else just that it is missing. */
  readonly missing: () => Finding
}

export interface SearchOptions {
  /** How many items must match. By default, one. */
  readonly demand?: Demand
  /** Goes on counting after the verdict is known, for the message. */
  readonly countsAll?: boolean
  /** The indexes of the only items that can match. */
  readonly among?: Candidates | undefined
  /** The index at which to start. */
  readonly from?: number
  readonly stepTo?: (index: number) => Step
}

/** Tries a pattern on the items in turn, until the verdict is known. */
export function searchItems(
  items: Sequence,
  pattern: unknown,
  expectation: Expectation,
  options: SearchOptions = {},
): MaybeAsync<Search> {
  const { demand = SOME, countsAll = false, among, from, stepTo = (at: number): Step => at } = options
  const rule = patternRule(pattern)
  const tally = new Tally(demand)
  const asked = forDemand(demand, expectation)
  let unawaited = 0

  const unmetAt = ({ index, outcome }: Part): Finding => {
    const judgement = { rule, actual: items.seen[index], outcome }
    return { kind: 'unmet', path: [stepTo(index)], judgement, among: items.seen }
  }
  const missing = (): Finding => {
    const [unknown] = tally.unknowns.first
    if (unknown) return unmetAt(unknown)
    // Such a rule shows its subject better than a printed list of the items would.
    if (subjectNameOf(rule) && tally.misses.first[0]) return unmetAt(tally.misses.first[0])
    const misses = new Map(tally.misses.first.slice(0, REMEMBERED).map(({ index, outcome }) => [index, outcome]))
    const [nearest] = closest(pattern, items.seen, among ? items.seen.keys() : misses.keys(), 1)
    const outcome = nearest && (misses.get(nearest.item) ?? askForMessage(rule, items.seen[nearest.item], expectation))
    return outcome && isNearMiss(outcome)
      ? unmetAt({ index: nearest.item, outcome })
      : { kind: 'missing', path: [], expected: pattern, times: 1 }
  }
  const judge = (item: unknown) => {
    // A promise among other items is just not the one.
    if (!orElse(() => unreadValue(pattern, item), undefined)) return askAboutPart(rule, item, asked)
    unawaited++
    return NO
  }
  const take = (outcome: Outcome, turn: number) => {
    tally.add(outcome, among?.[turn] ?? turn)
    return countsAll || !tally.isSettled
  }

  const candidates = among ? sequenceOf(Array.from(among, (at) => items.seen[at])) : items
  return after(inTurn(candidates, judge, take, undefined, from), () => {
    // If they are all promises, the test has forgotten to await them.
    if (unawaited > 0 && unawaited === items.seen.length)
      items.seen.forEach((item, index) => tally.add(rule.judge(item, expectation) as Outcome, index))
    return { tally, missing }
  })
}

/** Asks about an item, an entry or an attribute, whose getter may have thrown. */
export const askAboutPart = (rule: Rule, value: unknown, expectation: Expectation): MaybeAsync<Outcome> =>
  value instanceof Unreadable
    ? cannotTell(() => ({ findings: [note([], whyPartIsUnread(value))] }))
    : ask(rule, value, expectation)

/** The outcome of a search for one item. `hit` words the match, for when it should not be there. */
export const foundBy = ({ tally, missing }: Search, hit: (index: number) => Finding): Outcome =>
  withFinding(tally.outcome(), () => hit((tally.matches.first[0] as Part).index), missing)

/** The fields that a pattern asks about, which tell why an item matched it. */
export const keysAskedBy = (pattern: unknown): PropertyKey[] => fieldsOf(fieldsAskedBy(pattern) ?? {})
