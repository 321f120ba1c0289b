// Arithmetic over numbers and bigints.

/**
 * The subject of the matchers of numbers.
 *
 * @example
 * const odd: Matcher<Numeric> = beOdd()
 * expect(3n).to(odd)
 */
export type Numeric = number | bigint

// Taken as the library loads, before a test can mock it.
const LoadedDate = Date

export const dateAt = (time: number): Date => new LoadedDate(time)

export const isWhole = (value: Numeric): boolean => typeof value === 'bigint' || Number.isInteger(value)

/** Exact for a bigint and any whole number. */
export function subtract(from: Numeric, amount: Numeric): Numeric {
  if (typeof from === 'number' && typeof amount === 'number') return from - amount
  return isWhole(from) && isWhole(amount) ? BigInt(from) - BigInt(amount) : Number(from) - Number(amount)
}

export const isInfinite = (value: Numeric): boolean => value === Infinity || value === -Infinity
