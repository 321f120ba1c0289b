// The one place that reaches into the private parts of Playwright. Each function says so when its part is not there.
import { isError, isFunction, isObject, propertyOf } from '../../values/basics.js'
import type { MatcherContext } from '../runner.js'
import type { PlaywrightExpect } from './api.js'

/** The `equals` that a handler is given only throws. This one is what Playwright's asymmetric matchers use. */
export function ownEquals(expect: PlaywrightExpect): MatcherContext['equals'] | undefined {
  const matcher = expect.anything()
  const contextOf = propertyOf(matcher, 'getMatcherContext')
  const context = isFunction(contextOf) ? contextOf.call(matcher) : undefined
  return isObject(context) && isFunction(context.equals) ? (context.equals as MatcherContext['equals']) : undefined
}

/** The class name may be minified. In older versions, only the message identifies a `resolves` or `rejects` failure. */
export const isFailure = (error: object): boolean =>
  isError(error) && ('matcherResult' in error || /^Received promise \w+ instead of/m.test(error.message))

/** Whether `expect` is a layer over Jest's, as it once was. That layer calls `then` only while a test is running. */
export const wrapsJest = (expect: PlaywrightExpect): boolean => isFunction(propertyOf(expect, 'setState'))
