// Which values have an order, and how far apart two are. Nothing is coerced from one scale to another.
import {
  callMethod,
  hasMethod,
  isDate,
  isFunction,
  isIterable,
  isNumeric,
  isObject,
  isPlainObject,
  orElse,
  tagOf,
  type Fields,
} from '../basics.js'
import { classNameOf, classOf } from '../classes.js'
import { isDecimalClass, mayBeDecimal } from '../guesses.js'
import { standingFor, taughtReading } from '../kinds/taught.js'
import { compareAmounts, comparePrimitives, type Amount } from './amounts.js'
import { Exact } from './decimal.js'
import { dateAt, isWhole, type Numeric } from './numbers.js'

export type Scale = 'a number' | 'a Date' | 'a string'

/** Where a value lies. */
export interface Position {
  readonly scale: Scale
  /** An instant is in milliseconds. */
  readonly at: Amount | string
  /** The class that acts as the unit, if any, so that a duration is not compared with a temperature. */
  readonly unit?: unknown
}

/** A position from which a distance can be measured. */
export interface Measure extends Position {
  readonly at: Amount
}

const COMPARE = ['compareTo', 'comparedTo', 'cmp', 'compare']

function instantOf(value: Fields): Amount | undefined {
  if (isDate(value)) return value.getTime()
  if ('epochNanoseconds' in value && typeof value.epochNanoseconds === 'bigint')
    return new Exact(value.epochNanoseconds, -6)
  if (hasMethod(value, 'epochSecond') && hasMethod(value, 'nano'))
    return fromSeconds(callMethod(value, 'epochSecond'), callMethod(value, 'nano'))
  if (hasMethod(value, 'toEpochMilli')) return Number(callMethod(value, 'toEpochMilli'))
  if (!hasMethod(value, 'toDate') && !hasMethod(value, 'toJSDate')) return undefined
  return (
    fromSeconds(value.seconds, value.nanoseconds ?? value.nanos) ??
    numberFrom(value, 'toMillis') ??
    numberFrom(value, 'valueOf') ??
    timeOfDate(value)
  )
}

/** For a class that keeps an instant as whole seconds and nanoseconds, as those of js-joda, Firestore and Protobuf do. */
function fromSeconds(seconds: unknown, nanoseconds: unknown): Exact | undefined {
  if (!isNumeric(seconds) || !isNumeric(nanoseconds) || !isWhole(seconds) || !isWhole(nanoseconds)) return undefined
  return new Exact(BigInt(seconds) * 1_000_000_000n + BigInt(nanoseconds), -6)
}

/** A `toDate` that takes a time zone belongs to a calendar date, which is not an instant. */
function timeOfDate(value: Fields): number | undefined {
  const date = isFunction(value.toDate) && value.toDate.length === 0 && callMethod(value, 'toDate')
  return isDate(date) ? date.getTime() : undefined
}

function numberFrom(value: Fields, method: string): Numeric | undefined {
  const result = orElse(() => callMethod(value, method), undefined)
  return isNumeric(result) ? result : undefined
}

function decimalOf(value: Fields): Amount | undefined {
  const text = mayBeDecimal(value) ? orElse(() => String(value), '') : ''
  return /^(NaN|-?Infinity)$/.test(text) ? Number(text) : Exact.of(text)
}

function positionOfObject(value: Fields): Position | undefined {
  const taught = taughtReading(value)
  if (taught) {
    const position = positionOf(taught.value)
    return position && { ...position, unit: taught.owner }
  }
  if (isPlainObject(value) || isIterable(value) || tagOf(value) === 'Number' || tagOf(value) === 'BigInt')
    return undefined
  const instant = instantOf(value)
  if (instant !== undefined) return { scale: 'a Date', at: instant }
  const decimal = decimalOf(value)
  if (decimal !== undefined && isDecimalClass(value)) return { scale: 'a number', at: decimal }
  const at = decimal ?? numberFrom(value, 'valueOf')
  return at === undefined ? undefined : { scale: 'a number', at, unit: classOf(value) }
}

export function positionOf(value: unknown): Position | undefined {
  if (isNumeric(value)) return { scale: 'a number', at: value }
  if (typeof value === 'string') return { scale: 'a string', at: value }
  return isObject(value) ? positionOfObject(value) : undefined
}

export function measureOf(value: unknown): Measure | undefined {
  const position = positionOf(value)
  return position?.scale === 'a string' ? undefined : (position as Measure | undefined)
}

/** A value that is a plain size, as a tolerance must be. */
export function amountOf(value: unknown): Amount | undefined {
  const measure = measureOf(value)
  return measure?.scale === 'a number' ? measure.at : undefined
}

const isHeirOf = (type: unknown, other: unknown): boolean =>
  type === other || Object.prototype.isPrototypeOf.call(other, type as object)

export const areOnOneScale = (one: Position, other: Position): boolean =>
  one.scale === other.scale &&
  (!one.unit || !other.unit || isHeirOf(one.unit, other.unit) || isHeirOf(other.unit, one.unit))

/** Compares two values by their class's `compareTo` or similar method, or by a static `compare` as in Temporal. */
function ownOrder(one: unknown, other: unknown): number | undefined {
  if (!isObject(one) || !isObject(other) || isPlainObject(one) || isIterable(one)) return undefined
  const method = COMPARE.find((name) => hasMethod(one, name) && one[name] === other[name])
  const [type, otherType] = [classOf(one), classOf(other)] as [Fields, Fields]
  let result: unknown
  if (method) result = callMethod(one, method, other)
  else if (isFunction(type?.compare) && type.compare === otherType?.compare)
    result = callMethod(type, 'compare', one, other)
  // For NaN, bignumber.js gives null.
  return typeof result === 'number' ? result : undefined
}

/** Below zero, zero or above zero. NaN if either is NaN or an invalid date; undefined if they cannot be compared. */
export function orderOf(one: unknown, other: unknown): number | undefined {
  if (typeof one === 'number' && typeof other === 'number') return comparePrimitives(one, other)
  const [first, second] = [positionOf(one), positionOf(other)]
  if (first && second && !areOnOneScale(first, second)) return undefined
  const own = ownOrder(standingFor(one), standingFor(other))
  if (own !== undefined || !first || !second) return own
  if (typeof first.at === 'string' || typeof second.at === 'string')
    return comparePrimitives(String(first.at), String(second.at))
  return compareAmounts(first.at, second.at)
}

/** What a subject would have to be to be compared with a bound, in words. */
export function scaleAsWords(actual: unknown, bound: unknown): string {
  const scale = positionOf(bound)?.scale
  return scale && scale !== positionOf(actual)?.scale ? scale : `comparable with ${classNameOf(bound)}`
}

/** Copies a mutable ordered value, such as a Date, so that later changes cannot move it. */
export function pinned(value: unknown): unknown {
  if (!isObject(value) || taughtReading(value)) return value
  if (isDate(value)) return dateAt(value.getTime())
  return hasMethod(value, 'clone') && positionOf(value) ? callMethod(value, 'clone') : value
}

/** A value's position as a float, which is precise enough for sorting. */
export function roughPlaceOf(value: unknown): number | undefined {
  if (typeof value === 'number') return value
  const measure = measureOf(value)
  return measure && Number(String(measure.at))
}

/** Bounds from `low - margin` to `high + margin`, widened a little for rounding errors. */
export function spanBetween(low: unknown, high: unknown, margin = 0): { low: number; high: number } | undefined {
  const [least = NaN, most = NaN] = [roughPlaceOf(low), roughPlaceOf(high)]
  const slack = margin + 1e-12 * (Math.abs(least) + Math.abs(most) + margin)
  return Number.isFinite(slack) ? { low: least - slack, high: most + slack } : undefined
}
