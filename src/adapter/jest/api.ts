import type { Callable } from '../../values/basics.js'
import type { TestApi } from '../runner.js'

/** The part of the `jest` object that is used. Optional members came after 29.0. */
export interface Jest {
  advanceTimersByTime(ms: number): void
  advanceTimersByTimeAsync?(ms: number): Promise<void>
  getRealSystemTime(): number
  getTimerCount(): number
  isMockFunction(value: unknown): boolean
  now?(): number
  readonly onGenerateMock?: Callable
  requireActual(id: string): unknown
}

/** The part of `@jest/globals` that is used. */
export interface JestGlobals extends TestApi {
  readonly jest: Jest
}

/** A module of the project's, or undefined if it cannot be reached from here. */
export function moduleIfAny(jest: Jest, id: string): Record<string, unknown> | undefined {
  try {
    return jest.requireActual(id) as Record<string, unknown>
  } catch {
    return undefined
  }
}
