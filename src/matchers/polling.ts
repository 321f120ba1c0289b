import { patternRule } from '../comparison/pattern.js'
import { checkArity, checkOptions } from '../core/arguments.js'
import { after } from '../core/async.js'
import { asPart } from '../core/description.js'
import { refuse } from '../core/errors.js'
import type { Block, Matcher, Timing } from '../core/matcher.js'
import { HELD, failure, unanswerable, unmet, wrongKind, type Judgement, type Outcome } from '../core/outcome.js'
import { say } from '../core/phrase.js'
import type { Rule } from '../core/rule.js'
import { checkPattern } from '../core/scan.js'
import { Stopwatch } from '../effects/clock.js'
import { isFunction, type Callable } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import type { PatternFor, Source } from './support/subjects.js'

export interface PollingOptions {
  /** How long to go on, in milliseconds. */
  timeout?: number
  /** The pause between two tries, in milliseconds. */
  interval?: number
}

/** A block matcher is given the function itself, and any other what it gives. */
type Polled<Value, When> = 'block' extends When ? Block : Source<Value>

type Name = 'eventually' | 'consistently'
type Schedule = Required<PollingOptions>

const DEFAULTS: Record<Name, Schedule> = {
  eventually: { timeout: 1000, interval: 50 },
  consistently: { timeout: 100, interval: 10 },
}

// One try may take this long, or the whole timeout if that is longer.
const PATIENCE = 1000

function scheduleOf(name: Name, options: unknown): Schedule {
  const given = checkOptions(name, options, ['timeout', 'interval'])
  const { timeout = DEFAULTS[name].timeout, interval = DEFAULTS[name].interval } = given
  if (
    typeof timeout === 'number' &&
    timeout >= 0 &&
    timeout < Infinity &&
    typeof interval === 'number' &&
    interval >= 0
  ) {
    // Fake time would stand still with no pause at all.
    return { timeout, interval: Math.max(interval, 1) }
  }
  return refuse(`${name} needs its timeout and interval as milliseconds, such as { timeout: 2000, interval: 20 }.`)
}

/** Asks until one answer is `decisive`, or one is asked for when time is up. The last answer is the verdict. */
async function poll(
  subject: Callable,
  rule: Rule,
  negated: boolean,
  decisive: boolean,
  { timeout, interval }: Schedule,
): Promise<Outcome> {
  const stopwatch = new Stopwatch()
  const ask = () =>
    after(rule.enlist ? subject : subject(), (actual) =>
      after(rule.judge(actual, negated), (outcome): Judgement => ({ rule, negated, actual, outcome })),
    )
  for (let tries = 1; ; tries++) {
    const isLast = tries === 1 ? timeout === 0 : stopwatch.elapsed >= timeout
    if (isLast && tries > 1) await stopwatch.catchUp()
    const answer = await stopwatch.waitFor(ask(), Math.min(interval, PATIENCE), Math.max(timeout, PATIENCE))
    const { elapsed } = stopwatch
    if (!answer) return unanswerable(() => ({ but: say`try ${tries} had still given no answer after ${elapsed} ms` }))
    const { actual, outcome } = answer.value
    if (outcome.held === decisive || isLast) {
      if (outcome.held) return HELD
      const but = decisive
        ? say`after ${elapsed} ms and ${tries} ${tries === 1 ? 'try' : 'tries'}:`
        : say`after ${elapsed} ms, on try ${tries}:`
      return failure(() => ({ but, findings: [unmet([], rule, actual, outcome, negated)] }))
    }
    await stopwatch.pause(Math.min(interval, Math.max(timeout - elapsed, 0)))
  }
}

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
  options?: PollingOptions,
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
