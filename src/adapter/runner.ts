import { host, type Host, type RunningTest } from '../core/host.js'

export type Tester = (
  this: unknown,
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** What both runners give an `expect.extend` handler as `this`: on Jest, `@jest/expect-utils` and `jest-matcher-utils`. */
export interface MatcherContext {
  readonly isNot?: boolean
  /** Absent when the handler runs as an asymmetric matcher: `expect.toAll(…)`. */
  readonly promise?: string
  readonly soft?: boolean
  readonly task?: unknown
  /** Chai's, from Vitest 4.1. */
  readonly assertion?: object
  /** Jest's, made where `expect` was called. */
  readonly error?: unknown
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

/** The parts of `expect` that are the same in both runners. */
export interface Expect {
  (...args: unknown[]): unknown
  extend(handlers: object): void
  getState(): Record<string, unknown>
  anything(): { getMatcherContext(): MatcherContext }
}

type Hook = (run: () => unknown) => void

/** The parts of `@jest/globals` and of `vitest` that are the same. */
export interface TestApi {
  readonly expect: Expect
  readonly describe: (name: string, define: () => void) => void
  readonly it: (name: string, run: () => unknown) => void
  readonly beforeAll: Hook
  readonly afterAll: Hook
  readonly beforeEach: Hook
  readonly afterEach: Hook
}

/** The host, and what the code above the matchers needs to know besides. */
export interface Runner extends Host {
  readonly name: 'jest' | 'vitest'
  readonly api: TestApi
  /** The runner's `jest` or `vi`. */
  readonly mocker: object
  /** Whether the file's groups are still being defined: no hook or test has run yet. */
  isCollecting(): boolean
  /** Is called while a group is being defined. The result tells whether the current test is inside that group. */
  markGroup(): () => boolean
  /** `check` runs as a test starts for which the runner skips `beforeEach`. What it throws fails that test. */
  onTestWithoutHooks(check: () => void): void
  /** The test that an expectation belongs to. `assertion` is Chai's, where the handler has it. */
  testOf(context: MatcherContext, assertion?: object): RunningTest | undefined
  /** The error in which the runner noted the user's line, before it waited for `resolves` or `rejects`. */
  siteOf(context: MatcherContext, assertion?: object): unknown
  /** How many times the runner calls `then` on an async handler's result before the user has it. */
  ownThens(context: MatcherContext): number
}

/** Only the adapter sets the host, and it sets a `Runner`. */
export const runner = (): Runner => host() as Runner
