// Arithmetic on numbers, bigints and decimals together. Where one is a decimal, nothing is rounded through a float.
import { Exact } from './decimal.js'
import { isNumeric } from '../basics.js'
import { isInfinite, subtract, type Numeric } from './numbers.js'

export type Amount = Numeric | Exact

/** Both as decimals, if either is one and neither is NaN or infinite. */
function asDecimals(one: Amount, other: Amount): [Exact, Exact] | undefined {
  if (isNumeric(one) && isNumeric(other)) return undefined
  const [first, second] = [Exact.of(one), Exact.of(other)]
  return first && second && [first, second]
}

/** A decimal gets here only beside NaN or an infinity, where its exact value does not matter. */
const orZero = (amount: Amount): Numeric => (isNumeric(amount) ? amount : 0)

export function difference(from: Amount, amount: Amount): Amount {
  const decimals = asDecimals(from, amount)
  return decimals ? decimals[0].plus(decimals[1].negated()) : subtract(orZero(from), orZero(amount))
}

export const sum = (to: Amount, amount: Amount): Amount =>
  difference(to, isNumeric(amount) ? -amount : amount.negated())

export const sizeOf = (amount: Amount): Amount => {
  if (isNumeric(amount)) return amount < 0 ? -amount : amount
  return amount.digits < 0n ? amount.negated() : amount
}

/** Below zero, zero or above zero; NaN if either is NaN. */
export function compareAmounts(one: Amount, other: Amount): number {
  const decimals = asDecimals(one, other)
  if (decimals) return comparePrimitives(decimals[0].plus(decimals[1].negated()).digits, 0n)
  return comparePrimitives(orZero(one), orZero(other))
}

export function comparePrimitives(one: Numeric | string, other: Numeric | string): number {
  if (one < other) return -1
  if (one > other) return 1
  return one >= other ? 0 : NaN
}

export const isInfiniteAmount = (amount: Amount): boolean => isNumeric(amount) && isInfinite(amount)
