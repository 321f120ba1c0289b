// Which of Jest's tests the running code belongs to.
import { isCalledFrom } from '../../usage/call-site.js'
import type { Owner, Runner } from '../runner.js'
import { Ending } from '../running-test.js'
import type { JestGlobals } from './api.js'
import { RUNNER_FILES, originOfCode, type CircusTest } from './internals.js'
import { followLifecycle } from './lifecycle.js'

export const HOOKS_OUT_OF_REACH =
  "This version of Jest, or its testRunner, gives expect-rspec no way to run after the file's own hooks."

/** Jest may pair each error with the place of its test. A `failing` test's only error is the complaint that it passed. */
const errorsOf = (record: CircusTest | undefined): unknown[] =>
  record && !record.failing ? record.errors.map((entry) => [entry].flat()[0]) : []

/** One try of a test. */
class Try {
  readonly test = new Ending(() => errorsOf(this.record))
  /** The checks for a missing await. Kept apart, so that they never satisfy `test.failing`. */
  readonly awaits = new Ending()

  constructor(
    readonly record: CircusTest | undefined,
    readonly name: unknown,
  ) {}

  get hasFailed(): boolean {
    return this.record !== undefined && this.record.errors.length > 0
  }

  end(): void {
    const whole = new Ending()
    whole.onEnd(() => this.endChecks())
    whole.onEnd(() => this.awaits.end())
    whole.end()
  }

  private endChecks(): void {
    try {
      this.test.end()
    } catch (error) {
      if (!this.record?.failing) throw error
      // The test has failed as it should, so Jest's complaint that it passed is taken back.
      const { errors, asyncError } = this.record
      const complaint = errors.findIndex((entry) => [entry].flat()[0] === asyncError)
      if (complaint >= 0) errors.splice(complaint, 1)
    }
  }
}

type Followed = Pick<
  Runner,
  'isCollecting' | 'onTestWithoutHooks' | 'currentTest' | 'currentAuthor' | 'ownerOf' | 'currentFile'
>

interface Progress {
  /** Whether the end of a test comes after all of its hooks. */
  readonly endsLast: boolean
  isOver(): boolean
}

export function followTests(api: JestGlobals): Followed & Progress {
  const file = new Ending()
  let stage: 'collecting' | 'running' | 'over' = 'collecting'
  const checksWithoutHooks: (() => void)[] = []
  const concurrent = new Map<unknown, Try>()
  let unannounced = 0
  let sequential: Try | undefined

  const endsLast = followLifecycle(api, {
    startFile() {
      stage = 'running'
    },
    startTest(record) {
      const started = new Try(record, originOfCode(api.expect).name)
      if (record?.concurrent) {
        concurrent.set(record, started)
        for (const check of checksWithoutHooks) check()
      } else sequential = started
    },
    endTest(record) {
      const ended = concurrent.get(record) ?? sequential
      if (!concurrent.delete(record)) sequential = undefined
      ended?.end()
    },
    endFile() {
      stage = 'over'
      file.end()
    },
    countUnannounced(change) {
      unannounced += change
    },
  })

  /** A callback from a hook or an earlier test belongs to the running test, if only one is running. */
  function currentTry(): Try | undefined {
    if (concurrent.size + unannounced === 0) return sequential
    const { test, name, knowsNames } = originOfCode(api.expect)
    if (concurrent.has(test)) return concurrent.get(test)
    return knowsNames && (name === undefined || name === sequential?.name) ? sequential : undefined
  }

  function currentAuthor(): unknown {
    const { name, knowsNames } = originOfCode(api.expect)
    const running = concurrent.size + unannounced + (sequential ? 1 : 0)
    return currentTry() ?? name ?? (!knowsNames && running > 1 ? Symbol() : undefined)
  }

  function ownerOf(): Owner | undefined {
    const { test, name } = originOfCode(api.expect)
    const owner = currentTry()
    const isKnown = test && owner?.record ? test === owner.record : name !== undefined && name === owner?.name
    if (!owner || (!isKnown && name !== undefined)) return undefined
    return {
      onEnd: (check) => owner.awaits.onEnd(check),
      answersFor: (site) => isKnown || owner.hasFailed || isCalledFrom(site, RUNNER_FILES),
    }
  }

  return {
    endsLast,
    isOver: () => stage === 'over',
    isCollecting: () => stage === 'collecting',
    onTestWithoutHooks: (check) => checksWithoutHooks.push(check),
    currentTest: () => currentTry()?.test,
    currentAuthor,
    ownerOf,
    currentFile: () =>
      stage === 'over' && !endsLast ? { advice: `${HOOKS_OUT_OF_REACH} Move the afterAll into a describe.` } : file,
  }
}
