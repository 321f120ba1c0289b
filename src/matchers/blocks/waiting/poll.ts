// Tries a question again and again, until its answer is settled or time is up.
import { Stopwatch } from '../../../subjects/clock.js'
import type { Demand } from '../../../verdict/tally.js'
import {
  SOME,
  Tally,
  cannotTell,
  checkOptions,
  explained,
  explanationOf,
  refuse,
  say,
  type Explanation,
  type MaybeAsync,
  type Outcome,
} from '../../kit.js'
import type { Try } from './tries.js'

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

export type Waiting = 'eventually' | 'consistently'
export type Schedule = Required<EventuallyOptions>

const DEFAULTS: Record<Waiting, Required<PollingOptions>> = {
  eventually: { timeout: 1000, interval: 50 },
  consistently: { timeout: 100, interval: 10 },
}

// One try may take this long, or the whole timeout if that is longer.
const PATIENCE = 1000

export function scheduleOf(name: Waiting, options: unknown): Schedule {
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
export async function poll(
  makeTry: () => MaybeAsync<Try>,
  demand: Demand,
  { timeout, interval }: Schedule,
): Promise<Outcome> {
  const stopwatch = new Stopwatch()
  const tally = new Tally(demand)
  let lastError: Outcome | undefined
  for (let tries = 1; ; tries++) {
    const isLast = tries === 1 ? timeout === 0 : stopwatch.elapsed >= timeout
    if (isLast && tries > 1) await stopwatch.catchUp()
    const answer = await stopwatch.waitFor(makeTry(), Math.min(interval, PATIENCE), Math.max(timeout, PATIENCE))
    const { elapsed } = stopwatch
    if (!answer) return cannotTell(() => ({ but: say`try ${tries} had still given no answer after ${elapsed} ms` }))
    const { outcome, threw, isFinal } = answer.value
    if (isFinal) return outcome
    const earlierError = threw ? undefined : lastError
    const when =
      demand === SOME
        ? `after ${elapsed} ms and ${tries} ${tries === 1 ? 'try' : 'tries'}`
        : `after ${elapsed} ms, on try ${tries}`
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
  const { but, findings = [], ...rest } = explanationOf(outcome)
  return {
    ...rest,
    but: but ? say`${when}, ${but}` : [`${when}:`],
    findings: earlier ? [...findings, { ...earlier, path: [{ label: 'an earlier try' }] }] : findings,
  }
}
