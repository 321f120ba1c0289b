// Follows Playwright's workers and tests, through two automatic fixtures. A worker runs one test at a time.
import { shared } from '../../runtime/shared.js'
import type { Runner } from '../runner.js'
import { Ending, neverExpected } from '../running-test.js'

type Scope = 'worker' | 'test'

/** Playwright's `WorkerInfo` or `TestInfo`. */
interface Info {
  readonly config: { readonly version: string }
}

const open = shared<Partial<Record<Scope, { ending: Ending; info: Info } | undefined>>>('playwright', () => ({}))

const NOT_FOLLOWED =
  "Use the test of 'expect-rspec/playwright', or list it first in mergeTests. Outside a worker, write expect.poll(…).to(…)."

function fixtureFor(scope: Scope, onStart: (version: string) => void) {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures that it needs from this parameter
  const fixture = async ({}, use: () => Promise<void>, info: Info) => {
    onStart(info.config.version)
    const ending = new Ending()
    open()[scope] = { ending, info }
    await use()
    open()[scope] = undefined
    ending.end()
  }
  return [fixture, { scope, auto: true, box: true }]
}

export const fixtures = (onWorkerStart: (version: string) => void): object => ({
  _expectRspecWorker: fixtureFor('worker', onWorkerStart),
  _expectRspecTest: fixtureFor('test', () => {}),
})

export const FOLLOWED: Pick<Runner, 'currentTest' | 'currentAuthor' | 'ownerOf' | 'currentFile'> = {
  currentTest: () => open().test?.ending,
  currentAuthor: () => open().test,
  ownerOf() {
    const { test } = open()
    if (!test) return undefined
    const unmark = () => Object.assign(test.info, { expectedStatus: 'passed' })
    return { onEnd: (check) => test.ending.onEnd(neverExpected(check, unmark)), answersFor: () => true }
  },
  currentFile: () => open().worker?.ending ?? { advice: NOT_FOLLOWED },
}
