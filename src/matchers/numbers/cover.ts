import { reversedBounds, unordered } from '../../comparison/slips.js'
import type { ComparableTo, Ordered } from '../../typing/ordered.js'
import type { Numeric } from '../../values/order/numbers.js'
import { orderOf, pinned } from '../../values/order/order.js'
import { RANGE, isRange } from '../../values/order/range.js'
import { PRINTED_AS } from '../../verdict/phrase.js'
import { unlessSlip } from '../../verdict/strict.js'
import {
  after,
  cannotTell,
  checkArity,
  checkOptions,
  createMatcher,
  doesNotApply,
  expected,
  forEveryPart,
  found,
  isFunction,
  isObject,
  list,
  note,
  partByPart,
  print,
  propertyOf,
  received,
  refuse,
  say,
  wrongKind,
  type Expectation,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type Want,
} from '../kit.js'
import { checkBounds } from './comparisons.js'

/**
 * What `range` gives, for `cover`.
 *
 * @example
 * const digits: Range<number | bigint> = range(0, 9)
 * expect(digits).to(cover(5))
 */
export interface Range<Bound = Numeric | Date | string> {
  readonly low: Bound
  readonly high: Bound
  /** Whether `high` is left out. */
  readonly exclusive: boolean
  covers(value: Bound): boolean
}

type Covering = { covers(value: never): unknown } | { contains(value: never): unknown }

/**
 * The values from `low` to `high`, as a subject for `cover` or as a pattern. With `exclusive`, `high` is left out, as in Ruby's `1...5`.
 *
 * @example
 * expect(range(1, 5, { exclusive: true })).not.to(cover(5))
 */
export function range<Bound extends Ordered>(
  low: Bound,
  high: ComparableTo<Bound>,
  options?: { exclusive?: boolean },
): Range<ComparableTo<Bound>> {
  checkBounds('range', low, high)
  const { exclusive = false } = checkOptions('range', options, ['exclusive'])
  if (typeof exclusive !== 'boolean') refuse('range takes { exclusive: true } or { exclusive: false }.')
  const [least, most] = [pinned(low), pinned(high)]
  const covers = (value: unknown) => {
    const [fromLow = NaN, fromHigh = NaN] = [orderOf(value, least), orderOf(value, most)]
    return fromLow >= 0 && (exclusive ? fromHigh < 0 : fromHigh <= 0)
  }
  // Only the bounds are enumerable, so that two ranges with the same bounds are equal.
  const value = Object.defineProperties(
    { low, high, exclusive },
    {
      covers: { value: covers },
      [RANGE]: { value: true },
      [PRINTED_AS]: { get: () => `range(${print(low)}, ${print(high)}${exclusive ? ', { exclusive: true }' : ''})` },
    },
  )
  return Object.freeze(value) as unknown as Range<ComparableTo<Bound>>
}

export function judgeCover(
  actual: unknown,
  values: readonly unknown[],
  want: Want,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const name = ['covers', 'contains'].find((it) => isObject(actual) && isFunction(actual[it]))
  if (!name) return wrongKind('a range, and has no covers or contains method')
  const foreign = isRange(actual) ? values.filter((value) => orderOf(value, actual.low) === undefined) : []
  if (foreign.length > 0)
    return doesNotApply(() => ({ but: say`its bounds cannot be compared with ${list(foreign, 'or')}` }))
  const covers = propertyOf(actual, name) as (value: unknown) => unknown
  return forEveryPart(values, want, (value) =>
    after(covers.call(actual, value), (answer) =>
      typeof answer === 'boolean'
        ? unlessSlip(
            found(answer, () => note([], say`${expected(value)} is ${answer ? '' : 'not '}covered`)),
            expectation,
            () => (isRange(actual) ? reversedBounds(actual.low, actual.high) : undefined) ?? unordered(value),
          )
        : cannotTell(() => ({
            findings: [note([], say`${name}(${expected(value)}) gave ${received(answer)}, not true or false`)],
          })),
    ),
  )
}

/**
 * A `range`, or anything with a `covers` or `contains` method, covers every value. Negated, it covers none of them.
 *
 * @example
 * expect(range(1, 10)).to(cover(4, 6.5))
 */
export function cover(...values: unknown[]): Matcher<Covering> {
  checkArity('cover(value)', values, 1, Infinity)
  return createMatcher({
    name: 'cover',
    verb: 'cover',
    details: (negated) => list(values, negated ? 'or' : 'and'),
    ...partByPart((actual, want, expectation) => judgeCover(actual, values, want, expectation)),
  })
}
