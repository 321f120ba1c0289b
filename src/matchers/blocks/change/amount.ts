// The `by` family: how far a number, a decimal or an instant moved.
import { isDecimalClass } from '../../../values/guesses.js'
import { compareAmounts, difference, isInfiniteAmount, sum, type Amount } from '../../../values/order/amounts.js'
import { areOnOneScale, measureOf, type Measure } from '../../../values/order/order.js'
import {
  after,
  classOf,
  compare,
  doesNotApply,
  explained,
  isMatcher,
  isNumeric,
  isObject,
  orElse,
  received,
  say,
  standingFor,
  verdict,
  type Callable,
  type Expectation,
  type MaybeAsync,
  type Outcome,
} from '../../kit.js'
import { shownAmount, unitOf } from '../../numbers/wording.js'

export interface Amounts {
  readonly by?: unknown
  readonly byAtLeast?: unknown
  readonly byAtMost?: unknown
}

/** A value as it was at one moment, since it may go on to be mutated. */
export interface Moment {
  readonly measure: Measure | undefined
  readonly shown: unknown
}

/** The difference as a matcher is given it: a decimal of the value's own class, where one can be made. */
function asValue(amount: Amount, like: unknown): unknown {
  if (isNumeric(amount)) return amount
  const text = String(amount)
  const value = standingFor(like)
  if (!isObject(value) || !isDecimalClass(value)) return Number(text)
  return orElse(() => Reflect.construct(classOf(value) as Callable, [text]) as unknown, amount)
}

export function hasStayed({ measure }: Moment, last: unknown): boolean {
  const end = measureOf(last)
  return !!measure && !!end && compareAmounts(measure.at, end.at) === 0
}

export function judgeAmount(
  { by, byAtLeast, byAtMost }: Amounts,
  first: Moment,
  last: unknown,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const span = () => say`from ${received(first.shown)} to ${received(last)}`
  const [start, end] = [first.measure, measureOf(last)]
  if (!start || !end || !areOnOneScale(start, end)) {
    return doesNotApply(() => ({
      but: say`it went ${span()}, and only numbers, decimals and instants change by an amount`,
      hint: ['Read a number from it, such as its length, or write .from(…).to(…).'],
    }))
  }
  const [before, now] = [start.at, end.at]
  const stayed = hasStayed(first, last)
  const moved = isInfiniteAmount(before) && stayed ? 0 : difference(now, before)
  const explain = () => ({
    but: stayed
      ? say`it stayed ${received(first.shown)}`
      : say`it changed by ${shownAmount(moved)}${unitOf(start)}, ${span()}`,
  })
  if (isMatcher(by))
    return after(compare(by, asValue(moved, last), expectation), (outcome) => explained(outcome, explain))

  const terms = [by, byAtLeast, byAtMost].map(measureOf)
  if (terms.some((term) => term && !areOnOneScale({ ...term, scale: end.scale }, end))) {
    return doesNotApply(() => ({ but: say`it went ${span()}, which is not measured in that` }))
  }
  // Each test is made both ways round, since in floating point 0.1 + 0.2 - 0.1 is not 0.2. But a large enough number
  // swallows an amount whole, and must not seem to have changed by it.
  const fits = (term: Measure | undefined, test: (order: number) => boolean) =>
    !term ||
    test(compareAmounts(moved, term.at)) ||
    (!stayed && !isInfiniteAmount(before) && test(compareAmounts(now, sum(before, term.at))))
  const [exactly, least, most] = terms
  const holds =
    fits(exactly, (order) => order === 0) && fits(least, (order) => order >= 0) && fits(most, (order) => order <= 0)
  return verdict(holds, explain)
}
