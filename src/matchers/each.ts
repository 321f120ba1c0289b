import { checkArity } from '../core/arguments.js'
import { after, attempt, inTurn, isThenable, sequenceOf } from '../core/async.js'
import { collectionOf, itemsOf } from '../core/collection.js'
import { isAssertionFailure, refuse } from '../core/errors.js'
import type { Matcher, TimingOf } from '../core/matcher.js'
import { HELD, failure, note, wrongKind, type Finding } from '../core/outcome.js'
import { plural, received, say } from '../core/phrase.js'
import { refuseUncalledFactory } from '../core/recognise.js'
import { isRunnable } from '../values/kinds.js'
import { refuseReturnedMatcher } from './support/answer.js'
import { createMatcher } from './support/create.js'
import type { OfItems } from './support/hints.js'
import type { Collection } from './support/subjects.js'

// How many more items an iterator, which may be endless, is asked for after one has failed. A stream may
// stall, and is asked for none.
const LOOK_AHEAD = 1000
// It stops after this many failures. An async callback may wait for each, and gets far fewer.
const FAILURES = { sync: 1000, async: 100 }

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

  const checkItem = (item: unknown, index: number) =>
    attempt<unknown, Finding | undefined>(
      () => check(item as Item, index),
      (result) => {
        refuseReturnedMatcher(result, 'Write all(matcher), or expect(item).to(matcher) inside the callback.')
        return result === false ? note([index], say`${received(item)}: the callback returned false`) : undefined
      },
      (error) => {
        if (!isAssertionFailure(error)) throw error
        return { kind: 'assertion', path: [index], about: received(item), error }
      },
    )

  return createMatcher({
    name: 'each',
    verb: 'have each item pass',
    details: () => ['its assertions'],
    misuse: (negated) =>
      negated
        ? 'Negating each() is ambiguous. Negate the assertions inside it: each((item) => { expect(item).not… }).'
        : undefined,
    judge(actual) {
      const collection = collectionOf(actual)
      if (!collection) return wrongKind('a collection')
      const source = itemsOf(collection)
      // The callback may add to the array or take from it.
      const items = source.lazy ? source : sequenceOf(source.seen.slice())
      const findings: Finding[] = []
      let checked = 0
      let last = Infinity
      let stopped = false
      let isAsync = false
      const step = (item: unknown, index: number) => {
        const result = checkItem(item, index)
        isAsync ||= isThenable(result)
        return result
      }
      const judged = inTurn(items, step, (finding, index) => {
        checked++
        if (finding) findings.push(finding)
        if (finding && findings.length === 1 && source.lazy) last = source.pull ? index : index + LOOK_AHEAD
        stopped = findings.length >= (isAsync ? FAILURES.async : FAILURES.sync) || index === last
        return !stopped
      })
      return after(judged, () => {
        if (findings.length === 0) return HELD
        const left = source.lazy ? 'the rest' : `the other ${items.seen.length - checked}`
        const count =
          stopped && (source.lazy || checked < items.seen.length)
            ? `${findings.length} of the first ${checked} failed, and ${left} went unchecked`
            : `${findings.length} of ${plural(checked, 'item')} failed`
        return failure(() => ({ headline: say`Expected each item to pass; ${count}.`, findings }))
      })
    },
  })
}
