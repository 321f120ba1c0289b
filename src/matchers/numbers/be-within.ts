import { unordered } from '../../comparison/slips.js'
import type { Unfinished } from '../../typing/compile-errors.js'
import type { Instance, Magnitude, OrderedWith } from '../../typing/ordered.js'
import { compareAmounts, difference, isInfiniteAmount, sizeOf, type Amount } from '../../values/order/amounts.js'
import { Exact } from '../../values/order/decimal.js'
import { isInfinite, isWhole, type Numeric } from '../../values/order/numbers.js'
import { amountOf, areOnOneScale, measureOf, spanBetween, type Measure } from '../../values/order/order.js'
import { unlessSlip } from '../../verdict/strict.js'
import {
  createMatcher,
  expected,
  isNumeric,
  print,
  received,
  refuse,
  say,
  unfinished,
  verdict,
  type Matcher,
  type Phrase,
} from '../kit.js'
import { notComparable } from './comparisons.js'
import { shownAmount, unitOf } from './wording.js'

/**
 * What `beWithin` gives. It needs a target to be a matcher.
 *
 * @example
 * const roughly: Within = beWithin(0.1)
 * expect(3.05).to(roughly.of(3))
 */
export interface Within extends Unfinished<'add .of(target) or .percentOf(target)'> {
  /** No further than `delta` from this. For an instant, `delta` is in milliseconds. */
  of<Target extends Numeric | Instance>(target: Target): Matcher<OrderedWith<Target>>
  /** No further from this than `delta` percent of its size. */
  percentOf(target: Magnitude): Matcher<OrderedWith<number>>
}

const HUNDREDTH = new Exact(1n, -2)

function exactPercentage(percent: Amount, whole: Amount): Amount {
  const [share, size] = [Exact.of(percent), Exact.of(sizeOf(whole))]
  if (share && size) return share.times(size).times(HUNDREDTH)
  return isInfiniteAmount(whole) ? 0 : Number(String(percent)) * Number(String(sizeOf(whole)))
}

function percentage(percent: Amount, whole: Amount): Amount {
  if (!isNumeric(percent) || !isNumeric(whole)) return exactPercentage(percent, whole)
  if (isInfinite(whole)) return 0
  const size = whole < 0 ? -whole : whole
  // Rounding down is safe only where no fraction can lie that close.
  if (typeof whole === 'bigint' && size > Number.MAX_SAFE_INTEGER && isWhole(percent))
    return ((whole < 0n ? -whole : whole) * BigInt(percent)) / 100n
  const product = Number(size) * Number(percent)
  return isInfinite(product) ? (Number(size) / 100) * Number(percent) : product / 100
}

/** Without the noise of floating point, unless that noise is what decides. */
function rounded(distance: Amount, tolerance: Amount): Phrase {
  if (typeof distance !== 'number' || Number.isInteger(distance)) return shownAmount(distance)
  const short = Number(distance.toPrecision(12))
  const fits = (amount: Amount) => compareAmounts(amount, tolerance) <= 0
  return received(fits(short) === fits(distance) ? short : distance)
}

function within<Result>(details: () => Phrase, target: unknown, centre: Measure, tolerance: Amount): Result {
  return createMatcher({
    name: 'beWithin',
    verb: 'be within',
    details,
    span: spanBetween(target, target, Number(String(tolerance))),
    judge(actual, expectation) {
      const value = measureOf(actual)
      if (!value || !areOnOneScale(value, centre)) return notComparable(actual, target)
      const distance = compareAmounts(value.at, centre.at) === 0 ? 0 : sizeOf(difference(value.at, centre.at))
      const explain = () =>
        Number.isNaN(distance) ? {} : { but: say`it is ${rounded(distance, tolerance)}${unitOf(centre)} away` }
      return unlessSlip(verdict(compareAmounts(distance, tolerance) <= 0, explain), expectation, () =>
        unordered(actual),
      )
    },
  })
}

/**
 * Close to a number, a decimal or an instant, the limits included. NaN never matches; equal infinities do.
 *
 * @example
 * expect(28.27).to(beWithin(0.1).of(28.3))
 * expect(105).to(beWithin(5).percentOf(100))
 */
export function beWithin(delta: Magnitude): Within {
  const amount = amountOf(delta)
  if (amount === undefined || !(compareAmounts(amount, 0) >= 0) || arguments.length > 1) {
    refuse(
      `beWithin needs one delta that is 0 or more, as in beWithin(0.1).of(3), but got ${[...arguments].map((it) => print(it)).join(', ')}.`,
    )
  }
  const call = `beWithin(${String(amount)})`
  return unfinished('beWithin', 'be within', `${call} is unfinished. Write ${call}.of(x) or ${call}.percentOf(x).`, {
    of(target: unknown) {
      const centre =
        measureOf(target) ?? refuse(`.of() needs a number, a decimal or an instant, but got ${print(target)}.`)
      const details = () => say`${expected(delta)}${isNumeric(delta) ? unitOf(centre) : ''} of ${expected(target)}`
      return within(details, target, centre, amount)
    },
    percentOf(target: unknown) {
      const centre = measureOf(target)
      if (centre?.scale !== 'a number')
        refuse(`.percentOf() needs a number or a decimal, but got ${print(target)}. For a Date, write .of(date).`)
      return within(
        () => say`${expected(delta)}% of ${expected(target)}`,
        target,
        centre,
        percentage(amount, centre.at),
      )
    },
  })
}
