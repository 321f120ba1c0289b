import { propertyOf, type Callable } from '../values/basics.js'
import type { Spies } from './runner.js'

interface FullSpy extends Callable {
  getMockImplementation(): unknown
  mockImplementation(implementation: unknown): unknown
  withImplementation(implementation: unknown, during: () => unknown): unknown
}

export const asFullSpy = (spy: Callable): FullSpy => spy as FullSpy

/** Calls `notify` after each call of one of these methods. Returns a function that stops that. */
export function afterCallsOf(object: object, names: readonly PropertyKey[], notify: () => void): () => void {
  const undoList = names.map((name) => {
    const before = Object.getOwnPropertyDescriptor(object, name)
    const method = propertyOf(object, name) as Callable
    function value(this: unknown, ...args: unknown[]): unknown {
      const result = method.apply(this, args)
      notify()
      return result
    }
    Object.defineProperty(object, name, { value, configurable: true, writable: true })
    return () => (before ? Reflect.defineProperty(object, name, before) : Reflect.deleteProperty(object, name))
  })
  return () => undoList.forEach((undo) => undo())
}

/** The defaults, which each runner's folder may override. */
export const USUAL_SPIES: Spies = {
  // `spyOn` gives the spy that is already there.
  whenSpiedOver() {},
  disarm() {},
  withImplementation(spy, implementation, during) {
    asFullSpy(spy).withImplementation(implementation, during)
  },
  saveImplementation(spy) {
    const implementation = asFullSpy(spy).getMockImplementation()
    return () => asFullSpy(spy).mockImplementation(implementation)
  },
  spiedFunction: () => undefined,
  // Every other way to reset a spy calls its `mockClear`.
  watchRecord: (spy, notify) => afterCallsOf(spy, ['mockClear'], notify),
}
