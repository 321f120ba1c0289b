// Follows Jest's tests from start to end. Hooks do most of it. The rest reaches into jest-circus, and where that is
// not as expected, a check that would have failed its test fails the file instead.
import { isFunction, isObject, propertyOf } from '../values/kinds.js'
import { endFile } from './pending.js'
import type { Runner, TestApi } from './runner.js'
import { Ending } from './running-test.js'

type Followed = Pick<Runner, 'currentTest' | 'onTestWithoutHooks'>

interface CircusEvent {
  readonly name: string
  readonly test?: { readonly concurrent: boolean; readonly errors: unknown[] }
}

/** Jest runs no hooks for a concurrent test. From Jest 30 its events tell when one starts and ends. */
function followConcurrentTests(start: (key: unknown) => void, end: (key: unknown) => void): void {
  const handlers = propertyOf(globalThis, Symbol.for('EVENT_HANDLERS'))
  if (!Array.isArray(handlers)) return
  // First, so that the reporters see the errors.
  handlers.unshift(({ name, test }: CircusEvent) => {
    if (!test?.concurrent) return
    try {
      if (name === 'test_started') start(test)
      if (name === 'test_done') end(test)
    } catch (error) {
      test.errors.push(error)
    }
  })
}

/** Jest would run a file's own `afterEach` and `afterAll` hooks after ours, where what they start goes unchecked. */
function keepLast(ours: readonly unknown[]): void {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    const root = key.description === 'JEST_STATE_SYMBOL' && propertyOf(propertyOf(globalThis, key), 'rootDescribeBlock')
    if (!isObject(root) || !Array.isArray(root.hooks)) continue
    const hooks = root.hooks as { fn?: unknown }[]
    const push = (...added: typeof hooks) => {
      const first = hooks.findIndex((hook) => ours.includes(hook.fn))
      hooks.splice(first < 0 ? hooks.length : first, 0, ...added)
      return hooks.length
    }
    Object.defineProperty(hooks, 'push', { value: push, configurable: true })
  }
}

export function followTests({ expect, beforeEach, afterEach, afterAll }: TestApi): Followed {
  const checks: (() => void)[] = []
  const running = new Map<unknown, Ending>()
  // The first follows a test across its awaits. Without it, a concurrent test must not be taken for a later one.
  const key = (): unknown => {
    const state = expect.getState()
    const ask = (name: string) => (isFunction(state[name]) ? state[name]() : undefined)
    return ask('currentTestIdentity') ?? ask('currentConcurrentTestName') ?? state.currentTestName
  }
  const start = (id: unknown) => {
    running.set(id, new Ending())
  }
  const end = (id: unknown) => {
    const test = running.get(id)
    running.delete(id)
    test?.end()
  }
  const endTest = () => end(key())
  beforeEach(() => start(key()))
  afterEach(endTest)
  afterAll(endFile)
  keepLast([endTest, endFile])
  followConcurrentTests((test) => {
    start(test)
    for (const check of checks) check()
  }, end)
  return { currentTest: () => running.get(key()), onTestWithoutHooks: (check) => checks.push(check) }
}
