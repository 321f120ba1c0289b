import { isOpaque } from '../../subjects/console/internals.js'
import { listenToSilentConsole } from '../../subjects/console/silent-console.js'
import { isAssertionFailure, refuse } from '../../usage/errors.js'
import { hasProperty, isFunction, propertyOf, type Fields } from '../../values/basics.js'
import { hostIfAny } from '../../verdict/host.js'
import { markGroupByHooks } from '../groups.js'
import type { HandlerResult } from '../handler.js'
import { handlerNamedTo } from '../handlers.js'
import { install } from '../install.js'
import { reasonsOf } from '../reasons.js'
import type { Expect, MatcherContext } from '../runner.js'
import { tryHandler } from '../trial.js'
import { moduleIfAny, type JestGlobals } from './api.js'
import { builtInMatcher, notedSite } from './internals.js'
import { watchJestNegations } from './negations.js'
import { JEST_SPIES } from './spies.js'
import { HOOKS_OUT_OF_REACH, followTests } from './tests.js'
import { timersOf } from './timers.js'

function checkJest({ beforeEach, it, jest }: JestGlobals): void {
  if (!isFunction(beforeEach))
    refuse("Jest has no hooks yet. List 'expect-rspec/setup' under setupFilesAfterEnv, not setupFiles.")
  // `it.failing.each` came with 29.0, so this saves reading package.json.
  if (hasProperty(propertyOf(it, 'failing'), 'each')) return
  const version = String(moduleIfAny(jest, 'jest/package.json')?.version)
  if (parseInt(version) < 29) refuse(`expect-rspec needs Jest 29.0 or later, but this is Jest ${version}.`)
}

/** Slow, since Jest words each failure. */
function passesToStrictEqual(expect: Expect, actual: unknown, expected: unknown): boolean {
  const { assertionCalls, numPassingAsserts } = expect.getState()
  try {
    const expectation = expect(actual) as { toStrictEqual(expected: unknown): void }
    expectation.toStrictEqual(expected)
    return true
  } catch (error) {
    if (isAssertionFailure(error)) return false
    throw error
  } finally {
    Object.assign(expect.getState(), { assertionCalls, numPassingAsserts })
  }
}

const refuseStubs = () =>
  refuse(`${HOOKS_OUT_OF_REACH} A stub could miss a call there. Use jest.spyOn, or update expect-rspec.`)

export function installInJest(api: JestGlobals): void {
  // The setup may be loaded again in one test file: in its other format, or after `resetModules`.
  if (hostIfAny()) return
  checkJest(api)
  const { expect, jest } = api
  const { endsLast, isOver, ...followed } = followTests(api)
  const trial = tryHandler(expect, () => expect(undefined), 'to')
  // Custom testers came with 29.4.
  const context: MatcherContext = { ...trial.context, customTesters: trial.context.customTesters ?? [] }
  const console = propertyOf(globalThis, 'console') as Fields
  listenToSilentConsole(console)
  install({
    ...followed,
    ...timersOf(jest, isOver),
    api,
    context,
    mocker: endsLast ? jest : { ...jest, fn: refuseStubs },
    spies: JEST_SPIES,
    watchNegations: watchJestNegations,
    reasons: reasonsOf(expect, 1),
    opaqueConsole: isOpaque(console) ? console : undefined,
    markGroup: () => markGroupByHooks(api),
    siteOf: (call) => notedSite(call.context),
    ownThens: () => trial.thens,
    toStrictEqual(actual, expected) {
      const result = builtInMatcher('toStrictEqual')?.call(context, actual, expected) as HandlerResult | undefined
      return result ? result.pass : passesToStrictEqual(expect, actual, expected)
    },
  })
  expect.extend({ to: handlerNamedTo() })
}
