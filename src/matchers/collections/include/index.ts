import type { PartHint } from '../../../typing/hints.js'
import { hasField, isDomNode, isMap } from '../../../values/basics.js'
import { attributesOf, entriesOf } from '../../../values/entries.js'
import { isRange } from '../../../values/order/range.js'
import { membersOf } from '../../../values/state/members.js'
import {
  after,
  checkArity,
  checkPattern,
  countAsWords,
  countChains,
  createMatcher,
  doesNotApply,
  either,
  isArray,
  isCollection,
  isCounted,
  isMatcher,
  isObject,
  isPlainObject,
  isStream,
  isTextual,
  joined,
  list,
  lookingInside,
  partByPart,
  propertyOf,
  read,
  refuse,
  standingFor,
  wrongKind,
  type Claim,
  type Count,
  type Counts,
  type Fields,
  type IfStrict,
  type Matcher,
  type MaybeAsync,
  type NoClaim,
  type Offering,
  type Outcome,
  type PatternTiming,
  type Stream,
  type Timing,
} from '../../kit.js'
import { judgeCover } from '../../numbers/cover.js'
import { inCollection } from './in-collection.js'
import { inEntries } from './in-entries.js'
import { inText } from './in-text.js'
import type { Sought } from './sought.js'

/**
 * What `include` gives.
 *
 * @example
 * const includeA: IncludeMatcher = include('a')
 * expect('banana').to(includeA.thrice())
 */
export interface IncludeMatcher<When extends Timing = 'sync', out Made = NoClaim>
  extends Matcher<string | object | Stream, When, Made>, Counts<IncludeMatcher<When, Made>> {}

function judgeInclusion(actual: unknown, sought: Sought): MaybeAsync<Outcome> {
  const subject = standingFor(actual)
  if (typeof subject === 'string') return inText(subject, sought)
  const { patterns, count, want } = sought
  const isCounting = isCounted(count)
  if (isRange(subject) && !isCounting) return judgeCover(subject, patterns, want, sought.expectation)
  if (isStream(subject) && !seeksAttributes(subject, patterns)) return inCollection(subject, sought)
  const isKeyed = isObject(subject) && (!isCollection(subject) || isKeyedCollection(subject, sought))
  if (!isKeyed && isCollection(subject)) {
    const mayBeAttributes = !isCounting && patterns.every((pattern) => namesAttributes(pattern, subject))
    return mayBeAttributes ? inItemsOrAttributes(subject, sought) : inCollection(subject, sought)
  }
  const entries = entriesOf(subject)
  if (!entries) return wrongKind('a collection, a string or an object that can be read')
  if (!isCounting) return inEntries(subject as Fields, entries, sought)
  return doesNotApply(() => ({
    but: ['only a string or a list can be counted in'],
    hint: ['Count among its keys or its values.'],
  }))
}

/** Every key of the pattern is a field or a getter that the user's class has beside its items. */
function namesAttributes(pattern: unknown, collection: object): boolean {
  if (isArray(collection) || !isPlainObject(pattern) || isMatcher(pattern)) return false
  const keys = Object.keys(pattern)
  const isAttribute = (key: string) => hasField(collection, key) || membersOf(collection).getters.has(key)
  return keys.length > 0 && keys.every(isAttribute) && !!read(collection as Fields).hasOwnState
}

/** Either may have been meant, so what is found in either counts. */
function inItemsOrAttributes(collection: Iterable<unknown>, sought: Sought): MaybeAsync<Outcome> {
  const subject = collection as unknown as Fields
  const { want } = sought
  // Applied twice, `want` gives back whether the patterns were found.
  const amongItems = after(inCollection(collection, sought), want)
  const amongAttributes = () => after(inEntries(subject, attributesOf(subject, read(subject)), sought), want)
  return after(either(amongItems, amongAttributes), want)
}

/** No chunk of a response or a file is a record, so a record is about the stream itself. */
const seeksAttributes = (stream: object, patterns: readonly unknown[]): boolean =>
  propertyOf(stream, 'readableObjectMode') === false &&
  patterns.every((pattern) => isPlainObject(pattern) && !isMatcher(pattern))

/** A map, or a record that can be iterated. The pairs of one that is no Map can be counted, as in any collection. */
function isKeyedCollection(subject: Fields, { patterns, count }: Sought): boolean {
  if (isArray(subject) || isDomNode(subject)) return false
  const { shape } = read(subject)
  if (shape !== 'map' && shape !== 'record') return false
  const seeksPairs = patterns.every((pattern) => isArray(pattern) || isMatcher(pattern))
  return isMap(subject) || !seeksPairs || (shape === 'map' && !isCounted(count))
}

function including<Result>(patterns: readonly unknown[], count: Count): Result {
  const [first] = patterns
  return createMatcher(
    lookingInside({
      name: 'include',
      verb: 'include',
      details: (negated) =>
        joined([list(patterns, negated ? 'or' : 'and'), isCounted(count) ? [countAsWords(count)] : []], ' '),
      ...(isPlainObject(first) && !isMatcher(first) && !isRange(first) && !isCounted(count) && { fields: first }),
      sought: patterns,
      seeksText: patterns.every(isTextual),
      ...partByPart((actual, want, expectation) => judgeInclusion(actual, { patterns, count, want, expectation })),
    }),
    countChains(count, (next) => {
      if (patterns.length > 1)
        refuse('A count needs one thing to count. Write include(a).twice().and(include(b).twice()).')
      return including(patterns, next)
    }),
  )
}

/**
 * Items of a collection, substrings of a string, or entries or keys of an object or a map. Negated, none of them.
 *
 * @example
 * expect([1, 2, 2]).to(include(2).twice())
 * expect({ id: 7, name: 'Ann' }).to(include({ name: /^A/ }))
 */
export function include<const Patterns extends unknown[], Subject = unknown, Never extends never = never>(
  ...patterns: Patterns | PartHint<Subject>[]
): Offering<IncludeMatcher<PatternTiming<Patterns[number]>, IfStrict<Claim<'include', Patterns>>>, Subject, Never> {
  checkArity('include(item)', patterns, 1, Infinity)
  return including(checkPattern(patterns), {})
}
