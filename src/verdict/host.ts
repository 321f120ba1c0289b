import { shared } from '../runtime/shared.js'
import type { Callable } from '../values/basics.js'
import type { Rule } from './rule.js'
import { refuse } from '../usage/errors.js'

export type Paint = (text: string) => string

/** A running test. Each try has its own object, which can be used as a key. */
export interface RunningTest {
  /** Runs when the test ends, passed or failed. What it throws fails that test. */
  onEnd(check: () => void): void
  /** This try's errors so far, or copies of them. Absent or empty if the runner does not expose them. */
  errors?(): readonly unknown[]
}

/** Stores why a matcher last failed inside one of the runner's matchers. */
export interface Reasons {
  keep(key: object, reason: () => string): void
  drop(key: object): void
  /** Empty unless the runner is building the message for that same failure. */
  recall(key: object): readonly (() => string)[]
}

/** All that the library needs of a test runner. The adapter provides it. */
export interface Host {
  /** The runner's `toEqual`. */
  equals(actual: unknown, expected: unknown): boolean
  /** The runner's `toStrictEqual`. */
  strictlyEquals(actual: unknown, expected: unknown): boolean
  /** The live list of the user's `addEqualityTesters`. */
  readonly testers: readonly unknown[]
  /** The testers' ruling on this pair, or undefined if none has one. */
  askTesters(actual: unknown, expected: unknown): boolean | undefined
  /** For a runner whose own asymmetric matchers have no `asymmetricMatch`, and are judged by its `equals` alone. */
  readonly opaqueMatchers?: { includes(value: object): boolean; isNegated(matcher: object): boolean }
  /** Wraps a rule so that it fails on the runner's objects that no matcher can judge. */
  readonly guardRule?: (rule: Rule) => Rule

  /** From now on, the runner's own negated matchers run through `negatedByRunner`. Absent where that cannot be done. */
  readonly watchNegations?: () => void
  stringify(value: unknown): string
  diff(expected: unknown, actual: unknown): string | undefined
  readonly colours: Readonly<Record<'expected' | 'received' | 'dim', Paint>>

  /** Absent where the runner's failures cannot be given a reason. */
  readonly reasons?: Reasons

  readonly expect: Callable
  /** The `expect` whose calls count for the running test. */
  currentExpect(): Callable
  /**
   * Runs `step`, which reads or calls the member `key` of an expectation, as if from the user's line. Call it directly
   * from the function that the user called, since a runner may count stack frames.
   */
  relay(key: PropertyKey, step: () => unknown): unknown

  /** Undefined outside a test, and where concurrent tests cannot be told apart. */
  currentTest(): RunningTest | undefined
  /** Identifies the calling test. Code that may belong to two tests never shares a value. Undefined outside tests. */
  currentAuthor(): unknown
  /** Gives a promise that fails the current test unless it is awaited. */
  mustBeAwaited<Value>(promise: PromiseLike<Value>, site: Error): Promise<Value>

  /** Which of the timers are fake. */
  fakeTimers(): 'all' | 'some' | 'none'
  /** How many fake timers are set. It may be asked only while some timers are fake. */
  fakeTimerCount(): number
  advanceFakeTimers(ms: number): unknown
  /** The runner's console, if its output can be captured only by replacing its methods. */
  readonly opaqueConsole?: object | undefined
}

const slot = shared<{ host?: Host }>('host', () => ({}))

export function setHost(host: Host): void {
  slot().host = host
}

export const hostIfAny = (): Host | undefined => slot().host

export const host = (): Host =>
  slot().host ??
  refuse(
    "expect-rspec is not set up. Add 'expect-rspec/setup' to Jest's setupFilesAfterEnv, Vitest's setupFiles or Bun's preload, or import 'expect-rspec/playwright'.",
  )
