// Follows Playwright's workers and tests, through two automatic fixtures. A worker runs one test at a time.
import { shared } from '../../runtime/shared.js'
import type { Runner } from '../runner.js'
import { Ending } from '../running-test.js'

type Scope = 'worker' | 'test'

const open = shared<Partial<Record<Scope, Ending | undefined>>>('playwright', () => ({}))

const NOT_FOLLOWED =
  "Use the test of 'expect-rspec/playwright', or list it first in mergeTests. Outside a worker, write expect.poll(…).to(…)."

function fixtureFor(scope: Scope, onStart: (version: string) => void) {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures that it needs from this parameter
  const fixture = async ({}, use: () => Promise<void>, { config }: { config: { version: string } }) => {
    onStart(config.version)
    const ending = new Ending()
    open()[scope] = ending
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
  currentTest: () => open().test,
  currentAuthor: () => open().test,
  ownerOf() {
    const { test } = open()
    return test && { onEnd: (check) => test.onEnd(check), answersFor: () => true }
  },
  currentFile: () => open().worker ?? { advice: NOT_FOLLOWED },
}
