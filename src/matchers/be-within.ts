import { refuse } from '../core/errors.js'
import type { Matcher } from '../core/matcher.js'
import { verdict, wrongKind } from '../core/outcome.js'
import { expected, received, say } from '../core/phrase.js'
import { print } from '../report/print.js'
import { isDate, isNumeric } from '../values/kinds.js'
import {
  abs,
  isInfinite,
  isSameAmount,
  isWhole,
  magnitude,
  scaleOf,
  subtract,
  type Numeric,
  type Quantity,
} from '../values/numbers.js'
import type { ComparableTo } from './comparisons.js'
import { createMatcher, unfinished } from './support/create.js'

/**
 * What `beWithin` gives. It needs a target to be a matcher.
 *
 * @example
 * const roughly: Within = beWithin(0.1)
 * expect(3.05).to(roughly.of(3))
 */
export interface Within {
  /** No further than `delta` from this. For a Date, `delta` is in milliseconds. */
  of<Target extends Quantity>(target: Target): Matcher<ComparableTo<Target>>
  /** No further from this than `delta` percent of its size. */
  percentOf(target: Numeric): Matcher<Numeric>
}

function percentage(percent: Numeric, whole: Numeric): Numeric {
  if (isInfinite(whole)) return 0
  // Rounding down is safe only where no fraction can lie that close.
  if (typeof whole === 'bigint' && abs(whole) > Number.MAX_SAFE_INTEGER && isWhole(percent))
    return ((whole < 0n ? -whole : whole) * BigInt(percent)) / 100n
  const product = Number(abs(whole)) * Number(percent)
  return isInfinite(product) ? (Number(abs(whole)) / 100) * Number(percent) : product / 100
}

/** Without the noise of floating point, unless that noise is what decides. */
function rounded(distance: Numeric, tolerance: Numeric): Numeric {
  const short =
    typeof distance === 'number' && !Number.isInteger(distance) ? Number(distance.toPrecision(12)) : distance
  const fits = (amount: Numeric) => amount <= tolerance
  return fits(short) === fits(distance) ? short : distance
}

function within<Result>(delta: Numeric, unit: string, target: Quantity, tolerance: Numeric): Result {
  const scale = isDate(target) ? 'a Date' : 'a number'
  const centre = magnitude<Numeric>(target)
  return createMatcher({
    name: 'beWithin',
    verb: 'be within',
    details: () => say`${expected(delta)}${unit} of ${expected(target)}`,
    judge(actual, negated) {
      if (scaleOf(actual) !== scale) return wrongKind(scale)
      const value = magnitude(actual) as Numeric
      const distance = isSameAmount(value, centre) ? 0 : abs(subtract(value, centre))
      const explain = () =>
        Number.isNaN(distance)
          ? {}
          : { but: say`it is ${received(rounded(distance, tolerance))}${isDate(target) ? ' ms' : ''} away` }
      return verdict(distance <= tolerance, negated, explain)
    },
  })
}

/**
 * Close to a number, a bigint or a Date, the limits included. NaN never matches; equal infinities do.
 *
 * @example
 * expect(28.27).to(beWithin(0.1).of(28.3))
 * expect(105).to(beWithin(5).percentOf(100))
 */
export function beWithin(delta: Numeric): Within {
  if (!isNumeric(delta) || !(delta >= 0) || arguments.length > 1) {
    refuse(
      `beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got ${[...arguments].map((it) => print(it)).join(', ')}.`,
    )
  }
  const advice = `beWithin(${delta}) is unfinished. Write beWithin(${delta}).of(x) or beWithin(${delta}).percentOf(x).`
  return unfinished('beWithin', 'be within', advice, {
    of(target: Quantity) {
      if (!isNumeric(target) && !isDate(target))
        refuse(`.of() needs a number, a bigint or a Date, but got ${print(target)}.`)
      return within(delta, isDate(target) ? ' ms' : '', target, delta)
    },
    percentOf(target: Numeric) {
      if (!isNumeric(target))
        refuse(`.percentOf() needs a number or a bigint, but got ${print(target)}. For a Date, write .of(date).`)
      return within(delta, '%', target, percentage(delta, target))
    },
  })
}
