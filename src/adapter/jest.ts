import { hostIfAny } from '../core/host.js'
import { hasProperty, isFunction, propertyOf, type Callable } from '../core/kinds.js'
import type { Handler, HandlerResult } from './handler.js'
import { handlerNamedTo } from './handlers.js'
import { install } from './install.js'
import type { TestApi } from './runner.js'
import { Ending } from './running-test.js'

/** As much of `@jest/globals` as is used. */
export interface JestGlobals extends TestApi {
  readonly jest: { advanceTimersByTime(ms: number): void; advanceTimersByTimeAsync?(ms: number): Promise<void> }
}

function followTests({ expect, beforeEach, afterEach }: TestApi): () => Ending | undefined {
  const running = new Map<unknown, Ending>()
  // The first two follow a concurrent test across its awaits. Jest 29 runs no hooks for such a test, so it is not found.
  const key = (): unknown => {
    const state = expect.getState()
    const ask = (name: string) => (isFunction(state[name]) ? (state[name] as Callable)() : undefined)
    return ask('currentTestIdentity') ?? ask('currentConcurrentTestName') ?? state.currentTestName
  }
  beforeEach(() => void running.set(key(), new Ending()))
  afterEach(() => {
    const test = running.get(key())
    running.delete(key())
    test?.end()
  })
  return () => running.get(key())
}

export function installInJest(api: JestGlobals): void {
  // The setup may be loaded again in one test file: in its other format, or after `resetModules`.
  if (hostIfAny()) return
  const { expect, jest } = api
  const currentTest = followTests(api)
  install({
    name: 'jest',
    api,
    mocker: jest,
    currentTest,
    testOf: currentTest,
    ownThens: () => 2,
    advanceFakeTimers(ms) {
      const timer = propertyOf(globalThis, 'setTimeout')
      if (hasProperty(timer, 'clock') && jest.advanceTimersByTimeAsync) return jest.advanceTimersByTimeAsync(ms)
      // Legacy fake timers make mock functions of them all, which a spy on setTimeout does not.
      const isLegacy = ['setTimeout', 'clearTimeout', 'setInterval'].every((name) =>
        hasProperty(propertyOf(globalThis, name), '_isMockFunction'),
      )
      return isLegacy || hasProperty(timer, 'clock') ? Promise.resolve(jest.advanceTimersByTime(ms)) : undefined
    },
    toStrictEqual(context, actual, expected) {
      const registered = propertyOf(propertyOf(globalThis, Symbol.for('$$jest-matchers-object')), 'matchers')
      return ((propertyOf(registered, 'toStrictEqual') as Handler).call(context, actual, expected) as HandlerResult)
        .pass
    },
  })
  expect.extend({ to: handlerNamedTo() })
}
