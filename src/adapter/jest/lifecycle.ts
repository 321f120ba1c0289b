// Learns when Jest starts and ends a file and its tests: from its events where it has them, and otherwise from hooks.
import { ensuring } from '../../verdict/async.js'
import type { JestGlobals } from './api.js'
import { circusState, listenToEvents, type Circus, type CircusHook, type CircusTest } from './internals.js'

/** An error from these fails the test or the file. `test` is undefined if Jest's record of it is out of reach. */
export interface Lifecycle {
  startFile(): void
  startTest(test: CircusTest | undefined): void
  endTest(test: CircusTest | undefined): void
  endFile(): void
  /** Counts the running concurrent tests for which `startTest` is not called. */
  countUnannounced(change: 1 | -1): void
}

function collecting(errors: unknown[], work: () => void): void {
  try {
    work()
  } catch (error) {
    errors.push(error)
  }
}

const followEvents = ({ jest }: JestGlobals, lifecycle: Lifecycle): boolean =>
  listenToEvents(jest, ({ name, test }, state) => {
    if (name === 'run_start') lifecycle.startFile()
    if (name === 'test_started') collecting(test.errors, () => lifecycle.startTest(test))
    if (name === 'test_done') collecting(test.errors, () => lifecycle.endTest(test))
    if (name === 'run_finish') collecting(state.unhandledErrors, lifecycle.endFile)
  })

/** Keeps our hooks first and last. Jest runs hooks in definition order, and one outside ours would go unchecked. */
function keepOutermost(hooks: CircusHook[], first: readonly unknown[], last: readonly unknown[]): void {
  hooks.sort((one, other) => Number(first.includes(other.fn)) - Number(first.includes(one.fn)))
  const push = (...added: CircusHook[]) => {
    const index = hooks.findIndex((hook) => last.includes(hook.fn))
    hooks.splice(index < 0 ? hooks.length : index, 0, ...added)
    return hooks.length
  }
  Object.defineProperty(hooks, 'push', { value: push, configurable: true })
}

/** Jest runs no hooks for a concurrent test. */
function countConcurrentTests(circus: Circus, { countUnannounced }: Lifecycle): void {
  for (const test of circus.tests().filter(({ concurrent }) => concurrent)) {
    test.fn = new Proxy(test.fn, {
      apply(run, self, args) {
        countUnannounced(1)
        return ensuring(
          (): unknown => Reflect.apply(run, self, args),
          () => countUnannounced(-1),
        )
      },
    })
  }
}

function followHooks(api: JestGlobals, lifecycle: Lifecycle): boolean {
  const circus = circusState()
  const startFile = () => {
    lifecycle.startFile()
    if (circus) countConcurrentTests(circus, lifecycle)
  }
  const startTest = () => lifecycle.startTest(circus?.runningTest())
  const endTest = () => lifecycle.endTest(circus?.runningTest())
  api.beforeAll(startFile)
  api.beforeEach(startTest)
  api.afterEach(endTest)
  api.afterAll(lifecycle.endFile)
  if (circus) keepOutermost(circus.hooks, [startFile, startTest], [endTest, lifecycle.endFile])
  return circus !== undefined
}

/** Returns whether `endTest` and `endFile` will run after all of the user's hooks. */
export const followLifecycle = (api: JestGlobals, lifecycle: Lifecycle): boolean =>
  followEvents(api, lifecycle) || followHooks(api, lifecycle)
