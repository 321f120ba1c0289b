// The runner's spies, which are nearly the same in Jest and Vitest.
import { runner } from '../../adapter/runner.js'
import { hasProperty, isFunction, propertyOf, type Callable } from '../../values/basics.js'
import type { Arguments } from './wanted.js'

export interface Spy extends Callable {
  readonly mock: {
    readonly calls: readonly Arguments[]
    readonly contexts: readonly unknown[]
    /** Each call's place among the calls of all the runner's spies. */
    readonly invocationCallOrder: readonly number[]
  }
  mockClear(): unknown
  mockReset(): unknown
  mockName(name: string): Spy
  getMockName(): string
  getMockImplementation(): Callable | undefined
  mockImplementation(implementation: Callable): unknown
}

export const isSpy = (value: unknown): value is Spy =>
  isFunction(value) && hasProperty(value, '_isMockFunction') && propertyOf(value, '_isMockFunction') === true

const DEFAULT_NAMES = ['jest.fn()', 'vi.fn()', 'spy', 'Mock', 'mockConstructor', '']

/** The name given by `mockName`, or else the function's own. Undefined if it has only its runner's default. */
export const nameOf = (spy: Spy): string | undefined =>
  [spy.getMockName(), spy.name].find((name) => typeof name === 'string' && !DEFAULT_NAMES.includes(name))

export const createSpy = (name: PropertyKey, implementation: Callable): Spy =>
  (runner().mocker as { fn(implementation: Callable): Spy }).fn(implementation).mockName(String(name))

/** Runs `answer`, and has one of the user's spies record the call with that result. The spy's implementation is not run. */
export function throughSpy(spy: Spy, self: unknown, args: Arguments, answer: () => unknown): unknown {
  // The answer runs first: `withImplementation` is not undone after an error, and would catch any call that the answer makes.
  let thrown: { error: unknown } | undefined
  let value: unknown
  try {
    value = answer()
  } catch (error) {
    thrown = { error }
  }
  const replay = () => {
    if (thrown) throw thrown.error
    return value
  }
  runner().spies.withImplementation(spy, replay, () => {
    try {
      Reflect.apply(spy, self, args)
    } catch (error) {
      thrown = { error }
    }
  })
  return replay()
}
