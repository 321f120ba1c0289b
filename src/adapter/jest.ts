import { refuse } from '../core/errors.js'
import { hostIfAny } from '../core/host.js'
import { hasFakeClock } from '../effects/clock.js'
import { hasProperty, isFunction, propertyOf } from '../values/kinds.js'
import type { Handler, HandlerResult } from './handler.js'
import { handlerNamedTo } from './handlers.js'
import { install } from './install.js'
import { followTests } from './jest-tests.js'
import type { TestApi } from './runner.js'

/** As much of `@jest/globals` as is used. */
export interface JestGlobals extends TestApi {
  readonly jest: { advanceTimersByTime(ms: number): void; advanceTimersByTimeAsync?(ms: number): Promise<void> }
}

export function installInJest(api: JestGlobals): void {
  // The setup may be loaded again in one test file: in its other format, or after `resetModules`.
  if (hostIfAny()) return
  const { expect, jest } = api
  if (!isFunction(api.beforeEach))
    refuse("Jest has no hooks yet. List 'expect-rspec/setup' under setupFilesAfterEnv, not setupFiles.")
  const { currentTest, onTestWithoutHooks } = followTests(api)
  install({
    name: 'jest',
    api,
    mocker: jest,
    currentTest,
    onTestWithoutHooks,
    markGroup() {
      let inside = false
      api.beforeAll(() => {
        inside = true
      })
      api.afterAll(() => {
        inside = false
      })
      return () => inside
    },
    testOf: currentTest,
    siteOf: (context) => context.error,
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
