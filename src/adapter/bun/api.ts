import type { Callable } from '../../values/basics.js'
import type { Expect, TestApi } from '../runner.js'

type Around = (hook: (run: () => Promise<void>) => Promise<void>) => void

/** The part of Bun's `jest` object that is used. */
export interface Mocker {
  advanceTimersByTimeAsync(ms: number): Promise<unknown>
  fn(implementation?: Callable): Callable
  getTimerCount(): number
  isFakeTimers(): boolean
  spyOn(object: object, name: string): unknown
}

/** The part of `bun:test` that is used. */
export interface BunTest extends TestApi {
  /** Every expectation is an instance of it. */
  readonly expect: Expect & { readonly prototype: Record<string, Callable> }
  readonly jest: Mocker
  readonly aroundAll: Around
  readonly aroundEach: Around
}
