import { host, type Host, type RunningTest } from '../verdict/host.js'
import type { Callable } from '../values/basics.js'

export type Tester = (
  this: unknown,
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** What a runner gives an `expect.extend` handler as `this`: on Jest, `@jest/expect-utils` and `jest-matcher-utils`. */
export interface MatcherContext {
  readonly isNot?: boolean
  /** Absent when the handler runs as an asymmetric matcher: `expect.toAll(…)`. */
  readonly promise?: string
  readonly customTesters: readonly Tester[]
  equals(actual: unknown, expected: unknown, testers?: readonly Tester[], strict?: boolean): boolean
  readonly utils: {
    readonly iterableEquality: Tester
    stringify(value: unknown): string
    diff(expected: unknown, actual: unknown, options?: object): string | null | undefined
    EXPECTED_COLOR(text: string): string
    RECEIVED_COLOR(text: string): string
    DIM_COLOR(text: string): string
  }
}

/** The parts of `expect` that are the same in every runner. */
export interface Expect {
  (...args: unknown[]): unknown
  extend(handlers: object): void
  getState(): Record<string, unknown>
}

type Hook = (run: () => unknown) => void

/** The parts of the runners' own modules that are the same. */
export interface TestApi {
  readonly expect: Expect
  readonly describe: (name: string, define: () => void) => void
  readonly it: (name: string, run: () => unknown) => void
  readonly beforeAll: Hook
  readonly afterAll: Hook
  readonly beforeEach: Hook
  readonly afterEach: Hook
}

/** One call of a handler. */
export interface HandlerCall {
  readonly context: MatcherContext
  /** The runner's own object for the expectation, if the call was forwarded from a `.to` that the runner owns. */
  readonly assertion?: object | undefined
}

/** The test that an async expectation is taken to belong to. */
export interface Owner extends RunningTest {
  /** False if the code at `site` may be something that an earlier test left running. */
  answersFor(site: Error): boolean
}

/** Where the runners' spies differ. */
export interface Spies {
  /** Calls `notify` if the runner's `spyOn` replaces this spy with a new one. */
  whenSpiedOver(spy: Callable, notify: () => void): void
  /** Stops such a new spy from restoring the old spy's implementation onto the object. */
  disarm(spy: Callable): void
  /** The spy has this implementation until `during` returns. */
  withImplementation(spy: Callable, implementation: Callable, during: () => void): void
  /** Gives a function that puts back the implementation that the spy has now, even if a queued one hides it. */
  saveImplementation(spy: Callable): () => void
  /** What the spy calls when it has no implementation, if the runner tells. */
  spiedFunction(spy: Callable): Callable | undefined
  /**
   * Calls `notify` at least once between any two resets of the spy's record that have a call between them.
   * Gives a function that stops it.
   */
  watchRecord(spy: Callable, notify: () => void): () => void
}

/** The host, plus what the mocks, the examples and the adapter need. Each runner's folder makes one. */
export interface Runner extends Host {
  readonly api: TestApi
  /** The runner's `jest` or `vi`. Its `fn` refuses where a stub could not be trusted. */
  readonly mocker: object
  readonly spies: Spies

  /** Whether the file's groups are still being defined: no hook or test has run yet. */
  isCollecting(): boolean
  /** Call it while a group is being defined. The result tells whether the current test is inside that group. */
  markGroup(): () => boolean
  /** Runs `check` at the start of each test for which the runner skips `beforeEach`. An error fails that test. */
  onTestWithoutHooks(check: () => void): void

  /** The test that owns this handler call, or else the running code. */
  ownerOf(call?: HandlerCall): Owner | undefined
  /** The test file, or what to tell the user if its end cannot be seen from here. */
  currentFile(): RunningTest | { readonly advice: string }
  /** The error in which the runner noted the user's line, before it waited for `resolves` or `rejects`. */
  siteOf(call: HandlerCall): unknown
  /** How many times the runner calls `then` on an async handler's result before the user has it. */
  ownThens(call: HandlerCall): number
  /** Wraps a promise, if needed, so that awaiting it always calls its `then`. */
  handOver<Value>(promise: Promise<Value>): Promise<Value>

  /** Whether the runner prints a diff of a failure's `expected` and `actual` by itself. */
  readonly addsDiff: boolean
  /** A failure's message, as the runner must be given it. */
  present(message: string): string
}

/** Only the adapter sets the host, and it sets a `Runner`. */
export const runner = (): Runner => host() as Runner
