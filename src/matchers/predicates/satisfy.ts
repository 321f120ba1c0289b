import { UNAWAITED } from '../../comparison/slips.js'
import { refuseUncalledFactory } from '../../patterns/recognise.js'
import { sourceOf } from '../../report/source.js'
import {
  after,
  cannotTell,
  checkArity,
  createMatcher,
  isRunnable,
  isThenable,
  refuse,
  verdict,
  type Claim,
  type Matcher,
  type Outcome,
  type TimingOf,
} from '../kit.js'
import { mentionsPromises, neverReturns, onlyAsserts, refuseReturnedMatcher } from '../support/callbacks.js'

const ONLY_ASSERTS = 'The predicate only asserts, and returned undefined. End it with return true.'
const NO_RETURN = 'The predicate returned undefined. Is its return missing?'

function weigh(predicate: object, result: unknown): Outcome {
  refuseReturnedMatcher(result, 'Use that matcher in place of satisfy(…).')
  if (result !== undefined) return verdict(!!result)
  const asserts = onlyAsserts(predicate)
  const explain = () => ({ hint: [asserts ? ONLY_ASSERTS : NO_RETURN] })
  return asserts || neverReturns(predicate) ? cannotTell(explain) : verdict(false, explain)
}

/* eslint-disable @typescript-eslint/no-explicit-any -- with no subject to infer from, the argument must be usable */

/** A predicate or a type guard. The guard is a method, so that its parameter may be wider or narrower. */
type Predicate<Subject, Result, Guarded> =
  ((actual: Subject) => Result) | { guard(actual: Subject): actual is NoInfer<Subject> & Guarded }['guard']

/**
 * The predicate returns something truthy, or a promise of it. Without a description, its source describes it.
 *
 * @example
 * expect(10).to(satisfy((n) => n % 5 === 0))
 * expect(10).to(satisfy('a multiple of 5', (n) => n % 5 === 0))
 */
export function satisfy<Subject = any, Result = boolean, Guarded = unknown>(
  ...args:
    | [predicate: Predicate<Subject, Result, Guarded>]
    | [description: string, predicate: Predicate<Subject, Result, Guarded>]
): Matcher<Subject, TimingOf<Result>, Claim<'type', Guarded>>
export function satisfy(...args: unknown[]): unknown {
  const description = typeof args[0] === 'string' ? args[0] : undefined
  const predicate = args[description === undefined ? 0 : 1]
  checkArity('satisfy(predicate) or satisfy(description, predicate)', args, 0, description === undefined ? 1 : 2)
  refuseUncalledFactory(predicate)
  if (!isRunnable(predicate)) {
    refuse('satisfy needs a predicate. Write satisfy((value) => …) or satisfy(description, (value) => …).')
  }
  return createMatcher({
    name: 'satisfy',
    isPredicate: true,
    // As in RSpec, a description stands alone: "expected 9 to be a multiple of 5".
    verb: description === undefined ? 'satisfy' : '',
    noun: description !== undefined && /^an? /.test(description),
    details: () => [description ?? sourceOf(predicate) ?? (predicate.name || 'the predicate')],
    judge(actual, expectation) {
      const result = predicate(actual)
      const isUnawaited =
        expectation.isStrict && isThenable(actual) && !isThenable(result) && !mentionsPromises(predicate)
      if (isUnawaited) return UNAWAITED
      return typeof result === 'boolean' ? verdict(result) : after(result, (answer) => weigh(predicate, answer))
    },
  })
}
