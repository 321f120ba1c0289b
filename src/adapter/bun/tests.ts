// Which of Bun's tests the running code belongs to.
import { createContext } from '../../runtime/platform.js'
import { shared } from '../../runtime/shared.js'
import { markGroupByHooks } from '../groups.js'
import type { Runner } from '../runner.js'
import { Ending, endingOfTry, type Reported } from '../running-test.js'
import type { BunTest } from './api.js'

const tests = shared('bun', () => ({
  origin: createContext<Ending>(),
  running: new Set<Ending>(),
  /** Lasts for as long as our hooks do: for the whole run when they were preloaded, and otherwise for one file. */
  run: undefined as Ending | undefined,
}))

const NOT_PRELOADED =
  "Bun runs an imported setup for one file only. Add 'expect-rspec/setup' to preload, under [test] in bunfig.toml."

function addHooks({ aroundAll, aroundEach }: BunTest): void {
  const state = tests()
  const whole = new Ending()
  state.run = whole
  aroundAll(async (run) => {
    await run()
    state.run = undefined
    whole.end()
  })
  aroundEach(async (run, context?: { task?: Reported }) => {
    const test = endingOfTry(context?.task)
    state.running.add(test)
    await state.origin.run(test, run)
    state.running.delete(test)
    test.end()
  })
}

/** A callback from a hook or an earlier test belongs to the running test, if only one is running. */
function currentTest(): Ending | undefined {
  const { origin, running } = tests()
  const own = origin.getStore()
  if (own && running.has(own)) return own
  return running.size === 1 ? [...running][0] : undefined
}

/** Tries to add a hook, which Bun allows only while collecting. There is no other way to tell. */
function isCollecting({ beforeAll }: BunTest): boolean {
  if (tests().running.size > 0) return false
  try {
    beforeAll(() => {})
    return true
  } catch {
    return false
  }
}

type Followed = Pick<Runner, 'isCollecting' | 'markGroup' | 'currentTest' | 'currentAuthor' | 'ownerOf' | 'currentFile'>

export const isFollowingTests = (): boolean => tests().run !== undefined

export function followTests(api: BunTest): Followed {
  addHooks(api)
  return {
    isCollecting: () => isCollecting(api),
    markGroup: () => markGroupByHooks(api),
    currentTest,
    currentAuthor: currentTest,
    ownerOf() {
      const test = currentTest()
      const origin = tests().origin.getStore()
      // This test is not responsible for work that an earlier test left running.
      if (!test || (origin && origin !== test)) return undefined
      return { onEnd: (check) => test.onEnd(check), answersFor: () => true }
    },
    currentFile: () => tests().run ?? { advice: NOT_PRELOADED },
  }
}
