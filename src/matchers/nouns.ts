// RSpec's noun aliases: the same matchers, under names that read well inside a pattern and in its messages.
import { beWithin } from './numbers/be-within.js'
import { beBetween, beGreaterThan, beLessThan } from './numbers/comparisons.js'
import { containExactly, matchArray } from './collections/contain-exactly.js'
import { cover } from './numbers/cover.js'
import { eq } from './objects/equality.js'
import { haveAttributes } from './objects/have-attributes.js'
import { include } from './collections/include/index.js'
import { match } from './objects/match.js'
import { respondTo } from './objects/respond-to.js'
import { satisfy } from './predicates/satisfy.js'
import { endWith, startWith } from './collections/start-and-end.js'
import { alias, participle } from './support/adapt.js'
import { beFalsy, beNil, beTruthy } from './predicates/truthiness.js'
import { beA, beInstanceOf } from './objects/classes.js'

/**
 * `startWith` as a noun.
 *
 * @example
 * expect(['ab']).to(match([aStringStartingWith('a')]))
 */
export const aStringStartingWith = alias('aStringStartingWith', startWith)

/**
 * `endWith` as a noun.
 *
 * @example
 * expect(['ab']).to(match([aStringEndingWith('b')]))
 */
export const aStringEndingWith = alias('aStringEndingWith', endWith)

/**
 * `include` as a noun.
 *
 * @example
 * expect(['abc']).to(match([aStringIncluding('b')]))
 */
export const aStringIncluding = alias('aStringIncluding', include)

/**
 * `match` as a noun.
 *
 * @example
 * expect(['ab']).to(match([aStringMatching(/b$/)]))
 */
export const aStringMatching = alias('aStringMatching', match)

/**
 * `include` as a noun.
 *
 * @example
 * expect([{ a: 1, b: 2 }]).to(match([aHashIncluding({ a: 1 })]))
 */
export const aHashIncluding = alias('aHashIncluding', include)

/**
 * `include` as a noun.
 *
 * @example
 * expect([{ a: 1, b: 2 }]).to(match([anObjectIncluding({ a: 1 })]))
 */
export const anObjectIncluding = alias('anObjectIncluding', include)

/**
 * `include` as a noun.
 *
 * @example
 * expect([[1, 2]]).to(match([aCollectionIncluding(2)]))
 */
export const aCollectionIncluding = alias('aCollectionIncluding', include)

/**
 * `containExactly` as a noun.
 *
 * @example
 * expect([[1, 2]]).to(match([aCollectionContainingExactly(2, 1)]))
 */
export const aCollectionContainingExactly = alias('aCollectionContainingExactly', containExactly)

/**
 * `startWith` as a noun.
 *
 * @example
 * expect([[1, 2]]).to(match([aCollectionStartingWith(1)]))
 */
export const aCollectionStartingWith = alias('aCollectionStartingWith', startWith)

/**
 * `endWith` as a noun.
 *
 * @example
 * expect([[1, 2]]).to(match([aCollectionEndingWith(2)]))
 */
export const aCollectionEndingWith = alias('aCollectionEndingWith', endWith)

/**
 * `matchArray` as a noun.
 *
 * @example
 * expect([[1, 2]]).to(match([anArrayMatching([2, 1])]))
 */
export const anArrayMatching = alias('anArrayMatching', matchArray)

/**
 * `haveAttributes` as a noun.
 *
 * @example
 * expect([new Set([1])]).to(match([anObjectHavingAttributes({ size: 1 })]))
 */
export const anObjectHavingAttributes = alias('anObjectHavingAttributes', haveAttributes)

/**
 * `match` as a noun.
 *
 * @example
 * expect([{ id: 7 }]).to(match([anObjectMatching({ id: Number })]))
 */
export const anObjectMatching = alias('anObjectMatching', match)

/**
 * `satisfy` as a noun.
 *
 * @example
 * expect([4]).to(match([anObjectSatisfying((n: number) => n > 3)]))
 */
export const anObjectSatisfying = alias('anObjectSatisfying', satisfy)

/**
 * `respondTo` as a noun.
 *
 * @example
 * expect([[]]).to(match([anObjectRespondingTo('push')]))
 */
export const anObjectRespondingTo = alias('anObjectRespondingTo', respondTo)

/**
 * `eq` as a noun.
 *
 * @example
 * expect([{ id: 7 }]).to(match([anObjectEqTo({ id: 7 })]))
 */
export const anObjectEqTo = alias('anObjectEqTo', eq, 'an object equal to')

/**
 * `beWithin` as a noun.
 *
 * @example
 * expect([3.14]).to(match([aValueWithin(0.1).of(3.1)]))
 */
export const aValueWithin = alias('aValueWithin', beWithin)

/**
 * `beBetween` as a noun.
 *
 * @example
 * expect([2]).to(match([aValueBetween(1, 3)]))
 */
export const aValueBetween = alias('aValueBetween', beBetween)

/**
 * `beGreaterThan` as a noun.
 *
 * @example
 * expect([2]).to(match([aValueGreaterThan(1)]))
 */
export const aValueGreaterThan = alias('aValueGreaterThan', beGreaterThan)

/**
 * `beLessThan` as a noun.
 *
 * @example
 * expect([2]).to(match([aValueLessThan(3)]))
 */
export const aValueLessThan = alias('aValueLessThan', beLessThan)

/**
 * `beNil` as a noun.
 *
 * @example
 * expect([null]).to(match([aNilValue()]))
 */
export const aNilValue = alias('aNilValue', beNil)

/**
 * `beTruthy` as a noun.
 *
 * @example
 * expect([1]).to(match([aTruthyValue()]))
 */
export const aTruthyValue = alias('aTruthyValue', beTruthy)

/**
 * `beFalsy` as a noun.
 *
 * @example
 * expect([0]).to(match([aFalsyValue()]))
 */
export const aFalsyValue = alias('aFalsyValue', beFalsy)

/**
 * `beA` as a noun.
 *
 * @example
 * expect([new RangeError()]).to(match([aKindOf(Error)]))
 */
export const aKindOf = alias('aKindOf', beA)

/**
 * `beInstanceOf` as a noun.
 *
 * @example
 * expect([new Date()]).to(match([anInstanceOf(Date)]))
 */
export const anInstanceOf = alias('anInstanceOf', beInstanceOf)

/**
 * `cover` as a noun.
 *
 * @example
 * expect([range(1, 5)]).to(match([aRangeCovering(3)]))
 */
export const aRangeCovering = alias('aRangeCovering', cover)

/**
 * `include`, to read well inside a pattern.
 *
 * @example
 * expect([[1, 2]]).to(match([including(2)]))
 */
export const including = participle('including', include)

/**
 * `match`, to read well inside a pattern.
 *
 * @example
 * expect(['ab']).to(match([matching(/b$/)]))
 */
export const matching = participle('matching', match)

/**
 * `haveAttributes`, to read well inside a pattern.
 *
 * @example
 * expect([new Set([1])]).to(match([havingAttributes({ size: 1 })]))
 */
export const havingAttributes = participle('havingAttributes', haveAttributes)

/**
 * `startWith`, to read well inside a pattern.
 *
 * @example
 * expect(['ab']).to(match([startingWith('a')]))
 */
export const startingWith = participle('startingWith', startWith)

/**
 * `endWith`, to read well inside a pattern.
 *
 * @example
 * expect(['ab']).to(match([endingWith('b')]))
 */
export const endingWith = participle('endingWith', endWith)
