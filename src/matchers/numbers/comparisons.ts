import { reversedBounds, unordered } from '../../comparison/slips.js'
import type { Ordered, OrderedWith } from '../../typing/ordered.js'
import { isRecord } from '../../values/basics.js'
import { orderOf, pinned, scaleAsWords, spanBetween } from '../../values/order/order.js'
import { unlessSlip } from '../../verdict/strict.js'
import {
  NO,
  checkArity,
  checkedChains,
  createMatcher,
  expected,
  isPlainObject,
  nameAsWords,
  print,
  refuse,
  say,
  verdict,
  wrongKind,
  type Matcher,
  type Outcome,
} from '../kit.js'

const NO_ORDER = 'For a class with no order of its own, write readAs(Class, (value) => …).'

const isInOrderWith = (one: unknown, other: unknown): boolean => !Number.isNaN(orderOf(one, other) ?? NaN)

/** Refuses bounds that have no order, or are not of one kind. */
export function checkBounds(name: string, ...bounds: unknown[]): void {
  if (bounds.every((bound) => isInOrderWith(bound, bounds[0]))) return
  const wanted =
    bounds.length > 1 ? 'two numbers, two strings or two valid Dates' : 'a number, a string or a valid Date'
  const advice = bounds.some(isOrderless) ? ` ${NO_ORDER}` : ''
  refuse(`${name} needs ${wanted}, but got ${bounds.map((bound) => print(bound)).join(' and ')}.${advice}`)
}

const isOrderless = (value: unknown): boolean =>
  isRecord(value) && !isPlainObject(value) && orderOf(value, value) === undefined

/** @param test Is given a number that is below zero for a subject below the bound, and so on. */
function comparison<Result>(
  name: string,
  bound: unknown,
  args: ArrayLike<unknown>,
  test: (order: number) => boolean,
): Result {
  checkArity(`${name}(bound)`, args, 0, 1)
  checkBounds(name, bound)
  const limit = pinned(bound)
  return createMatcher({
    name,
    verb: name.endsWith('Equal') ? `${nameAsWords(name)} to` : nameAsWords(name),
    details: () => expected(limit),
    judge(actual, expectation) {
      const order = orderOf(actual, limit)
      if (order === undefined) return notComparable(actual, limit)
      return Number.isNaN(order) ? unlessSlip(NO, expectation, () => unordered(actual)) : verdict(test(order))
    },
  })
}

export function notComparable(actual: unknown, bound: unknown): Outcome {
  return wrongKind(scaleAsWords(actual, bound), isOrderless(actual) ? NO_ORDER : undefined)
}

/**
 * Above the bound. It compares numbers and decimals, strings, or dates, and coerces nothing.
 *
 * @example
 * expect(5).to(beGreaterThan(4))
 */
export function beGreaterThan<Bound extends Ordered>(bound: Bound): Matcher<OrderedWith<Bound>> {
  return comparison('beGreaterThan', bound, arguments, (order) => order > 0)
}

/**
 * At or above the bound. It compares numbers and decimals, strings, or dates, and coerces nothing.
 *
 * @example
 * expect(5n).to(beGreaterThanOrEqual(5))
 */
export function beGreaterThanOrEqual<Bound extends Ordered>(bound: Bound): Matcher<OrderedWith<Bound>> {
  return comparison('beGreaterThanOrEqual', bound, arguments, (order) => order >= 0)
}

/**
 * Below the bound. It compares numbers and decimals, strings, or dates, and coerces nothing.
 *
 * @example
 * expect('ant').to(beLessThan('bee'))
 */
export function beLessThan<Bound extends Ordered>(bound: Bound): Matcher<OrderedWith<Bound>> {
  return comparison('beLessThan', bound, arguments, (order) => order < 0)
}

/**
 * At or below the bound. It compares numbers and decimals, strings, or dates, and coerces nothing.
 *
 * @example
 * expect(new Date(0)).to(beLessThanOrEqual(new Date(1)))
 */
export function beLessThanOrEqual<Bound extends Ordered>(bound: Bound): Matcher<OrderedWith<Bound>> {
  return comparison('beLessThanOrEqual', bound, arguments, (order) => order <= 0)
}

/**
 * What `beBetween` gives.
 *
 * @example
 * const digit: BetweenMatcher<number> = beBetween(0, 9)
 * expect(9).not.to(digit.exclusive())
 */
export interface BetweenMatcher<Subject> extends Matcher<Subject, 'sync'> {
  /** The bounds match too. This is the default. */
  inclusive(): BetweenMatcher<Subject>
  /** Neither bound matches. */
  exclusive(): BetweenMatcher<Subject>
}

/**
 * Between two bounds, which match too unless `.exclusive()` follows. Reversed bounds are not swapped.
 *
 * @example
 * expect(5).to(beBetween(1, 10).exclusive())
 */
export function beBetween<Bound extends Ordered>(
  low: Bound,
  high: OrderedWith<Bound>,
): BetweenMatcher<OrderedWith<Bound>> {
  checkArity('beBetween(low, high), then .exclusive() if need be', arguments, 0, 2)
  checkBounds('beBetween', low, high)
  const [least, most] = [pinned(low), pinned(high)]
  const judge = (actual: unknown, exclusive: boolean): Outcome => {
    const [fromLow, fromHigh] = [orderOf(actual, least), orderOf(actual, most)]
    if (fromLow === undefined || fromHigh === undefined) return notComparable(actual, low)
    return verdict(exclusive ? fromLow > 0 && fromHigh < 0 : fromLow >= 0 && fromHigh <= 0)
  }
  const between = (exclusive: boolean): BetweenMatcher<OrderedWith<Bound>> =>
    createMatcher(
      {
        name: 'beBetween',
        verb: 'be between',
        details: () => say`${expected(low)} and ${expected(high)} (${exclusive ? 'exclusive' : 'inclusive'})`,
        span: spanBetween(least, most),
        judge: (actual, expectation) =>
          unlessSlip(judge(actual, exclusive), expectation, () => reversedBounds(least, most) ?? unordered(actual)),
      },
      checkedChains({ inclusive: () => between(false), exclusive: () => between(true) }),
    )
  return between(false)
}
