// The one place that reaches into the private parts of Jest. Each function says so when its part is not there.
import { isFunction, isObject, propertyOf, type Callable } from '../../values/basics.js'
import type { Expect, MatcherContext } from '../runner.js'
import { moduleIfAny, type Jest } from './api.js'

export interface CircusTest {
  readonly concurrent: boolean
  readonly failing: boolean
  /** The error that Jest reports if a `failing` test passes. */
  readonly asyncError: unknown
  errors: unknown[]
  fn: Callable
}

export interface CircusHook {
  readonly fn: unknown
}

interface CircusGroup {
  readonly hooks: CircusHook[]
  readonly children: readonly (CircusGroup | CircusTest)[]
}

export type Listener = (event: { name: string; test: CircusTest }, state: { unhandledErrors: unknown[] }) => void

/** Subscribes to jest-circus's events. False if that is impossible, as it is before Jest 30. */
export function listenToEvents(jest: Jest, listener: Listener): boolean {
  // The list behind the public `addEventHandler`, which would load all of jest-circus again for each test file.
  const listeners = propertyOf(globalThis, Symbol.for('EVENT_HANDLERS'))
  if (Array.isArray(listeners)) {
    // First, so that the reporters see the errors.
    listeners.unshift(listener)
    return true
  }
  const isJest30 = isFunction(jest.onGenerateMock)
  const add = isJest30 && moduleIfAny(jest, 'jest-circus')?.addEventHandler
  if (isFunction(add)) add(listener)
  return isFunction(add)
}

export interface Circus {
  /** The file's own hooks, in the order in which they will run. */
  readonly hooks: CircusHook[]
  tests(): CircusTest[]
  runningTest(): CircusTest | undefined
}

const testsIn = ({ children }: CircusGroup): CircusTest[] =>
  children.flatMap((child) => ('children' in child ? testsIn(child) : [child]))

export function circusState(): Circus | undefined {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    const state = key.description === 'JEST_STATE_SYMBOL' && propertyOf(globalThis, key)
    if (!isObject(state) || !isObject(state.rootDescribeBlock)) continue
    const root = state.rootDescribeBlock as unknown as CircusGroup
    if (!Array.isArray(root.hooks) || !Array.isArray(root.children)) continue
    return {
      hooks: root.hooks,
      tests: () => testsIn(root),
      runningTest: () => (state.currentlyRunningTest as CircusTest | null) ?? undefined,
    }
  }
  return undefined
}

/** What Jest knows of the test that the running code comes from, across its awaits. */
export interface Origin {
  /** From Jest 30.5. */
  readonly test: unknown
  /** From Jest 29.6, and at first only for a concurrent test. */
  readonly name: unknown
  readonly knowsNames: boolean
}

export function originOfCode(expect: Expect): Origin {
  const { currentTestIdentity: test, currentConcurrentTestName: name } = expect.getState()
  return {
    test: isFunction(test) ? test() : undefined,
    name: isFunction(name) ? name() : undefined,
    knowsNames: isFunction(name),
  }
}

/** The error that Jest made where `resolves` or `rejects` was written. */
export const notedSite = (context: MatcherContext): unknown => propertyOf(context, 'error')

function registeredMatchers(): Record<string, unknown> {
  const registry = propertyOf(globalThis, Symbol.for('$$jest-matchers-object'))
  return isObject(registry) && isObject(registry.matchers) ? registry.matchers : {}
}

/** One of Jest's own matchers. Calling it directly builds no message and counts no assertion. */
export function builtInMatcher(name: string): Callable | undefined {
  const matcher = registeredMatchers()[name]
  return isFunction(matcher) ? matcher : undefined
}

/** Unlike `expect.extend`, this keeps the matcher one of Jest's own. */
export function replaceBuiltInMatcher(name: string, matcher: Callable): void {
  registeredMatchers()[name] = matcher
}

/** At each call, once it has recorded it, a spy asks `this instanceof spy` to learn whether `new` was used. */
export const ASKED_AT_EACH_CALL = Symbol.hasInstance

/** The files from which Jest calls tests and hooks. */
export const RUNNER_FILES = /[\\/]jest-(?:circus|jasmine2)[\\/]/
