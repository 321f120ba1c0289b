import { shared } from '../runtime/shared.js'
import type { Callable } from '../values/basics.js'
import type { Rule } from './rule.js'
import { refuse } from '../usage/errors.js'

export type Paint = (text: string) => string

/** A test that is running. It is one object for the length of one try, so it can be used as a key. */
export interface RunningTest {
  /** Runs when the test ends, passed or failed. What it throws fails that test. */
  onEnd(check: () => void): void
  /** What this try has failed with so far, or copies of that. Absent or empty where the runner does not tell. */
  errors?(): readonly unknown[]
}

/** Why a matcher last failed inside the runner's own. */
export interface Reasons {
  keep(key: object, reason: () => string): void
  drop(key: object): void
  /** None unless the runner is wording that very failure. */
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
  /** What those testers say of this pair; undefined when none has a view. */
  askTesters(actual: unknown, expected: unknown): boolean | undefined
  /** For a runner whose own asymmetric matchers have no `asymmetricMatch`, and are judged by its `equals` alone. */
  readonly opaqueMatchers?: { includes(value: object): boolean; isNegated(matcher: object): boolean }
  /** For a runner that has subjects which no matcher can judge: the same rule, failing on those. */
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
   * Runs `step`, which reads or calls the member `key` of an expectation, as if the user's line did. The function that
   * this line called must call it directly, since a runner may count stack frames.
   */
  relay(key: PropertyKey, step: () => unknown): unknown

  /** Undefined outside a test, and where concurrent tests cannot be told apart. */
  currentTest(): RunningTest | undefined
  /** The same for all code of one test, and never for code that may be another's. Undefined for code of no test. */
  currentAuthor(): unknown
  /** Gives a promise that fails the current test unless it is awaited. */
  mustBeAwaited<Value>(promise: PromiseLike<Value>, site: Error): Promise<Value>

  /** Which of the timers are fake. */
  fakeTimers(): 'all' | 'some' | 'none'
  /** How many fake timers are set. It may be asked only while some timers are fake. */
  fakeTimerCount(): number
  advanceFakeTimers(ms: number): unknown
  /** The runner's console, if what is printed through its methods can be seen only by replacing them. */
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
