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
  mockName(name: string): Spy
  getMockName(): string
  getMockImplementation(): unknown
  mockImplementation(implementation: Callable): unknown
}

export const isSpy = (value: unknown): value is Spy =>
  isFunction(value) && hasProperty(value, '_isMockFunction') && propertyOf(value, '_isMockFunction') === true

/** Undefined for a spy that has only the name that its runner gives to all. */
export function nameOf(spy: Spy): string | undefined {
  const name = spy.getMockName()
  return ['jest.fn()', 'vi.fn()', 'spy'].includes(name) ? undefined : name
}

export const createSpy = (name: PropertyKey, implementation: Callable): Spy =>
  (runner().mocker as { fn(implementation: Callable): Spy }).fn(implementation).mockName(String(name))

/** Has one of the user's spies record a call that `answer` answers. The spy's own behaviour is left as it was. */
export function throughSpy(spy: Spy, self: unknown, args: Arguments, answer: () => unknown): unknown {
  // `withImplementation` does not undo itself after an error, and a call from within the answer must not meet it.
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
