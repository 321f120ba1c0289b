// The state that an expectation passes to every rule that it asks.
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
  /** The expectation whose callback synchronously started this one. */
  readonly outer: Expectation | undefined
  readonly passes: Set<Pass>
  readonly isStrict: boolean
  /** True under `strict` while the current question is negated. */
  readonly seeksSlips: boolean
  /** The value that each `change` read on the first try, when a matcher must hold on every try. */
  readonly firstReadings?: Map<object, unknown> | undefined
}

export const strictness = shared('strictness', () => ({ isOn: false }))

// The current expectation, kept here since the runner's equality and users' callbacks cannot pass it on.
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
