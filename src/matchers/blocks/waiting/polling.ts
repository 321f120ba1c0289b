import type { PatternFor, Source } from '../../../typing/subjects.js'
import type { Demand } from '../../../verdict/tally.js'
import {
  EVERY,
  SOME,
  after,
  asPart,
  checkArity,
  checkPattern,
  createMatcher,
  delegatingTo,
  isFunction,
  patternRule,
  wrongKind,
  type Block,
  type Callable,
  type Claim,
  type Expectation,
  type IfStrict,
  type Judge,
  type Matcher,
  type Outcome,
  type Rule,
  type Timing,
} from '../../kit.js'
import { poll, scheduleOf, type EventuallyOptions, type PollingOptions, type Schedule, type Waiting } from './poll.js'
import { NO_RETURN, checkPollable, tryCatching, tryOnce, withoutReturn } from './tries.js'

/** A block matcher is given the function itself, and any other what it gives. */
type Polled<Value, When> = 'block' extends When ? Block : Source<Value>

function pollFunction(
  subject: Callable,
  rule: Rule,
  demand: Demand,
  schedule: Schedule,
  outer: Expectation,
): Promise<Outcome> {
  checkPollable(subject, rule)
  const expectation = { ...outer, firstReadings: demand === EVERY ? new Map<object, unknown>() : undefined }
  const hasNoValue = withoutReturn(subject, rule, outer)
  const tryWith = (read: Callable) => (hasNoValue ? after(read(), () => NO_RETURN) : tryOnce(read, rule, expectation))
  return poll(() => (schedule.retryErrors ? tryCatching(subject, tryWith) : tryWith(subject)), demand, schedule)
}

function polling<Result>(name: Waiting, pattern: unknown, options: unknown, given: number): Result {
  checkArity(`${name}(matcher, { timeout, interval })`, { length: given }, 1, 2)
  const schedule = scheduleOf(name, options)
  const rule = patternRule(checkPattern(pattern))
  // "Not eventually" is "consistently not", and the other way round.
  const [demand, demandNegated] = name === 'eventually' ? [SOME, EVERY] : [EVERY, SOME]
  const judgeBy =
    (inner: Rule): Judge =>
    (actual, expectation) =>
      isFunction(actual)
        ? pollFunction(actual, inner, inner === rule ? demand : demandNegated, schedule, expectation)
        : wrongKind('a function', 'Pass a function that reads the value: expect(() => value).')
  return createMatcher({ name, verb: name, details: () => asPart(rule), ...delegatingTo(rule, judgeBy), waits: true })
}

/**
 * Calls the subject until its result matches: for 1000 ms at most, every 50 ms, unless told otherwise. It moves fake
 * timers on by itself.
 *
 * @example
 * let calls = 0
 * await expect(() => ++calls).to(eventually(beGreaterThan(2), { interval: 1 }))
 */
export function eventually<Value = unknown, const Pattern = unknown, When extends Timing = 'sync'>(
  matcher: PatternFor<Value, Pattern, When>,
  options?: EventuallyOptions,
): Matcher<Polled<Value, When>, 'async', IfStrict<Claim<'polled', Pattern>>> {
  return polling('eventually', matcher, options, arguments.length)
}

/**
 * Calls the subject again and again, and its result matches every time: for 100 ms, every 10 ms, unless told otherwise.
 *
 * @example
 * const errors: string[] = []
 * await expect(() => errors).to(consistently(beEmpty(), { timeout: 20 }))
 */
export function consistently<Value = unknown, const Pattern = unknown, When extends Timing = 'sync'>(
  matcher: PatternFor<Value, Pattern, When>,
  options?: PollingOptions,
): Matcher<Polled<Value, When>, 'async', IfStrict<Claim<'polled', Pattern>>> {
  return polling('consistently', matcher, options, arguments.length)
}
