import { refuse } from '../../usage/errors.js'
import { listenToNativeConsole } from '../../subjects/console/native-console.js'
import { recogniseFailuresBy } from '../../runtime/runner-failures.js'
import { isFunction, propertyOf, type Fields } from '../../values/basics.js'
import { handlerNamedTo } from '../handlers.js'
import { install } from '../install.js'
import type { MatcherContext } from '../runner.js'
import type { BunTest } from './api.js'
import { asThenable, bridgeHandlers } from './bridge.js'
import { completeContext } from './context.js'
import { bunTestModule, isUnderBunTest } from './detect.js'
import { isFailure, isNegation, isOwnMatcher } from './internals.js'
import { mockerOf, spiesOf } from './spies.js'
import { followTests, isFollowingTests } from './tests.js'
import { timersOf } from './timers.js'
import { refuseUnaskedMatchers } from './unasked-matchers.js'

function checkedApi(): BunTest {
  const api = bunTestModule()
  if (!api || !isUnderBunTest()) refuse("'expect-rspec/bun' is for bun test, which is not running.")
  const version = String(propertyOf(propertyOf(globalThis, 'Bun'), 'version'))
  if (version.localeCompare('1.5', 'en', { numeric: true }) < 0)
    refuse(`expect-rspec needs Bun 1.5 or later, but this is Bun ${version}.`)
  return api
}

/** Gets a context by calling a dummy handler. Outside a test the call is not counted, and its `this` stays live. */
function contextOfHandler({ expect }: BunTest): MatcherContext {
  const contexts: MatcherContext[] = []
  expect.extend({
    to(this: MatcherContext) {
      contexts.push(this)
      return { pass: true }
    },
  })
  const expectation = expect(undefined) as { to(): void }
  expectation.to()
  return completeContext(contexts[0] as MatcherContext)
}

/** Binds methods such as `each`, since Bun requires its own `describe` as their `this`. */
const withBoundMethods = (describe: BunTest['describe']) =>
  new Proxy(describe, {
    get(_, key) {
      const member = propertyOf(describe, key)
      const isMethod = isFunction(member) && !('each' in member)
      return isMethod ? (...args: unknown[]): unknown => Reflect.apply(member, describe, args) : member
    },
  })

export function installInBun(): void {
  const api = checkedApi()
  // The setup may be loaded again, in its other format.
  if (isFollowingTests()) return
  const context = contextOfHandler(api)
  bridgeHandlers(api)
  refuseUnaskedMatchers(api)
  recogniseFailuresBy((error) => isFailure(api, error))
  listenToNativeConsole(propertyOf(globalThis, 'console') as Fields)
  install({
    ...followTests(api),
    ...timersOf(api.jest),
    api: { ...api, describe: withBoundMethods(api.describe) },
    context,
    mocker: mockerOf(api.jest),
    spies: spiesOf(api),
    toStrictEqual: [],
    opaqueMatchers: { includes: isOwnMatcher, isNegated: (matcher) => isNegation(context.utils.stringify(matcher)) },
    siteOf: () => undefined,
    ownThens: () => 0,
    handOver: asThenable,
  })
  api.expect.extend({ to: handlerNamedTo() })
}
