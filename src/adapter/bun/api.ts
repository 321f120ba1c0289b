import type { Callable } from '../../values/basics.js'
import type { Expect, TestApi } from '../runner.js'

type Around = (hook: (run: () => Promise<void>) => Promise<void>) => void

/** As much of Bun's `jest` object as is used. */
export interface Mocker {
  advanceTimersByTimeAsync(ms: number): Promise<unknown>
  fn(implementation?: Callable): Callable
  getTimerCount(): number
  isFakeTimers(): boolean
  spyOn(object: object, name: string): unknown
}

/** As much of `bun:test` as is used. */
export interface BunTest extends TestApi {
  /** Every expectation is an instance of it. */
  readonly expect: Expect & { readonly prototype: Record<string, Callable> }
  readonly jest: Mocker
  readonly aroundAll: Around
  readonly aroundEach: Around
}
