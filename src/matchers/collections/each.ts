import { refuseUncalledFactory } from '../../patterns/recognise.js'
import { assertingOn } from '../../subjects/collection.js'
import { isAssertionFailure } from '../../usage/errors.js'
import { isFromStrict, outcomeOfSlip } from '../../verdict/strict.js'
import { failedAssertion } from '../../verdict/unknown.js'
import {
  EVERY,
  YES,
  after,
  attempt,
  checkArity,
  collectionOf,
  counted,
  createMatcher,
  explanationOf,
  failingWith,
  found,
  isRunnable,
  isThenable,
  itemsOf,
  note,
  plural,
  received,
  refuse,
  refusingNegation,
  say,
  sequenceOf,
  wrongKind,
  type Collection,
  type Expectation,
  type Items,
  type Matcher,
  type MaybeAsync,
  type OfItems,
  type Outcome,
  type Tally,
  type TimingOf,
} from '../kit.js'
import { refuseReturnedMatcher } from '../support/callbacks.js'
import { findingsOf } from '../support/several.js'

// How many more items an iterator, which may be endless, is asked for after one has failed. A stream may
// stall, and is asked for none.
const LOOK_AHEAD = 1000
// It stops after this many failures. An async callback may wait for each, and gets far fewer.
const FAILURES = { sync: 1000, async: 100 }

type Check = (item: unknown, index: number) => unknown

type Weigh = (result: unknown, item: unknown, index: number) => Outcome

const unweighed = (index: number, item: unknown, result: unknown): Outcome =>
  outcomeOfSlip({
    but: say`for ${received(item)} at [${index}] the callback returned ${received(result)}, and only false fails an item`,
    hint: 'To have the answer count, write all(satisfy(…)). To have it ignored, put the body in braces.',
  })

/** Weighs what the callback returns. Without `strict`, only `false` fails an item. */
function weigher({ isStrict }: Expectation): Weigh {
  let hasGivenTrue = false
  let firstSilent: Outcome | undefined
  return (result, item, index) => {
    refuseReturnedMatcher(result, 'Write all(matcher), or expect(item).to(matcher) inside the callback.')
    if (result === false) return found(false, () => note([index], say`${received(item)}: the callback returned false`))
    if (!isStrict) return YES
    if (result === undefined) firstSilent ??= unweighed(index, item, result)
    else if (!result) return unweighed(index, item, result)
    hasGivenTrue ||= result === true
    return hasGivenTrue && firstSilent ? firstSilent : YES
  }
}

function checkItem(
  check: Check,
  weigh: Weigh,
  item: unknown,
  index: number,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  return attempt(
    () => assertingOn(item, expectation, () => check(item, index)),
    (result) => weigh(result, item, index),
    (error) => {
      if (!isAssertionFailure(error)) throw error
      return failedAssertion(error, () => ({
        findings: [{ kind: 'assertion', path: [index], about: received(item), error }],
      }))
    },
  )
}

function checkItems(source: Items, check: Check, expectation: Expectation): MaybeAsync<Outcome> {
  // The callback may add to the array or take from it.
  const items = source.lazy ? source : sequenceOf(source.seen.slice())
  const weigh = weigher(expectation)
  let checked = 0
  let isAsync = false
  let stopped = false
  const judge = (item: unknown, index: number) => {
    checked++
    const outcome = checkItem(check, weigh, item, index, expectation)
    isAsync ||= isThenable(outcome)
    return outcome
  }
  const goesOn = (further: number, { faultCount }: Tally) => {
    const hasLookedAhead = !!source.pull || (!!source.lazy && further >= LOOK_AHEAD)
    stopped = hasLookedAhead || faultCount >= (isAsync ? FAILURES.async : FAILURES.sync)
    return !stopped
  }
  return after(counted(EVERY, items, judge, goesOn), (tally) =>
    failingWith(tally.outcome(), () => {
      const [unweighedItem] = tally.misses.count === 0 ? tally.unknowns.first : []
      if (unweighedItem && isFromStrict(unweighedItem.outcome)) return explanationOf(unweighedItem.outcome)
      const left = source.lazy ? 'the rest' : `the other ${items.seen.length - checked}`
      const count =
        stopped && (source.lazy || checked < items.seen.length)
          ? `${tally.faultCount} of the first ${checked} failed, and ${left} went unchecked`
          : `${tally.faultCount} of ${plural(checked, 'item')} failed`
      return { headline: say`Expected each item to pass; ${count}.`, findings: findingsOf(tally.faults) }
    }),
  )
}

/**
 * Runs any assertions on every item of a collection, and reports those that fail. Returning `false`
 * fails an item too. An async callback runs on one item after another.
 *
 * @example
 * expect([{ total: 5 }]).to(each((order) => { expect(order.total).toBeGreaterThan(0) }))
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no subject to infer from, the item must be usable
export function each<Item = any, Result = void, Never extends never = never>(
  check: (item: Item, index: number) => Result,
): OfItems<Matcher<Collection<Item>, TimingOf<Result>>, Item, Never> {
  checkArity('each(callback)', arguments, 0, 1)
  refuseUncalledFactory(check)
  if (!isRunnable(check)) {
    refuse('each needs a callback: each((item) => { expect(item)… }). For a matcher or a pattern, write all(pattern).')
  }

  return createMatcher({
    name: 'each',
    verb: 'have each item pass',
    details: () => ['its assertions'],
    misuse: refusingNegation(
      'Negating each() is ambiguous. Negate the assertions inside it: each((item) => { expect(item).not… }).',
    ),
    judge(actual, expectation) {
      const collection = collectionOf(actual)
      return collection ? checkItems(itemsOf(collection, expectation), check, expectation) : wrongKind('a collection')
    },
  })
}
