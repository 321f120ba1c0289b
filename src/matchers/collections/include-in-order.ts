import { surelyMatches } from '../../verdict/rule.js'
import {
  EXAMINED,
  SHOWN,
  after,
  cannotTell,
  checkArity,
  checkPattern,
  collectionOf,
  createMatcher,
  doesNotApply,
  expected,
  failure,
  inFull,
  inTurn,
  isArray,
  isObject,
  isTextual,
  itemsOf,
  list,
  lookingInside,
  note,
  patternRule,
  say,
  searchItems,
  sequenceOf,
  standingFor,
  verdict,
  wrongKind,
  type Claim,
  type Expectation,
  type Explanation,
  type Finding,
  type IfStrict,
  type ItemHint,
  type Items,
  type Matcher,
  type MaybeAsync,
  type Offering,
  type Outcome,
  type PatternTiming,
} from '../kit.js'
import { neverAmong, neverThere, unlessBytes } from '../support/never-there.js'
import type { Search } from '../support/search.js'
import { findIn, hitIn, nearMissIn, sampleOfText } from '../support/text-search.js'
import { sampleOfItems } from './include/in-collection.js'

// Of the patterns that were found before one that was not, a failure shows this many.
const LAST_FOUND = 3

function howFar(patterns: readonly unknown[], found: number, where: string): Explanation {
  const sought = expected(patterns[found])
  if (found === 0) return { but: say`the first, ${sought}, is not there` }
  return { but: say`only ${found} of ${patterns.length} came in order: there is no ${sought} after ${where}` }
}

function inText(text: string, patterns: readonly unknown[]): Outcome {
  if (!patterns.every(isTextual))
    return doesNotApply(() => ({ but: ['a string can include only a string or a RegExp'] }))
  const hits: (() => Finding)[] = []
  let from = 0
  for (const part of patterns) {
    const hit = findIn(text, part, from)
    if (!hit) {
      return failure(() => {
        const earlier = findIn(text, part)
        const clue = earlier ? hitIn(text, part, earlier, 'is too early,') : nearMissIn(text, part)
        const findings = [...hits.slice(-LAST_FOUND).map((find) => find()), ...(clue ? [clue] : [])]
        return { ...howFar(patterns, hits.length, 'that'), findings, sample: clue ? undefined : sampleOfText(text) }
      })
    }
    hits.push(() => hitIn(text, part, hit))
    from = hit.end
  }
  return verdict(true, () => ({ findings: hits.slice(0, SHOWN).map((find) => find()) }))
}

const sureHit = ({ tally }: Search) => tally.matches.first[0]?.index

// A search ends at its first match, so any unknown item came before that.
const possibleHit = (search: Search) => search.tally.unknowns.first[0]?.index ?? sureHit(search)

/** Takes the earliest item for each pattern in turn, and gives the indexes of as many as are found. */
function follow(
  patterns: readonly unknown[],
  find: (turn: number, from: number) => MaybeAsync<number | undefined>,
): MaybeAsync<number[]> {
  const hits: number[] = []
  const take = (hit: number | undefined) => {
    if (hit !== undefined) hits.push(hit)
    return hit !== undefined
  }
  return after(
    inTurn(sequenceOf(patterns), (_, turn) => find(turn, (hits.at(-1) ?? -1) + 1), take),
    () => hits,
  )
}

function inItems(items: Items, patterns: readonly unknown[], expectation: Expectation): MaybeAsync<Outcome> {
  const searches: (Search & { readonly from: number })[] = []
  const surely = (turn: number, from: number) =>
    after(searchItems(items, patterns[turn], expectation, { from }), (search) => {
      searches.push({ ...search, from })
      return sureHit(search)
    })
  // No pattern is tried on an item twice, so this searches only the items before those that the first pass did.
  const possibly = (turn: number, from: number) => {
    const earlier = searches[turn]
    const among = earlier && Array.from({ length: earlier.from - from }, (_, offset) => from + offset)
    return after(
      searchItems(items, patterns[turn], expectation, among ? { among } : { from }),
      (search) => possibleHit(search) ?? (earlier && possibleHit(earlier)),
    )
  }
  return after(follow(patterns, surely), (hits) => {
    const failed = searches[hits.length]
    if (!failed) return verdict(true, () => ({ findings: hits.slice(0, SHOWN).map((at) => rowFor(items, at)) }))
    const isOneList = patterns.length === 1 && isArray(patterns[0]) && items.seen.length > 0
    if (isOneList && !items.seen.some(isObject))
      return neverThere('It was given one list. Write includeInOrder(...list).')
    const explain = () => explainMiss(items, patterns, hits, failed, expectation)
    if (searches.every(({ tally }) => tally.unknowns.count === 0)) return unlessBytes(items, patterns, failure(explain))
    return after(follow(patterns, possibly), (atBest) =>
      atBest.length < patterns.length ? failure(explain) : cannotTell(explain),
    )
  })
}

const rowFor = ({ seen }: Items, at: number): Finding => note([at], say`is ${inFull(seen[at])}`)

function explainMiss(
  items: Items,
  patterns: readonly unknown[],
  hits: readonly number[],
  search: Search,
  expectation: Expectation,
): Explanation {
  const last = hits.at(-1) ?? -1
  const rule = patternRule(patterns[hits.length])
  const taken = new Set(hits)
  const isUnusedMatch = (item: unknown, at: number) => !taken.has(at) && surelyMatches(rule, item, expectation)
  const earlier = items.seen.slice(0, Math.min(last + 1, EXAMINED)).findIndex(isUnusedMatch)
  const clue = earlier < 0 ? search.missing() : note([earlier], say`is ${inFull(items.seen[earlier])}, too early`)
  const found = hits.slice(-LAST_FOUND).map((at) => rowFor(items, at))
  const rest =
    clue.kind === 'missing' ? { findings: found, sample: sampleOfItems(items) } : { findings: [...found, clue] }
  return { ...howFar(patterns, hits.length, `[${last}]`), ...rest }
}

/**
 * A collection has an item for each pattern, in this order, with any others between them. A string has these
 * substrings, one after another.
 *
 * @example
 * expect(['begin', 'read', 'write a', 'commit']).to(includeInOrder('begin', /^write/, 'commit'))
 */
export function includeInOrder<const Patterns extends unknown[], Subject = unknown, Never extends never = never>(
  ...patterns: Patterns | ItemHint<Subject>[]
): Offering<
  Matcher<Iterable<unknown>, PatternTiming<Patterns[number]>, IfStrict<Claim<'sequence', Patterns>>>,
  Subject,
  Never
> {
  checkArity('includeInOrder(first, second)', checkPattern(patterns), 1, Infinity)
  return createMatcher(
    lookingInside({
      name: 'includeInOrder',
      verb: 'include in order',
      details: () => list(patterns),
      seeksText: true,
      judge(actual, expectation) {
        const subject = standingFor(actual)
        if (typeof subject === 'string') return inText(subject, patterns)
        const collection = collectionOf(subject)
        if (!collection) return wrongKind('a string or a collection')
        return neverAmong(collection, patterns) ?? inItems(itemsOf(collection, expectation), patterns, expectation)
      },
    }),
  )
}
