// The one place that reaches into the private parts of Vitest. Each function says so when its part is not there.
import { withLongStacks } from '../../usage/call-site.js'
import { isError, isFunction, isObject, propertyOf, type Callable } from '../../values/basics.js'
import type { Chai, Task, Vitest } from './api.js'
import { workerState } from './detect.js'

/** The `vitest` module, for CommonJS, where it cannot be required. */
export const loadedVitest = (): Vitest | undefined => propertyOf(globalThis, '__vitest_index__') as Vitest | undefined

/** The file, group or test that the worker started last. */
export const workersTask = (): Task | undefined => workerState()?.current as Task | undefined

/** The file that the worker is collecting or running. In Vitest 3.0 the public `testPath` lags behind it. */
export const workersPath = (): unknown => workerState()?.filepath

/** Whether a test has used its context's `expect`. Reading `context.expect` would itself count as a use. */
export const hasOwnExpect = (test: Task): boolean => propertyOf(test.context, '_local') === true

/** Makes a test's latest `onTestFinished` callback run last. Vitest runs them in reverse. False if their list is not there. */
export function runLast(test: Task): boolean {
  const callbacks = propertyOf(test, 'onFinished')
  if (Array.isArray(callbacks)) callbacks.unshift(callbacks.pop())
  return Array.isArray(callbacks)
}

/** What Vitest notes on Chai's assertion. */
export const flagsOf = ({ util }: Chai, assertion: object) => ({
  test: () => util.flag(assertion, 'vitest-test'),
  subject: () => util.flag(assertion, 'object'),
  isNegated: () => Boolean(util.flag(assertion, 'negate')),
  isSoft: () => Boolean(util.flag(assertion, 'soft')),
  /** The error made where `resolves` or `rejects` was written. */
  site: () => util.flag(assertion, 'error'),
  /** Whether it is under `resolves`, `rejects` or `expect.poll`. */
  isDeferred: () => Boolean(util.flag(assertion, 'promise') || util.flag(assertion, 'poll')),
})

/** An assertion like that of `expect.soft`, but of no real test. */
export function softAssertion(chai: Chai): object {
  const assertion = chai.expect(undefined)
  chai.util.flag(assertion, 'soft', true)
  chai.util.flag(assertion, 'vitest-test', {})
  return assertion
}

/** Calls `notify` for each new `expect`, by watching Vitest's map of them. Does nothing if the map is missing. */
export function onNewExpect(notify: (expect: object) => void): void {
  const states = propertyOf(globalThis, Symbol.for('matchers-object'))
  if (!isObject(states) || !isFunction(states.set)) return
  const map = states as unknown as WeakMap<object, unknown>
  const file = map.set.bind(map)
  const set = (expect: object, state: unknown) => {
    if (!map.has(expect)) notify(expect)
    return file(expect, state)
  }
  Object.defineProperty(map, 'set', { value: set, configurable: true, writable: true })
}

/** The files from which Vitest calls tests and hooks. */
export const RUNNER_FILES = /node_modules[\\/](?:@?vitest|\.vite)[\\/]/

// Vitest finds the line of an inline snapshot three frames out from one that has this in its name.
const landmark = { __VITEST_RESOLVES__relay: (step: () => unknown) => withLongStacks(step) }

const TAKES_A_STACK = /InlineSnapshot$|^(?:resolves|rejects)$/

export function relay(key: PropertyKey, step: () => unknown): unknown {
  return TAKES_A_STACK.test(String(key)) ? landmark.__VITEST_RESOLVES__relay(step) : step()
}

/** Makes those three frames lead to the user's line, in the stack that `resolves` or `rejects` has just taken. */
export function hideOwnFrames(site: unknown): void {
  if (!isError(site) || !site.stack) return
  const [heading, ...frames] = site.stack.split('\n')
  const relayed = frames.findIndex((frame) => frame.includes('__VITEST_RESOLVES__relay'))
  const kept = relayed < 0 ? frames.filter((frame) => !/\bbridgedLink\b/.test(frame)) : frames.slice(relayed)
  site.stack = [heading, ...kept].join('\n')
}

/** Calls `notify` when the `spyOn` of Vitest 3.2 copies this spy's state to a new one. False if that cannot be seen. */
export function whenStateIsCopied(spy: Callable, notify: () => void): boolean {
  const mock = propertyOf(spy, 'mock') as object
  const exchange = propertyOf(mock, '_state')
  if (!isFunction(exchange)) return false
  const watched = (state: object) =>
    new Proxy(state, {
      get(_, key) {
        notify()
        return propertyOf(state, key)
      },
    })
  Object.assign(mock, { _state: (next: unknown) => watched(exchange(next) as object) })
  return true
}

/** Keeps a spy of Vitest 3 from restoring anything. False if it has no such part. */
export function disarm(spy: Callable): boolean {
  const inner = propertyOf(spy, Symbol.for('tinyspy:spy'))
  if (inner) Object.assign(inner, { restore() {} })
  return Boolean(inner)
}

/** The function that a spy of Vitest 3 calls when it has no implementation. Undefined in later versions. */
export function spiedFunction(spy: Callable): Callable | undefined {
  const inner = propertyOf(spy, Symbol.for('tinyspy:spy'))
  return isObject(inner) && isFunction(inner.getOriginal) ? (inner.getOriginal() as Callable) : undefined
}
