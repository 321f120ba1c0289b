// Which of Vitest's tests the running code belongs to.
import { isCalledFrom } from '../../usage/call-site.js'
import { createContext } from '../../runtime/platform.js'
import { shared } from '../../runtime/shared.js'
import { isObject, propertyOf } from '../../values/basics.js'
import type { HandlerCall, Owner, Runner } from '../runner.js'
import { endingOfTry, neverExpected, type Ending } from '../running-test.js'
import type { AroundEach, Task, Vitest } from './api.js'
import { RUNNER_FILES, flagsOf, hasOwnExpect, runLast, workersTask } from './internals.js'

const tests = shared('vitest', () => ({
  endings: new WeakMap<Task, Ending>(),
  /** Tests that are inside `aroundTest`, and whether their try has ended. */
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

const isRunning = ({ result }: Task): boolean =>
  result !== undefined && result.state !== 'skip' && result.duration === undefined

/** The user's `onTestFinished` callbacks are part of the test, whenever they were registered. */
function endAfterCallbacks(task: Task): void {
  task.context.onTestFinished(() => {
    // If this callback could not be made the last, `aroundTest` ends the test.
    if (isLast || !tests().ended.has(task)) endTest(task)
  })
  const isLast = runLast(task)
}

function endingOf(task: Task | undefined): Ending | undefined {
  if (!task) return undefined
  const { endings, ended } = tests()
  if (endings.has(task) || ended.get(task) || !isRunning(task)) return endings.get(task)
  try {
    endAfterCallbacks(task)
  } catch {
    // Vitest refuses new `onTestFinished` callbacks while it is running them.
    return undefined
  }
  return endings.set(task, endingOfTry(task)).get(task)
}

const groupsOf = ({ suite }: Task): Task[] => (suite ? [suite, ...groupsOf(suite)] : [])

const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task]

/** A test that runs in sequence within its group still overlaps with others if that group does. */
const mayOverlap = ({ concurrent, suite }: Task): boolean => !!concurrent || (!!suite && mayOverlap(suite))

/** Vitest's own idea of the current test is the one that started last, which among concurrent tests may be another. */
function taskNow({ TestRunner }: Vitest, claimed?: unknown): Task | undefined {
  const followed = tests().concurrent.getStore()
  if (followed) return followed
  const task = claimed ?? TestRunner?.getCurrentTest?.() ?? workersTask()
  if (!isObject(task) || task.type !== 'test') return undefined
  const test = task as unknown as Task
  // A test that has taken its own `expect` from its context makes its expectations with that.
  return !mayOverlap(test) || (claimed && hasOwnExpect(test)) ? test : undefined
}

function followConcurrentTest(task: Task, run: () => Promise<void>): Promise<void> {
  const state = tests()
  state.open++
  return state.concurrent.run(task, run).finally(() => {
    if (--state.open === 0) state.concurrent.disable()
  })
}

/**
 * Only a concurrent test is followed across its awaits, since before Node 24 that marks and slows every promise.
 * There is no `await` here, which would put this function in the stack of a test's failure.
 */
export const aroundTest: AroundEach = (run, { task }) => {
  tests().ended.set(task, false)
  const running = mayOverlap(task) ? followConcurrentTest(task, run) : run()
  // Checks anything that a user's `aroundEach` started after `onTestFinished`.
  return running.finally(() => endTest(task))
}

/** Whether several tests are running, and nothing follows them across their awaits. */
function areTestsMingled(): boolean {
  const file = workersTask()?.file
  if (!file || (tests().open > 0 && tests().concurrent.crossesAwait)) return false
  return testsIn(file).filter(isRunning).length > 1
}

function ownerOf(api: Vitest, call: HandlerCall | undefined): Owner | undefined {
  const claimed = call?.assertion ? flagsOf(api.chai, call.assertion).test() : call && propertyOf(call.context, 'task')
  const task = taskNow(api, claimed)
  const ending = endingOf(task)
  if (!task || !ending) return undefined
  return {
    onEnd: (check) => ending.onEnd(neverExpected(check, () => Object.assign(task, { fails: false }))),
    answersFor: (site) => mayOverlap(task) || task.result?.state === 'fail' || isCalledFrom(site, RUNNER_FILES),
  }
}

/** `notify` is given the group that is being defined, as that starts to run. What it returns is the clean-up. */
export function onGroupStart({ beforeAll }: Vitest, notify: (group: Task) => unknown): void {
  // The group is the last argument. Vitest would read a parameter as a list of fixtures.
  beforeAll(function () {
    return notify(arguments[arguments.length - 1] as Task)
  })
}

function markGroup(api: Vitest): () => boolean {
  let marked: Task | undefined
  onGroupStart(api, (group) => {
    marked = group
  })
  return () => {
    const task = taskNow(api)
    return !!task && !!marked && [...groupsOf(task), task.file].includes(marked)
  }
}

type Followed = Pick<Runner, 'currentTest' | 'currentAuthor' | 'currentExpect' | 'ownerOf' | 'markGroup'>

export const testsOf = (api: Vitest): Followed => ({
  currentTest: () => endingOf(taskNow(api)),
  currentAuthor: () => taskNow(api) ?? (areTestsMingled() ? Symbol() : undefined),
  currentExpect() {
    const task = taskNow(api)
    return task && hasOwnExpect(task) ? task.context.expect : api.expect
  },
  ownerOf: (call) => ownerOf(api, call),
  markGroup: () => markGroup(api),
})
