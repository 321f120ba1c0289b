import { Stopwatch } from '../../../subjects/clock.js'
import type { PatternFor, Source } from '../../../typing/subjects.js'
import type { Demand } from '../../../verdict/tally.js'
import {
  EVERY,
  SOME,
  Tally,
  asPart,
  cannotTell,
  checkArity,
  checkOptions,
  checkPattern,
  createMatcher,
  delegatingTo,
  explained,
  explanationOf,
  isFunction,
  patternRule,
  refuse,
  say,
  wrongKind,
  type Block,
  type Callable,
  type Expectation,
  type Explanation,
  type Judge,
  type Matcher,
  type Outcome,
  type Rule,
  type Timing,
} from '../../kit.js'
import { tryCatching, tryOnce, withoutReturn } from './tries.js'

export interface PollingOptions {
  /** How long to go on, in milliseconds. */
  timeout?: number
  /** The pause between two tries, in milliseconds. */
  interval?: number
}

export interface EventuallyOptions extends PollingOptions {
  /** An error from the subject is a failed try, and is not thrown on. */
  retryErrors?: boolean
}

/** A block matcher is given the function itself, and any other what it gives. */
type Polled<Value, When> = 'block' extends When ? Block : Source<Value>

type Name = 'eventually' | 'consistently'
type Schedule = Required<EventuallyOptions>

const DEFAULTS: Record<Name, Required<PollingOptions>> = {
  eventually: { timeout: 1000, interval: 50 },
  consistently: { timeout: 100, interval: 10 },
}

// One try may take this long, or the whole timeout if that is longer.
const PATIENCE = 1000

function scheduleOf(name: Name, options: unknown): Schedule {
  const given = checkOptions(name, options, ['timeout', 'interval', ...(name === 'eventually' ? ['retryErrors'] : [])])
  const { timeout = DEFAULTS[name].timeout, interval = DEFAULTS[name].interval, retryErrors = false } = given
  if (typeof retryErrors !== 'boolean') refuse('retryErrors is true or false. Write { retryErrors: true }.')
  if (
    typeof timeout === 'number' &&
    timeout >= 0 &&
    timeout < Infinity &&
    typeof interval === 'number' &&
    interval >= 0
  ) {
    // Fake time would stand still with no pause at all.
    return { timeout, interval: Math.max(interval, 1), retryErrors }
  }
  return refuse(`${name} needs its timeout and interval as milliseconds, such as { timeout: 2000, interval: 20 }.`)
}

/** Tries until the answer is settled, or until a try has been made when time is up. `demand` is some tries, or every one. */
async function poll(
  subject: Callable,
  rule: Rule,
  demand: Demand,
  { timeout, interval, retryErrors }: Schedule,
  outer: Expectation,
): Promise<Outcome> {
  const noValue = withoutReturn(subject, rule, outer)
  const expectation = { ...outer, firstReadings: demand === EVERY ? new Map<object, unknown>() : undefined }
  const stopwatch = new Stopwatch()
  const tally = new Tally(demand)
  let lastError: Outcome | undefined
  for (let tries = 1; ; tries++) {
    const isLast = tries === 1 ? timeout === 0 : stopwatch.elapsed >= timeout
    if (isLast && tries > 1) await stopwatch.catchUp()
    const trying = (retryErrors ? tryCatching : tryOnce)(subject, rule, expectation)
    const answer = await stopwatch.waitFor(trying, Math.min(interval, PATIENCE), Math.max(timeout, PATIENCE))
    const { elapsed } = stopwatch
    if (!answer) return cannotTell(() => ({ but: say`try ${tries} had still given no answer after ${elapsed} ms` }))
    const { outcome, threw } = answer.value
    if (noValue && !threw) return noValue
    const earlierError = threw ? undefined : lastError
    const when =
      demand === SOME
        ? `after ${elapsed} ms and ${tries} ${tries === 1 ? 'try' : 'tries'}:`
        : `after ${elapsed} ms, on try ${tries}:`
    const told = explained(outcome, () => explainTry(when, outcome, earlierError))
    if (threw) lastError = outcome
    tally.add(told, tries)
    if (tally.isSettled || isLast) {
      const telling = tally.isSettled ? told : (tally.unknowns.first.at(-1)?.outcome ?? told)
      return tally.outcome(() => explanationOf(telling))
    }
    await stopwatch.pause(Math.min(interval, Math.max(timeout - elapsed, 0)))
  }
}

function explainTry(when: string, outcome: Outcome, earlierError: Outcome | undefined): Explanation {
  const [earlier] = (earlierError && explanationOf(earlierError).findings) ?? []
  const { findings = [] } = explanationOf(outcome)
  return {
    but: [when],
    findings: earlier ? [...findings, { ...earlier, path: [{ label: 'an earlier try' }] }] : findings,
  }
}

function polling<Result>(name: Name, pattern: unknown, options: unknown, given: number): Result {
  checkArity(`${name}(matcher, { timeout, interval })`, { length: given }, 1, 2)
  const schedule = scheduleOf(name, options)
  const rule = patternRule(checkPattern(pattern))
  // "Not eventually" is "consistently not", and the other way round.
  const [demand, demandNegated] = name === 'eventually' ? [SOME, EVERY] : [EVERY, SOME]
  const judgeBy =
    (inner: Rule): Judge =>
    (actual, expectation) =>
      isFunction(actual)
        ? poll(actual, inner, inner === rule ? demand : demandNegated, schedule, expectation)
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
export function eventually<Value = unknown, Pattern = unknown, When extends Timing = 'sync'>(
  matcher: PatternFor<Value, Pattern, When>,
  options?: EventuallyOptions,
): Matcher<Polled<Value, When>, 'async'> {
  return polling('eventually', matcher, options, arguments.length)
}

/**
 * Calls the subject again and again, and its result matches every time: for 100 ms, every 10 ms, unless told otherwise.
 *
 * @example
 * const errors: string[] = []
 * await expect(() => errors).to(consistently(beEmpty(), { timeout: 20 }))
 */
export function consistently<Value = unknown, Pattern = unknown, When extends Timing = 'sync'>(
  matcher: PatternFor<Value, Pattern, When>,
  options?: PollingOptions,
): Matcher<Polled<Value, When>, 'async'> {
  return polling('consistently', matcher, options, arguments.length)
}
