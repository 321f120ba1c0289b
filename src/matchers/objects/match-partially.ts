import type { Recorded } from '../../typing/claims.js'
import { comparePartially } from '../../comparison/comparison.js'
import { isPartialRecord } from '../../comparison/partial.js'
import type { PartialPattern, Unrefused } from '../../typing/known-keys.js'
import { entriesOf } from '../../values/entries.js'
import {
  checkArity,
  checkPattern,
  checkedChains,
  createMatcher,
  expected,
  fieldsOf,
  hasProperty,
  isArray,
  isCollection,
  isMatcher,
  isObject,
  isPlainObject,
  isPrimitive,
  isStream,
  refuse,
  standingFor,
  tryProperty,
  wrongKind,
  type Claim,
  type Fields,
  type Matcher,
  type NoClaim,
  type Offering,
  type PatternTiming,
  type Rule,
  type Timing,
} from '../kit.js'
import { inAnyOrder } from '../support/any-order.js'

/**
 * What `matchPartially` gives.
 *
 * @example
 * const tagged: ShapeMatcher<object> = matchPartially({ tags: ['a', 'b'] })
 * expect({ id: 7, tags: ['b', 'a'] }).to(tagged.inAnyOrder())
 */
export interface ShapeMatcher<Subject, When extends Timing = 'sync', out Made = NoClaim> extends Matcher<
  Subject,
  When,
  Made
> {
  /**
   * Every list in the pattern matches in any order, at any depth. A nested matcher keeps its own rules.
   *
   * @example
   * expect([{ tags: ['b', 'a'] }, { tags: [] }]).to(match([{ tags: [] }, { tags: ['a', 'b'] }]).inAnyOrder())
   */
  inAnyOrder(): Matcher<Subject, When, Claim<'anyOrder', Made>>
}

const INDEXED_DEPTH = 3

/** The parts by which unordered pairing can index. A record among them is partial too, so it stands as a matcher. */
function requiredBy(pattern: Fields, depth: number): Fields {
  const parts = Object.keys(pattern).flatMap((key): [string, unknown][] => {
    const part = tryProperty(pattern, key)
    if (isMatcher(part) || (isPrimitive(part) && part !== undefined)) return [[key, part]]
    return depth > 0 && isPlainObject(part) && isPartialRecord(part)
      ? [[key, createMatcher(partialRule(part, depth - 1))]]
      : []
  })
  return Object.fromEntries(parts)
}

/** A collection that has none of the pattern's keys, which must have been meant for its items. */
function isOnlyItems(actual: unknown, pattern: object): boolean {
  const hasItems = isStream(actual) || (isCollection(standingFor(actual)) && !entriesOf(actual))
  return hasItems && !fieldsOf(pattern).some((key) => hasProperty(actual, key))
}

function partialRule(pattern: object, depth = INDEXED_DEPTH): Rule {
  return {
    name: 'matchPartially',
    verb: 'partially match',
    brief: 'partially match the pattern',
    details: () => expected(pattern),
    ...(isPlainObject(pattern) && { fields: requiredBy(pattern, depth) }),
    judge(actual, expectation) {
      if (isArray(pattern) && !isArray(standingFor(actual))) return wrongKind('an array')
      if (!isArray(pattern) && isOnlyItems(actual, pattern))
        return wrongKind('a record', 'For its items, write all(…) or include(…).')
      if (!isObject(actual)) return wrongKind('an object')
      return comparePartially(pattern, actual, expectation)
    },
  }
}

/**
 * The subject has what the pattern has, and may have more keys at any depth. Arrays keep their length and order.
 *
 * @example
 * const order = { id: 7, customer: { name: 'Ann', zip: '01234' }, lines: [{ sku: 'A', count: 2 }] }
 * expect(order).to(matchPartially({ customer: { zip: /^01/ }, lines: [{ sku: 'A' }] }))
 */
export function matchPartially<const Pattern extends object, Subject = unknown, Never extends never = never>(
  pattern: PartialPattern<Pattern, Subject>,
): Offering<
  ShapeMatcher<object, PatternTiming<Pattern>, Claim<'partial', Recorded<Unrefused<Pattern, Subject>>>>,
  Subject,
  Never
>
export function matchPartially(pattern: object | string): unknown {
  checkArity('matchPartially({ name: pattern })', arguments, 1)
  checkPattern(pattern)
  if (
    typeof pattern === 'string' ||
    (!isArray(pattern) && (isMatcher(pattern) || !isPartialRecord(pattern) || fieldsOf(pattern).length === 0))
  ) {
    refuse(
      'matchPartially needs an array, or an object with at least one key. Write matchPartially({ name: pattern }).',
    )
  }
  const how = { compare: comparePartially, extraKeys: true }
  return createMatcher(partialRule(pattern), checkedChains({ inAnyOrder: () => inAnyOrder(pattern, partialRule, how) }))
}
