import { patternRule } from '../comparison/pattern.js'
import { checkArity } from '../core/arguments.js'
import { after, inTurn, sequenceOf, type MaybeAsync } from '../core/async.js'
import { collectionOf, itemsOf, type Items } from '../core/collection.js'
import { inDoubt } from '../core/doubt.js'
import { EXAMINED, SHOWN } from '../core/limits.js'
import type { Matcher, PatternTiming } from '../core/matcher.js'
import {
  note,
  unanswerable,
  verdict,
  wrongKind,
  type Explanation,
  type Finding,
  type Outcome,
} from '../core/outcome.js'
import { expected, inFull, list, say } from '../core/phrase.js'
import { judgeForMessage } from '../core/rule.js'
import { checkPattern } from '../core/scan.js'
import { isArray, isObject } from '../values/kinds.js'
import { isTextual } from '../values/regexp.js'
import { standingFor } from '../values/taught.js'
import { sampleOfItems } from './include/in-collection.js'
import { createMatcher } from './support/create.js'
import type { ItemHint, Offering } from './support/hints.js'
import { neverAmong, neverThere, unlessBytes } from './support/never-there.js'
import { searchItems, type Search } from './support/search.js'
import { findIn, hitIn, nearMissIn, sampleOfText } from './support/text-search.js'

// Of the patterns that were found before one that was not, a failure shows this many.
const LAST_FOUND = 3

function howFar(patterns: readonly unknown[], found: number, where: string): Explanation {
  const sought = expected(patterns[found])
  if (found === 0) return { but: say`the first, ${sought}, is not there` }
  return { but: say`only ${found} of ${patterns.length} came in order: there is no ${sought} after ${where}` }
}

function inText(text: string, patterns: readonly unknown[], negated: boolean): Outcome {
  if (!patterns.every(isTextual))
    return unanswerable(() => ({ but: ['a string can include only a string or a RegExp'] }))
  const hits: (() => Finding)[] = []
  let from = 0
  for (const part of patterns) {
    const hit = findIn(text, part, from)
    if (!hit) {
      return verdict(false, negated, () => {
        const earlier = findIn(text, part)
        const clue = earlier ? hitIn(text, part, earlier, 'is too early,') : nearMissIn(text, part)
        const findings = [...hits.slice(-LAST_FOUND).map((find) => find()), ...(clue ? [clue] : [])]
        return { ...howFar(patterns, hits.length, 'that'), findings, sample: clue ? undefined : sampleOfText(text) }
      })
    }
    hits.push(() => hitIn(text, part, hit))
    from = hit.end
  }
  return verdict(true, negated, () => ({ findings: hits.slice(0, SHOWN).map((find) => find()) }))
}

function inItems(items: Items, patterns: readonly unknown[], negated: boolean): MaybeAsync<Outcome> {
  const hits: number[] = []
  let failed: Search | undefined
  const rowFor = (at: number): Finding => note([at], say`is ${inFull(items.seen[at])}`)

  const explainMiss = (search: Search): Explanation => {
    const last = hits.at(-1) ?? -1
    const rule = patternRule(patterns[hits.length])
    const isUnusedMatch = (item: unknown, at: number) => !taken.has(at) && judgeForMessage(rule, item)?.held
    const taken = new Set(hits)
    const earlier = items.seen.slice(0, Math.min(last + 1, EXAMINED)).findIndex(isUnusedMatch)
    const clue = earlier < 0 ? search.missing() : note([earlier], say`is ${inFull(items.seen[earlier])}, too early`)
    const found = hits.slice(-LAST_FOUND).map(rowFor)
    const rest =
      clue.kind === 'missing' ? { findings: found, sample: sampleOfItems(items) } : { findings: [...found, clue] }
    return { ...howFar(patterns, hits.length, `[${last}]`), ...rest }
  }

  const searched = inTurn(
    sequenceOf(patterns),
    (pattern) => searchItems(items, pattern, { from: (hits.at(-1) ?? -1) + 1 }),
    (search) => {
      if (search.times > 0) hits.push(search.index)
      else failed = search
      return !failed
    },
  )
  return after(searched, () => {
    const search = failed
    if (!search) return verdict(true, negated, () => ({ findings: hits.slice(0, SHOWN).map(rowFor) }))
    const isOneList = patterns.length === 1 && isArray(patterns[0]) && items.seen.length > 0
    if (isOneList && !items.seen.some(isObject))
      return neverThere('It was given one list. Write includeInOrder(...list).')
    const explain = () => explainMiss(search)
    return unlessBytes(items, patterns, search.doubt ? inDoubt(explain) : verdict(false, negated, explain))
  })
}

/**
 * A collection has an item for each pattern, in this order, with any others between them. A string has these
 * substrings, one after another.
 *
 * @example
 * expect(['begin', 'read', 'write a', 'commit']).to(includeInOrder('begin', /^write/, 'commit'))
 */
export function includeInOrder<Patterns extends unknown[], Subject = unknown, Never extends never = never>(
  ...patterns: Patterns | ItemHint<Subject>[]
): Offering<Matcher<Iterable<unknown>, PatternTiming<Patterns[number]>>, Subject, Never> {
  checkArity('includeInOrder(first, second)', checkPattern(patterns), 1, Infinity)
  return createMatcher({
    name: 'includeInOrder',
    verb: 'include in order',
    details: () => list(patterns),
    judge(actual, negated) {
      const subject = standingFor(actual)
      if (typeof subject === 'string') return inText(subject, patterns, negated)
      const collection = collectionOf(subject)
      if (!collection) return wrongKind('a string or a collection')
      return neverAmong(collection, patterns) ?? inItems(itemsOf(collection), patterns, negated)
    },
  })
}
