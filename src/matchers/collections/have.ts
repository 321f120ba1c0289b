import { isCut } from '../../report/subject.js'
import type { Itemised } from '../../subjects/collection.js'
import type { Unfinished } from '../../typing/compile-errors.js'
import type { IsAny } from '../../typing/matcher.js'
import { LIMITS } from '../../usage/limits.js'
import { checkCount } from '../../verdict/counts.js'
import {
  SHOWN,
  after,
  checkArity,
  collectionOf,
  createMatcher,
  doesNotApply,
  fitsCount,
  hasProperty,
  inFull,
  isArray,
  isCollection,
  isFunction,
  isObject,
  isStream,
  itemsOf,
  note,
  plural,
  propertyOf,
  reaching,
  received,
  refuse,
  say,
  sequenceOf,
  unfinished,
  verdict,
  wrongKind,
  type Collection,
  type Count,
  type Expectation,
  type Explanation,
  type Items,
  type Matcher,
  type MaybeAsync,
  type MemberResult,
  type Outcome,
  type Rule,
  type TimingOf,
} from '../kit.js'

type TimingOfReading<Member> = TimingOf<
  IsAny<Member> extends true ? Member : Member extends AsyncIterable<unknown> ? Promise<unknown> : Member
>

/**
 * What `have` and its kin give. It needs `.items()` or `.of(name)` to be a matcher.
 *
 * @example
 * const haveTwo: Have = have(2)
 * expect(['a', 'b']).to(haveTwo.items())
 */
export interface Have extends Unfinished<'add .items() or .of(name)'> {
  /** The subject is the collection. */
  items(): Matcher<Collection>
  /** The subject's property or method of this name gives the collection. */
  of<Subject = unknown, Name extends string = string>(
    name: Name | (keyof NoInfer<Subject> & string),
  ): Matcher<Subject, TimingOfReading<MemberResult<Subject, Name>>>
}

/** A list of records that is too long for one line gets a row for each. */
function explainItems(items: readonly unknown[]): Explanation {
  if (!isObject(items[0]) || !isCut(items)) return { sample: say`the items are ${inFull(items)}` }
  const findings = items.slice(0, SHOWN).map((item, index) => note([index], inFull(item)))
  return { findings, more: items.length - findings.length }
}

function judgeSize(collection: Itemised, count: Count, expectation: Expectation): MaybeAsync<Outcome> {
  // An array tells its length without being gone through, so it may be all holes.
  const isShort = isArray(collection) && collection.length <= LIMITS.arrayLength
  const items: Items = isShort ? sequenceOf(collection) : itemsOf(collection, expectation)
  const decisive = count.most ?? (count.least ?? 0) - 1
  return reaching(items, decisive, () => {
    const mayHaveMore = items.has(decisive) && items.lazy
    const size = items.seen.length
    return verdict(fitsCount(count, size), () => ({
      but: say`it has ${mayHaveMore ? 'at least ' : ''}${received(size)}`,
      ...explainItems(items.seen),
    }))
  })
}

function judgeMember(actual: unknown, name: string, count: Count, expectation: Expectation): MaybeAsync<Outcome> {
  if (!hasProperty(actual, name)) return doesNotApply(() => ({ but: say`it has no property or method named ${name}` }))
  const member = propertyOf(actual, name)
  return after(isFunction(member) ? member.call(actual) : member, (collection) =>
    isCollection(collection) || isStream(collection)
      ? judgeSize(collection, count, expectation)
      : doesNotApply(() => ({ but: say`${name} is ${received(collection)}, which is not a collection` })),
  )
}

function sized(name: string, verb: string, size: number, count: Count): Have {
  checkCount(name, size)
  const finish = (what: string, judge: Rule['judge']) => createMatcher({ name, verb, details: () => [what], judge })
  return unfinished(
    name,
    verb,
    `${name}(${size}) is unfinished. Write ${name}(${size}).items() or ${name}(${size}).of('players').`,
    {
      items: () =>
        finish(plural(size, 'item'), (actual, expectation) => {
          const collection = collectionOf(actual)
          return collection ? judgeSize(collection, count, expectation) : wrongKind('a collection')
        }),
      of(member: string) {
        if (typeof member !== 'string')
          refuse(`.of() needs the name of a property or method, as in ${name}(${size}).of('players').`)
        return finish(`${size} ${member}`, (actual, expectation) => judgeMember(actual, member, count, expectation))
      },
    },
  )
}

/**
 * A collection has this many items.
 *
 * @example
 * expect(new Set([1, 2, 3])).to(have(3).items())
 * expect({ players: ['Ann', 'Bo'] }).to(have(2).of('players'))
 */
export function have(size: number): Have {
  checkArity("have(n).items() or have(n).of('players')", arguments, 0, 1)
  return sized('have', 'have', size, { least: size, most: size })
}

/**
 * The same as `have`.
 *
 * @example
 * expect([1, 2]).to(haveExactly(2).items())
 */
export function haveExactly(size: number): Have {
  checkArity("haveExactly(n).items() or haveExactly(n).of('players')", arguments, 0, 1)
  return sized('haveExactly', 'have exactly', size, { least: size, most: size })
}

/**
 * A collection has this many items or more.
 *
 * @example
 * expect([1, 2, 3]).to(haveAtLeast(2).items())
 */
export function haveAtLeast(size: number): Have {
  checkArity("haveAtLeast(n).items() or haveAtLeast(n).of('players')", arguments, 0, 1)
  return sized('haveAtLeast', 'have at least', size, { least: size })
}

/**
 * A collection has this many items or fewer.
 *
 * @example
 * expect([1]).to(haveAtMost(2).items())
 */
export function haveAtMost(size: number): Have {
  checkArity("haveAtMost(n).items() or haveAtMost(n).of('players')", arguments, 0, 1)
  return sized('haveAtMost', 'have at most', size, { most: size })
}
