import { patternRule } from '../comparison/pattern.js'
import { checkArity, checkOptions } from '../core/arguments.js'
import { asPart } from '../core/description.js'
import { refuse } from '../core/errors.js'
import type { Block, Matcher, Timing } from '../core/matcher.js'
import { HELD, failure, unanswerable, wrongKind, type Finding, type Outcome } from '../core/outcome.js'
import { say } from '../core/phrase.js'
import type { Rule } from '../core/rule.js'
import { checkPattern } from '../core/scan.js'
import { Stopwatch } from '../effects/clock.js'
import { isFunction, type Callable } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import type { PatternFor, Source } from './support/subjects.js'
import { tryCatching, tryOnce } from './support/tries.js'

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

/** Asks until one answer is `decisive`, or one is asked for when time is up. The last answer is the verdict. */
async function poll(
  subject: Callable,
  rule: Rule,
  negated: boolean,
  decisive: boolean,
  { timeout, interval, retryErrors }: Schedule,
): Promise<Outcome> {
  const stopwatch = new Stopwatch()
  const ask = () => (retryErrors ? tryCatching : tryOnce)(subject, rule, negated)
  let lastError: readonly Finding[] = []
  for (let tries = 1; ; tries++) {
    const isLast = tries === 1 ? timeout === 0 : stopwatch.elapsed >= timeout
    if (isLast && tries > 1) await stopwatch.catchUp()
    const answer = await stopwatch.waitFor(ask(), Math.min(interval, PATIENCE), Math.max(timeout, PATIENCE))
    const { elapsed } = stopwatch
    if (!answer) return unanswerable(() => ({ but: say`try ${tries} had still given no answer after ${elapsed} ms` }))
    const { held, findings, threw } = answer.value
    if (threw) lastError = findings
    if (held === decisive || isLast) {
      if (held) return HELD
      const but = decisive
        ? say`after ${elapsed} ms and ${tries} ${tries === 1 ? 'try' : 'tries'}:`
        : say`after ${elapsed} ms, on try ${tries}:`
      return failure(() => ({ but, findings: threw ? findings : [...findings, ...asEarlier(lastError)] }))
    }
    await stopwatch.pause(Math.min(interval, Math.max(timeout - elapsed, 0)))
  }
}

const asEarlier = (findings: readonly Finding[]): Finding[] =>
  findings.slice(0, 1).map((finding) => ({ ...finding, path: [{ label: 'an earlier try' }] }))

function polling<Result>(name: Name, pattern: unknown, options: unknown, given: number): Result {
  checkArity(`${name}(matcher, { timeout, interval })`, { length: given }, 1, 2)
  const schedule = scheduleOf(name, options)
  const rule = patternRule(checkPattern(pattern))
  const untilMatch = name === 'eventually'
  return createMatcher({
    name,
    verb: name,
    details: () => asPart(rule),
    waits: true,
    misuse: (negated) => rule.misuse?.(negated),
    // "Not eventually" is "consistently not", and the other way round.
    judge: (actual, negated) =>
      isFunction(actual)
        ? poll(actual, rule, negated, untilMatch !== negated, schedule)
        : wrongKind('a function', 'Pass a function that reads the value: expect(() => value).'),
  })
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
