// Arithmetic over numbers, bigints and Dates that never coerces one kind of value into another.
import { isDate, isNumeric } from './kinds.js'

/**
 * The subject of the matchers of numbers.
 *
 * @example
 * const odd: Matcher<Numeric> = beOdd()
 * expect(3n).to(odd)
 */
export type Numeric = number | bigint

/** What can be measured: a difference of two Dates is in milliseconds. */
export type Quantity = Numeric | Date

/** What can be put in order. */
export type Ordered = Quantity | string

export type Scale = 'a number' | 'a Date' | 'a string'

/** Two values can be compared when they are on the same scale. */
export function scaleOf(value: unknown): Scale | undefined {
  if (isNumeric(value)) return 'a number'
  if (typeof value === 'string') return 'a string'
  return isDate(value) ? 'a Date' : undefined
}

/** A primitive that `<` compares rightly. */
export const magnitude = <Value>(value: Value | Date): Value | number =>
  typeof value === 'object' && isDate(value) ? value.getTime() : value

// Taken as the library loads, before a test can mock it.
const LoadedDate = Date

export const dateAt = (time: number): Date => new LoadedDate(time)

export const isWhole = (value: Numeric): boolean => typeof value === 'bigint' || Number.isInteger(value)

/** Exact for a bigint and any whole number. */
export function subtract(from: Numeric, amount: Numeric): Numeric {
  if (typeof from === 'number' && typeof amount === 'number') return from - amount
  return isWhole(from) && isWhole(amount) ? BigInt(from) - BigInt(amount) : Number(from) - Number(amount)
}

export const add = (to: Numeric, amount: Numeric): Numeric => subtract(to, -amount)

export const abs = (value: Numeric): Numeric => (value < 0 ? -value : value)

export const isSameAmount = (one: Numeric, other: Numeric): boolean => one >= other && one <= other

export const isInfinite = (value: Numeric): boolean => value === Infinity || value === -Infinity
