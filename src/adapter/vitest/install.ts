import { isCloudflareWorker } from '../../runtime/platform.js'
import { listenToNativeConsole } from '../../subjects/console/native-console.js'
import { refuse } from '../../usage/errors.js'
import { hasProperty, propertyOf, type Fields } from '../../values/basics.js'
import { whichAreFake } from '../fake-timers.js'
import { FORWARDED_TO } from '../forwarding.js'
import { handlerNamedTo } from '../handlers.js'
import { install } from '../install.js'
import { reasonsOf } from '../reasons.js'
import { tryHandler } from '../trial.js'
import type { Chai, Vitest } from './api.js'
import { bridgeChai } from './chai-bridge.js'
import { followFiles } from './files.js'
import { flagsOf, loadedVitest, relay, softAssertion } from './internals.js'
import { watchVitestNegations } from './negations.js'
import { spiesOf } from './spies.js'
import { testsOf } from './tests.js'

const [DEFAULT_COLOUR, RESET] = ['\u001b[39m', '\u001b[0m']

/** Vitest paints a message red, and again after each colour in it ends. It leaves a full reset alone. */
const inOwnColours = (message: string): string =>
  message.includes(DEFAULT_COLOUR) ? RESET + message.replaceAll(DEFAULT_COLOUR, RESET) : message

/** Chai's own `expect` does not count towards `expect.assertions`, and with this `assert` it words no failure. */
function toStrictEqual(chai: Chai, actual: unknown, expected: unknown): boolean {
  let isEqual = false
  const assert = (pass: boolean) => {
    isEqual = pass
  }
  Object.assign(chai.expect(actual), { assert }).toStrictEqual(expected)
  return isEqual
}

/** Undefined if a soft assertion cannot be made outside a test. */
function softThens({ chai, expect }: Vitest): number | undefined {
  try {
    const { context, thens } = tryHandler(expect, () => softAssertion(chai), FORWARDED_TO)
    return propertyOf(context, 'soft') ? thens : undefined
  } catch {
    return undefined
  }
}

export function installInVitest(api: Vitest): void {
  const { chai, describe, expect, vi } = api
  // `describe.for` came with 3.0, and tests cannot read Vitest's version.
  if (!hasProperty(describe, 'for')) refuse('expect-rspec needs Vitest 3.0 or later, but this one is older.')
  const plain = tryHandler(expect, () => chai.expect(undefined), FORWARDED_TO)
  // Guess high: too high a count reports a false missing await, but too low a count hides a real one.
  const soft = softThens(api) ?? plain.thens + 1
  // A Cloudflare worker's console keeps its streams in private fields.
  if (isCloudflareWorker()) listenToNativeConsole(propertyOf(globalThis, 'console') as Fields)
  install({
    ...followFiles(api),
    ...testsOf(api),
    ...spiesOf(vi),
    api,
    context: plain.context,
    addsDiff: true,
    watchNegations: () => watchVitestNegations(chai),
    reasons: reasonsOf(expect, 0),
    present: inOwnColours,
    relay,
    siteOf({ context, assertion = propertyOf(context, 'assertion') as object | undefined }) {
      return assertion && flagsOf(chai, assertion).site()
    },
    ownThens: ({ context }) => (propertyOf(context, 'soft') && !context.promise ? soft : plain.thens),
    fakeTimers: () => (vi.isFakeTimers() ? whichAreFake(() => vi.getTimerCount() > 0) : 'none'),
    fakeTimerCount: () => vi.getTimerCount(),
    advanceFakeTimers: (ms) => vi.advanceTimersByTimeAsync(ms),
    toStrictEqual: (actual, expected) => toStrictEqual(chai, actual, expected),
  })
  expect.extend({ [FORWARDED_TO]: handlerNamedTo() })
  bridgeChai(api)
}

export function installInLoadedVitest(): void {
  const advice =
    "Vitest is not running, or cannot be reached from CommonJS. Add 'expect-rspec/setup' to setupFiles in its configuration."
  installInVitest(loadedVitest() ?? refuse(advice))
}
