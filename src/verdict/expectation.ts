// What one expectation carries down to every rule that it asks.
import { abandon, adopt, isThenable, type MaybeAsync } from './async.js'
import { withinStack } from '../usage/limits.js'
import { shared } from '../runtime/shared.js'

/** One reading of an iterator or a stream. Expectations that overlap share it, and the last to end closes it. */
export interface Pass {
  readers: number
  close(): MaybeAsync<unknown>
}

/** Created when an expectation starts, and dropped when it has a verdict. */
export interface Expectation {
  /** Text, or a function that gives it. */
  readonly label: unknown
  /** The expectation whose callback made this one, if it did so without waiting. */
  readonly outer: Expectation | undefined
  readonly passes: Set<Pass>
  readonly isStrict: boolean
  /** It is strict, and what is being asked lies under a negation. */
  readonly seeksSlips: boolean
  /** What each `change` read on the first try, where something must hold on every try. */
  readonly firstReadings?: Map<object, unknown> | undefined
}

export const strictness = shared('strictness', () => ({ isOn: false }))

// The runner's equality and a user's callback cannot pass an expectation on, so it waits here while they run.
const running = shared<{ expectation?: Expectation | undefined }>('expectation', () => ({}))

/** Keeps a pass open until the expectation ends. */
export function holdOpen(pass: Pass, { passes }: Expectation): void {
  if (!passes.has(pass)) pass.readers++
  passes.add(pass)
}

function release({ passes }: Expectation): Promise<unknown> | undefined {
  if (passes.size === 0) return undefined
  const unread = [...passes].filter((pass) => --pass.readers === 0)
  passes.clear()
  return Promise.all(unread.map(async (pass) => await pass.close()))
}

/** Runs `work` as one expectation. */
export function expecting<Result>(
  label: unknown,
  work: (expectation: Expectation) => MaybeAsync<Result>,
): MaybeAsync<Result> {
  const slot = running()
  const expectation: Expectation = {
    label,
    outer: slot.expectation,
    passes: new Set(),
    isStrict: strictness().isOn,
    seeksSlips: false,
  }
  let result: MaybeAsync<Result> | undefined
  slot.expectation = expectation
  try {
    result = withinStack(() => work(expectation))
    return isThenable(result) ? adopt(result).finally(() => release(expectation)) : result
  } finally {
    slot.expectation = expectation.outer
    const closing = isThenable(result) ? undefined : release(expectation)
    if (closing) abandon(closing)
  }
}
