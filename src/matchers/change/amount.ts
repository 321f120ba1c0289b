// The `by` family: how far a number, a bigint or a Date moved.
import { compare } from '../../comparison/comparison.js'
import { after, type MaybeAsync } from '../../core/async.js'
import { unanswerable, verdict, type Outcome } from '../../core/outcome.js'
import { received, say } from '../../core/phrase.js'
import { isNumeric } from '../../values/kinds.js'
import { add, isInfinite, isSameAmount, magnitude, scaleOf, subtract, type Numeric } from '../../values/numbers.js'

export interface Amounts {
  readonly by?: unknown
  readonly byAtLeast?: Numeric
  readonly byAtMost?: Numeric
}

/** Each test is made both ways round, since in floating point 0.1 + 0.2 - 0.1 is not 0.2. */
function moved(
  before: Numeric,
  now: Numeric,
  difference: Numeric,
  amount: Numeric,
  test: typeof isSameAmount,
): boolean {
  // A large enough number swallows an amount whole, and must not seem to have changed by it.
  return (
    test(difference, amount) || (!isSameAmount(before, now) && !isInfinite(before) && test(now, add(before, amount)))
  )
}

export function judgeAmount({ by, byAtLeast, byAtMost }: Amounts, first: unknown, last: unknown): MaybeAsync<Outcome> {
  const span = () => say`from ${received(first)} to ${received(last)}`
  const scale = scaleOf(first)
  if (!scale || scale === 'a string' || scale !== scaleOf(last)) {
    return unanswerable(() => ({
      but: say`it went ${span()}, and only numbers, bigints and Dates change by an amount`,
      hint: ['Read a number from it, such as its length, or write .from(…).to(…).'],
    }))
  }
  const [before, now] = [magnitude(first), magnitude(last)] as [Numeric, Numeric]
  const difference = isInfinite(before) && before === now ? 0 : subtract(now, before)
  const explain = () => ({
    but: isSameAmount(difference, 0)
      ? say`it stayed ${received(first)}`
      : say`it changed by ${received(difference)}${scale === 'a Date' ? ' ms' : ''}, ${span()}`,
  })
  if (by !== undefined && !isNumeric(by))
    return after(compare(by, difference), ({ held }) => verdict(held, false, explain))
  const fits =
    (by === undefined || moved(before, now, difference, by, isSameAmount)) &&
    (byAtLeast === undefined || moved(before, now, difference, byAtLeast, (one, other) => one >= other)) &&
    (byAtMost === undefined || moved(before, now, difference, byAtMost, (one, other) => one <= other))
  return verdict(fits, false, explain)
}
