import { refuse } from '../core/errors.js'
import type { RunningTest } from '../core/host.js'
import { hasFakeClock } from '../effects/clock.js'
import { createContext } from '../runtime/platform.js'
import { shared } from '../runtime/shared.js'
import { isObject, propertyOf } from '../values/kinds.js'
import { bridgeChai, type Chai } from './chai-bridge.js'
import { install } from './install.js'
import { endFile } from './pending.js'
import type { TestApi } from './runner.js'
import { Ending } from './running-test.js'

interface Task {
  readonly type: string
  readonly concurrent?: boolean
  readonly suite?: Task
  readonly file?: Task
  readonly context: { readonly _local?: boolean; onTestFinished(run: () => void): void }
}

/** As much of `vitest` as is used. */
export interface Vitest extends TestApi {
  readonly chai: Chai & { expect(actual: unknown): { toStrictEqual(expected: unknown): void } }
  readonly vi: { isFakeTimers(): boolean; advanceTimersByTimeAsync(ms: number): Promise<unknown> }
  /** From Vitest 4.1. */
  readonly aroundEach?: (around: (run: () => Promise<void>, context: { task: Task }) => Promise<void>) => void
}

const tests = shared('vitest', () => ({
  endings: new WeakMap<Task, Ending>(),
  /** Tests that are inside our `aroundEach`, and whether their try has ended. */
  ended: new WeakMap<Task, boolean>(),
  concurrent: createContext<Task>(),
  /** How many concurrent tests are running. */
  open: 0,
}))

function endTest(task: Task): void {
  const { endings, ended } = tests()
  const ending = endings.get(task)
  endings.delete(task)
  if (ended.has(task)) ended.set(task, true)
  ending?.end()
}

function endingOf(task: Task): Ending | undefined {
  const { endings, ended } = tests()
  if (endings.has(task) || ended.get(task)) return endings.get(task)
  try {
    task.context.onTestFinished(() => endTest(task))
  } catch {
    // Vitest takes no more callbacks while it runs those that it has.
    return undefined
  }
  return endings.set(task, new Ending()).get(task)
}

const groupsOf = ({ suite }: Task): Task[] => (suite ? [suite, ...groupsOf(suite)] : [])

/** A test that runs in sequence within its group still overlaps with others if that group does. */
const mayOverlap = (task: Task): boolean => [task, ...groupsOf(task)].some(({ concurrent }) => concurrent)

/** Vitest's own idea of the current test is the one that started last, which among concurrent tests may be another. */
function taskNow(claimed?: unknown): Task | undefined {
  const followed = tests().concurrent.getStore()
  if (followed) return followed
  const task = claimed ?? propertyOf(propertyOf(globalThis, '__vitest_worker__') ?? {}, 'current')
  if (!isObject(task) || task.type !== 'test') return undefined
  const test = task as unknown as Task
  // A test that has taken its own `expect` from its context makes its expectations with that.
  return !mayOverlap(test) || (claimed && test.context._local) ? test : undefined
}

const testFor = (task: Task | undefined): RunningTest | undefined => task && endingOf(task)

async function followConcurrentTest(task: Task, run: () => Promise<void>): Promise<void> {
  const state = tests()
  state.open++
  try {
    await state.concurrent.run(task, run)
  } finally {
    if (--state.open === 0) state.concurrent.disable()
  }
}

function followTests({ aroundEach }: Vitest): void {
  // Vitest reads which fixtures a hook wants from the source of its parameters.
  aroundEach?.(async (run, { task }) => {
    tests().ended.set(task, false)
    try {
      await (mayOverlap(task) ? followConcurrentTest(task, run) : run())
    } finally {
      // For what a user's own `aroundEach` started after `onTestFinished`.
      endTest(task)
    }
  })
}

function markGroup({ beforeAll }: Vitest): () => boolean {
  let group: unknown
  // The group is the last argument. Vitest would read a parameter as a list of fixtures.
  beforeAll(function () {
    group = arguments[arguments.length - 1]
  })
  return () => {
    const task = taskNow()
    return !!task && !!group && [...groupsOf(task), task.file].includes(group as Task)
  }
}

export function installInVitest(api: Vitest): void {
  const { chai, vi } = api
  followTests(api)
  api.afterAll(endFile)
  // A clean-up follows every `afterAll`, in whatever order those are set to run, but is lost if a hook throws.
  api.beforeAll(() => endFile)
  install({
    name: 'vitest',
    api,
    mocker: vi,
    currentTest: () => testFor(taskNow()),
    markGroup: () => markGroup(api),
    onTestWithoutHooks() {},
    testOf: (context, assertion) =>
      testFor(taskNow(assertion ? chai.util.flag(assertion, 'vitest-test') : context.task)),
    siteOf: (context, assertion = context.assertion) => assertion && chai.util.flag(assertion, 'error'),
    ownThens: (context) => (context.soft && !context.promise ? 2 : 1),
    advanceFakeTimers: (ms) => (vi.isFakeTimers() && hasFakeClock() ? vi.advanceTimersByTimeAsync(ms) : undefined),
    toStrictEqual(_, actual, expected) {
      // Chai's own `expect` does not count towards `expect.assertions`, and with this `assert` it words no failure.
      let isEqual = false
      const assert = (pass: boolean) => {
        isEqual = pass
      }
      Object.assign(chai.expect(actual), { assert }).toStrictEqual(expected)
      return isEqual
    },
  })
  bridgeChai(chai)
}

export const isUnderVitest = (): boolean => '__vitest_worker__' in globalThis

/** For CommonJS, from which Vitest refuses to be required. */
export const loadedVitest = (): Vitest =>
  (propertyOf(globalThis, '__vitest_index__') as Vitest | undefined) ??
  refuse("Vitest is not running. Add 'expect-rspec/setup' to setupFiles in its configuration.")
