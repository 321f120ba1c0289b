import { hasFakeClock } from '../core/clock.js'
import { hostIfAny } from '../core/host.js'
import { hasProperty, isFunction, isObject, propertyOf, type Callable } from '../core/kinds.js'
import type { Handler, HandlerResult } from './handler.js'
import { handlerNamedTo } from './handlers.js'
import { install } from './install.js'
import { endFile } from './pending.js'
import type { TestApi } from './runner.js'
import { Ending } from './running-test.js'

/** As much of `@jest/globals` as is used. */
export interface JestGlobals extends TestApi {
  readonly jest: { advanceTimersByTime(ms: number): void; advanceTimersByTimeAsync?(ms: number): Promise<void> }
}

/**
 * Jest runs a file's own `afterEach` and `afterAll` hooks after ours, where what they start would go unchecked. Its
 * list of hooks is not public; should it not be found, the order stays as it is.
 */
function keepLast(ours: readonly unknown[]): void {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    const root = key.description === 'JEST_STATE_SYMBOL' && propertyOf(propertyOf(globalThis, key), 'rootDescribeBlock')
    if (!isObject(root) || !Array.isArray(root.hooks)) continue
    const hooks: { fn?: unknown }[] = root.hooks
    const push = (...added: typeof hooks) => {
      const first = hooks.findIndex((hook) => ours.includes(hook.fn))
      hooks.splice(first < 0 ? hooks.length : first, 0, ...added)
      return hooks.length
    }
    Object.defineProperty(hooks, 'push', { value: push, configurable: true })
  }
}

function followTests({ expect, beforeEach, afterEach, afterAll }: TestApi): () => Ending | undefined {
  const running = new Map<unknown, Ending>()
  // The first two follow a concurrent test across its awaits. Jest 29 runs no hooks for such a test, so it is not found.
  const key = (): unknown => {
    const state = expect.getState()
    const ask = (name: string) => (isFunction(state[name]) ? (state[name] as Callable)() : undefined)
    return ask('currentTestIdentity') ?? ask('currentConcurrentTestName') ?? state.currentTestName
  }
  beforeEach(() => void running.set(key(), new Ending()))
  const endTest = () => {
    const test = running.get(key())
    running.delete(key())
    test?.end()
  }
  afterEach(endTest)
  afterAll(endFile)
  keepLast([endTest, endFile])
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
    markGroup() {
      let inside = false
      api.beforeAll(() => void (inside = true))
      api.afterAll(() => void (inside = false))
      return () => inside
    },
    testOf: currentTest,
    ownThens: () => 2,
    advanceFakeTimers(ms) {
      if (hasFakeClock() && jest.advanceTimersByTimeAsync) return jest.advanceTimersByTimeAsync(ms)
      // Legacy fake timers make mock functions of them all, which a spy on setTimeout does not.
      const isLegacy = ['setTimeout', 'clearTimeout', 'setInterval'].every((name) =>
        hasProperty(propertyOf(globalThis, name), '_isMockFunction'),
      )
      return isLegacy || hasFakeClock() ? Promise.resolve(jest.advanceTimersByTime(ms)) : undefined
    },
    toStrictEqual(context, actual, expected) {
      const registered = propertyOf(propertyOf(globalThis, Symbol.for('$$jest-matchers-object')), 'matchers')
      return ((propertyOf(registered, 'toStrictEqual') as Handler).call(context, actual, expected) as HandlerResult)
        .pass
    },
  })
  expect.extend({ to: handlerNamedTo() })
}
