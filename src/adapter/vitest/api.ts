import type { Callable } from '../../values/basics.js'
import type { TestApi } from '../runner.js'

/** A file, a group or a test. */
export interface Task {
  readonly type: string
  readonly concurrent?: boolean
  readonly suite?: Task
  readonly file?: Task
  readonly tasks?: readonly Task[]
  /** Its `duration` is set as it finishes. */
  readonly result?: { readonly state: string; readonly duration?: number; readonly errors?: readonly unknown[] }
  readonly context: { readonly expect: Callable; onTestFinished(run: () => void): void }
}

export type AroundEach = (run: () => Promise<void>, context: { task: Task }) => Promise<void>

export interface Chai {
  readonly Assertion: { readonly prototype: object }
  readonly util: { flag(assertion: object, name: string, value?: unknown): unknown }
  expect(actual: unknown): { toStrictEqual(expected: unknown): void }
}

export interface Vi {
  advanceTimersByTimeAsync(ms: number): Promise<unknown>
  fn(...args: unknown[]): Callable
  getTimerCount(): number
  isFakeTimers(): boolean
  spyOn(object: object, name: string): unknown
}

/** The part of `vitest` that is used. */
export interface Vitest extends TestApi {
  readonly chai: Chai
  readonly vi: Vi
  /** From Vitest 4.1. */
  readonly TestRunner?: {
    readonly prototype: { importFile?: Callable }
    getCurrentTest?(): Task | undefined
    getSuiteHooks?(group: Task): { readonly aroundEach?: AroundEach[] }
  }
}
