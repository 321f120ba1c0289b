import { checkArity, checkedChains } from '../core/arguments.js'
import { refuse } from '../core/errors.js'
import type { Matcher } from '../core/matcher.js'
import { verdict, wrongKind } from '../core/outcome.js'
import { expected, nameAsWords, say } from '../core/phrase.js'
import { print } from '../report/print.js'
import { isDate } from '../values/kinds.js'
import { dateAt, magnitude, scaleOf, type Numeric, type Ordered, type Scale } from '../values/numbers.js'
import { createMatcher } from './support/create.js'

/**
 * What can be compared with a bound: numbers with bigints, strings with strings, Dates with Dates.
 *
 * @example
 * const late: Matcher<ComparableTo<'m'>> = beGreaterThan('m')
 * expect('z').to(late)
 */
export type ComparableTo<Bound> = Bound extends Numeric ? Numeric : Bound extends string ? string : Date

type Magnitude = Numeric | string

/** The scale that all of the bounds are on. */
export function checkBounds(name: string, ...bounds: unknown[]): Scale {
  const scale = scaleOf(bounds[0])
  if (scale && bounds.every((bound) => scaleOf(bound) === scale && !Number.isNaN(magnitude(bound)))) return scale
  const wanted =
    bounds.length > 1 ? 'two numbers, two strings or two valid Dates' : 'a number, a string or a valid Date'
  return refuse(`${name} needs ${wanted}, but got ${bounds.map((bound) => print(bound)).join(' and ')}.`)
}

/** The judge of a matcher that tests where on a scale its subject lies. */
const onScale =
  (scale: Scale, test: (actual: Magnitude, bound: Magnitude) => boolean, bound: Magnitude) =>
  (actual: unknown, negated: boolean) =>
    scaleOf(actual) === scale ? verdict(test(magnitude(actual) as Magnitude, bound), negated) : wrongKind(scale)

function comparison<Result>(
  name: string,
  bound: Ordered,
  args: ArrayLike<unknown>,
  test: (actual: Magnitude, bound: Magnitude) => boolean,
): Result {
  checkArity(`${name}(bound)`, args, 0, 1)

  const scale = checkBounds(name, bound)
  const limit = magnitude<Magnitude>(bound)
  return createMatcher({
    name,
    verb: name.endsWith('Equal') ? `${nameAsWords(name)} to` : nameAsWords(name),
    details: () => expected(isDate(bound) ? dateAt(limit as number) : bound),
    judge: onScale(scale, test, limit),
  })
}

/**
 * Above the bound. It compares numbers and bigints, strings, or Dates, and coerces nothing.
 *
 * @example
 * expect(5).to(beGreaterThan(4))
 */
export function beGreaterThan<Bound extends Ordered>(bound: Bound): Matcher<ComparableTo<Bound>> {
  return comparison('beGreaterThan', bound, arguments, (actual, limit) => actual > limit)
}

/**
 * At or above the bound. It compares numbers and bigints, strings, or Dates, and coerces nothing.
 *
 * @example
 * expect(5n).to(beGreaterThanOrEqual(5))
 */
export function beGreaterThanOrEqual<Bound extends Ordered>(bound: Bound): Matcher<ComparableTo<Bound>> {
  return comparison('beGreaterThanOrEqual', bound, arguments, (actual, limit) => actual >= limit)
}

/**
 * Below the bound. It compares numbers and bigints, strings, or Dates, and coerces nothing.
 *
 * @example
 * expect('ant').to(beLessThan('bee'))
 */
export function beLessThan<Bound extends Ordered>(bound: Bound): Matcher<ComparableTo<Bound>> {
  return comparison('beLessThan', bound, arguments, (actual, limit) => actual < limit)
}

/**
 * At or below the bound. It compares numbers and bigints, strings, or Dates, and coerces nothing.
 *
 * @example
 * expect(new Date(0)).to(beLessThanOrEqual(new Date(1)))
 */
export function beLessThanOrEqual<Bound extends Ordered>(bound: Bound): Matcher<ComparableTo<Bound>> {
  return comparison('beLessThanOrEqual', bound, arguments, (actual, limit) => actual <= limit)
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
  high: ComparableTo<Bound>,
): BetweenMatcher<ComparableTo<Bound>> {
  checkArity('beBetween(low, high), then .exclusive() if need be', arguments, 0, 2)
  const scale = checkBounds('beBetween', low, high)
  const [least, most] = [magnitude<Magnitude>(low), magnitude<Magnitude>(high)]
  const isInside = (actual: Magnitude) => actual > least && actual < most
  const isWithin = (actual: Magnitude) => actual >= least && actual <= most
  const between = (exclusive: boolean): BetweenMatcher<ComparableTo<Bound>> =>
    createMatcher(
      {
        name: 'beBetween',
        verb: 'be between',
        details: () => say`${expected(low)} and ${expected(high)} (${exclusive ? 'exclusive' : 'inclusive'})`,
        judge: onScale(scale, exclusive ? isInside : isWithin, least),
      },
      checkedChains({ inclusive: () => between(false), exclusive: () => between(true) }),
    )
  return between(false)
}
