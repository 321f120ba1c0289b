// The runner's spies, which are nearly the same in Jest and Vitest.
import { runner } from '../adapter/runner.js'
import { hasOwn, hasProperty, isFunction, propertyOf, type Callable } from '../values/kinds.js'
import type { Arguments } from './message.js'

export interface Spy extends Callable {
  readonly mock: { readonly calls: readonly Arguments[]; readonly contexts: readonly unknown[] }
  mockName(name: string): Spy
  getMockImplementation(): unknown
  mockImplementation(implementation: Callable): unknown
}

export const isSpy = (value: unknown): value is Spy =>
  isFunction(value) && hasProperty(value, '_isMockFunction') && propertyOf(value, '_isMockFunction') === true

export const createSpy = (name: PropertyKey, implementation: Callable): Spy =>
  (runner().mocker as { fn(implementation: Callable): Spy }).fn(implementation).mockName(String(name))

/** Calls `notify` if the runner's `spyOn` puts a new spy in the place of this one. */
export const whenSpiedOver = (spy: Spy, notify: () => void): void => runner().spies.whenSpiedOver(spy, notify)

/** Keeps such a new spy from ever putting the old one's implementation on the object. */
export const disarm = (spy: Spy): void => runner().spies.disarm(spy)

/** The calls that one of the user's spies has recorded. On a prototype, it has those of other objects too. */
export function callsOf({ mock }: Spy, object: object, name: PropertyKey): Arguments[] {
  return mock.calls.filter((_, index) => hasOwn(object, name) || mock.contexts[index] === object)
}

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
