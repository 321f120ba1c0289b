import { checkArity } from '../core/arguments.js'
import { after, type MaybeAsync } from '../core/async.js'
import { itemsOf } from '../core/collection.js'
import {
  countAsWords,
  countChains,
  fitsCount,
  isCountSettled,
  isCounted,
  timesAsWords,
  type Count,
  type Counts,
} from '../core/counts.js'
import { refuse } from '../core/errors.js'
import type { Matcher, PatternTiming, Timing } from '../core/matcher.js'
import { note, unanswerable, verdict, wrongKind, type Outcome } from '../core/outcome.js'
import { expected, joined, list, received, say } from '../core/phrase.js'
import { isMatcher, requiredFields } from '../core/recognise.js'
import { checkPattern } from '../core/scan.js'
import { isArray, isCollection, isObject, isPlainObject, isRegExp, isTypedArray, tagOf } from '../values/kinds.js'
import { statelessCopy } from '../values/regexp.js'
import { createMatcher } from './support/create.js'
import { includesEntries, isKeyed } from './support/entries.js'
import { searchItems } from './support/search.js'
import { forEveryPart } from './support/several.js'

/**
 * What `include` gives.
 *
 * @example
 * const includeA: IncludeMatcher = include('a')
 * expect('banana').to(includeA.thrice())
 */
export interface IncludeMatcher<When extends Timing = 'sync'>
  extends Matcher<string | object, When>, Counts<IncludeMatcher<When>> {}

const countVerdict = (count: Count, times: number, negated: boolean, isAll: boolean): Outcome =>
  verdict(fitsCount(count, times), negated, () => ({
    but: say`it is there ${isAll ? '' : 'at least '}${timesAsWords(times)}`,
  }))

function timesIn(text: string, part: string | RegExp): number {
  if (part === '') refuse('The empty string cannot be counted. Give include() the text to count.')
  let times = 0
  if (isRegExp(part)) for (const matches = text.matchAll(statelessCopy(part, 'g')); !matches.next().done;) times++
  else for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) times++
  return times
}

function inString(text: string, patterns: readonly unknown[], count: Count, negated: boolean): MaybeAsync<Outcome> {
  const parts = patterns.filter((pattern) => typeof pattern === 'string' || isRegExp(pattern))
  if (parts.length < patterns.length)
    return unanswerable(() => ({ but: ['a string can include only a string or a RegExp'] }))
  if (isCounted(count)) return countVerdict(count, timesIn(text, parts[0] ?? ''), negated, true)
  const indexOf = (part: string | RegExp) => (isRegExp(part) ? text.search(statelessCopy(part)) : text.indexOf(part))
  if (parts.length === 1 && !negated) return verdict(indexOf(parts[0] ?? '') >= 0, false)
  return forEveryPart(parts, (part) => {
    const index = indexOf(part)
    const found = index >= 0
    if (found !== negated) return undefined
    return () =>
      negated
        ? note([], say`${expected(part)} is at index ${index}`)
        : { kind: 'missing', path: [], expected: part, times: 1 }
  })
}

function inCollection(collection: Iterable<unknown>, patterns: readonly unknown[], count: Count, negated: boolean) {
  const items = itemsOf(collection)
  if (isCounted(count)) {
    const isEnough = (times: number) => !!items.lazy && isCountSettled(count, times)
    return after(searchItems(items, patterns[0], isEnough), ({ times }) =>
      countVerdict(count, times, negated, !isEnough(times)),
    )
  }
  return forEveryPart(patterns, (pattern) =>
    after(
      searchItems(items, pattern, (times) => times > 0),
      ({ times, index, missing }) => {
        const found = times > 0
        if (found !== negated) return undefined
        return negated ? () => note([index], say`is ${received(items.seen[index])}`) : missing
      },
    ),
  )
}

const PAIRS = ['Headers', 'URLSearchParams', 'FormData']

/** What to write instead, when a search is bound to find nothing, so that its negation would always pass. */
function neverFoundIn(actual: unknown, patterns: readonly unknown[]): string | undefined {
  const isText = (pattern: unknown) => typeof pattern === 'string' || isRegExp(pattern)
  if (isTypedArray(actual) && patterns.some((pattern) => isText(pattern) || isCollection(pattern))) {
    return 'Its items are numbers. To search its text, write expect(buffer.toString()).'
  }
  if (isPlainObject(actual) && patterns.some((pattern) => isArray(pattern) || requiredFields(pattern))) {
    return "An object's keys are strings. Write include('a', 'b') for keys, or include({ a: 1 }) for entries."
  }
  if (PAIRS.includes(tagOf(actual)) && patterns.some((pattern) => isText(pattern) || isKeyed(pattern))) {
    return 'Its items are [name, value] pairs. To search by name, write expect(new Map(pairs)).'
  }
  return undefined
}

function including<When extends Timing>(patterns: readonly unknown[], count: Count): IncludeMatcher<When> {
  const [first] = patterns
  return createMatcher(
    {
      name: 'include',
      verb: 'include',
      details: (negated) =>
        joined([list(patterns, negated ? 'or' : 'and'), isCounted(count) ? [countAsWords(count)] : []], ' '),
      ...(isPlainObject(first) && !isMatcher(first) && !isCounted(count) && { fields: first }),
      judge(actual, negated) {
        if (typeof actual === 'string') return inString(actual, patterns, count, negated)
        const advice = neverFoundIn(actual, patterns)
        if (advice) return unanswerable(() => ({ but: ['nothing of that kind can be in it'], hint: [advice] }))
        if (isKeyed(actual)) {
          if (isCounted(count))
            return unanswerable(() => ({
              but: ['only a string or a list can be counted in'],
              hint: ['Count among its keys or its values.'],
            }))
          return includesEntries(actual, patterns, negated)
        }
        if (isCollection(actual)) return inCollection(actual, patterns, count, negated)
        const hint = isObject(actual) ? 'For an instance of a class, write haveAttributes({ … }).' : undefined
        return wrongKind('a collection, a string, a plain object or a Map', hint)
      },
    },
    countChains(count, (next) => {
      if (patterns.length > 1)
        refuse('A count needs one thing to count. Write include(a).twice().and(include(b).twice()).')
      return including(patterns, next)
    }),
  )
}

/**
 * Items of a collection, substrings of a string, or entries or keys of a plain object or Map. Negated, none of them.
 *
 * @example
 * expect([1, 2, 2]).to(include(2).twice())
 * expect({ id: 7, name: 'Ann' }).to(include({ name: /^A/ }))
 */
export function include<Patterns extends unknown[]>(
  ...patterns: Patterns
): IncludeMatcher<PatternTiming<Patterns[number]>> {
  checkArity('include(item)', patterns, 1, Infinity)
  return including(checkPattern(patterns), {})
}
