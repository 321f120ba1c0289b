// What has an order, as the compiler sees it.
import type { Numeric } from '../values/order/numbers.js'

/**
 * A decimal of any package, or anything else whose `valueOf` is a number.
 *
 * @example
 * const five: NumberLike = 5
 * expect(five).to(beGreaterThan(4))
 */
export type NumberLike =
  | { toFixed(...args: never[]): string; plus(...args: never[]): unknown }
  | { toNumber(): number }
  | { readonly _bsontype: 'Decimal128' }
  | { valueOf(): number; readonly getTime?: undefined; readonly toDate?: undefined; readonly toJSDate?: undefined }

/**
 * A point in time, of any package.
 *
 * @example
 * const start: Instant = new Date(0)
 * expect(new Date(1)).to(beGreaterThan(start))
 */
export type Instant =
  Date | { toDate(): Date } | { toJSDate(): Date } | { toEpochMilli(): number } | { readonly epochNanoseconds: bigint }

/**
 * An instance that may have been given an order by `readAs`, which the compiler cannot know.
 *
 * @example
 * const late: Matcher<string | MaybeTaught> = beGreaterThan('m')
 * expect('z').to(late)
 */
export interface MaybeTaught {
  readonly '~mayBeTaught': true
}

/** What can be a bound. Any object may have an order of its own, or one from `readAs`, but for a list or a function. */
export type Ordered = Numeric | string | Date | Instance

export type Instance = object & { readonly concat?: undefined; readonly apply?: undefined; readonly then?: undefined }

/** What an amount of change, or a tolerance, can be. */
export type Magnitude = Numeric | (Instance & { readonly getTime?: undefined })

/**
 * What a bound is of one kind with: numbers with bigints and decimals, strings with strings, Dates with other instants.
 *
 * @example
 * const late: Matcher<ComparableTo<'m'>> = beGreaterThan('m')
 * expect('z').to(late)
 */
export type ComparableTo<Bound> = Bound extends Numeric
  ? Numeric
  : Bound extends string
    ? string
    : Bound extends Date
      ? Date
      : OrderedWith<Bound>

/**
 * Every subject that can be compared with a bound, those of other packages too.
 *
 * @example
 * const positive: Matcher<OrderedWith<number>> = beGreaterThan(0)
 * expect(1n).to(positive)
 */
export type OrderedWith<Bound> = Bound extends string
  ? string | MaybeTaught
  : Bound extends Instant
    ? Instant | MaybeTaught
    : Bound extends Numeric | NumberLike
      ? Numeric | NumberLike | MaybeTaught
      : Bound | Numeric | MaybeTaught
