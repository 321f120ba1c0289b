import { refuse } from '../../usage/errors.js'
import { recogniseFailuresBy } from '../../runtime/runner-failures.js'
import { handlerNamedTo, sharedHandlers } from '../handlers.js'
import { setRunner } from '../install.js'
import type { Expect } from '../runner.js'
import { tryHandler, type Trial } from '../trial.js'
import type { Playwright, PlaywrightExpect } from './api.js'
import { isFailure, ownEquals, wrapsJest } from './internals.js'
import { rejectingLocators } from './locators.js'
import { STRICT_TESTERS } from './strictness.js'
import { FOLLOWED, fixtures } from './tests.js'

const refuseVersion = (found: string) => refuse(`expect-rspec needs Playwright 1.50 or later, but this is ${found}.`)

const refuseExamples = () =>
  refuse("'expect-rspec/examples' does not work under Playwright Test. Use its fixtures, and test.describe.")

const refuseMocks = () =>
  refuse(
    "'expect-rspec/mocks' does not work under Playwright Test, which has no spies. To fake a server, use page.route.",
  )

const refuseEquality = () =>
  refuse('This version of Playwright does not give expect-rspec its equality. Use toEqual, or update expect-rspec.')

/** Tries the handler on a copy, since `extend` also alters the `expect` that it is called on. */
function tryOn(base: PlaywrightExpect): Trial {
  let expect = base.extend({})
  const extend = (handlers: object) => {
    expect = expect.extend(handlers)
  }
  return tryHandler({ extend }, () => expect(undefined), 'expectRspecTrial')
}

export function installInPlaywright(playwright: Playwright): { test: unknown; expect: Expect } {
  // Before 1.39, `extend` returned nothing.
  if (!playwright.expect.extend({})) refuseVersion('older')
  let trial = tryOn(playwright.expect)
  const expect = playwright.expect.extend({}).extend({ ...sharedHandlers(), to: handlerNamedTo() })
  recogniseFailuresBy(isFailure)
  setRunner({
    ...FOLLOWED,
    api: {
      expect,
      describe: refuseExamples,
      it: refuseExamples,
      beforeAll: refuseExamples,
      afterAll: refuseExamples,
      beforeEach: refuseExamples,
      afterEach: refuseExamples,
    },
    isCollecting: refuseExamples,
    markGroup: refuseExamples,
    mocker: { fn: refuseMocks },
    context: { ...trial.context, customTesters: [], equals: ownEquals(expect) ?? refuseEquality },
    toStrictEqual: STRICT_TESTERS,
    guardRule: rejectingLocators,
    siteOf: () => undefined,
    // Under `resolves` and `rejects`, the user gets Playwright's promise and never ours.
    ownThens: ({ context }) => (context.promise ? 0 : trial.thens),
    // Timers that a project has faked for itself are not ours to move.
    fakeTimers: () => 'none',
    fakeTimerCount: () => 0,
    advanceFakeTimers() {},
  })
  const startWorker = (version: string) => {
    if (version.localeCompare('1.50', 'en', { numeric: true }) < 0) refuseVersion(`Playwright ${version}`)
    if (wrapsJest(playwright.expect)) trial = tryOn(playwright.expect)
  }
  return { test: playwright.test.extend(fixtures(startWorker)), expect }
}
