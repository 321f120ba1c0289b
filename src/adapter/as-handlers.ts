import { refuse } from '../usage/errors.js'
import type { Matcher, Timing } from '../typing/matcher.js'
import type { Factory } from '../matchers/support/adapt.js'
import { requireMatcher } from '../matchers/support/create.js'
import { isFunction, isObject, type Callable } from '../values/basics.js'
import type { Accepting, Done } from '../typing/expectation.js'
import { toHandler, type Handler } from './handler.js'

type HandlerName<Name> = `to${Capitalize<Name & string>}`

/**
 * The signatures of the handlers that `asHandlers` makes, for the runner's own interface to extend.
 *
 * @example
 * declare module 'vitest' {
 *   interface Assertion extends Handlers<{ beOdd: typeof beOdd }> {}
 * }
 */
export type Handlers<Factories, Result = void> = {
  [Name in keyof Factories as HandlerName<Name>]: Factories[Name] extends (...args: infer Args) => infer Made
    ? Made extends Matcher<infer Subject, infer When extends Timing>
      ? <Self>(
          this: Self & Accepting<Self, Subject>,
          ...args: Args
        ) => Result extends Promise<void> ? Result : Done<Self, When, Made>
      : (...args: Args) => Result
    : never
}

/** The handler that takes a matcher's own arguments. */
export const directHandler = (name: string, factory: Callable): Handler =>
  toHandler((...args) => ({ rule: requireMatcher(name, factory(...args)), name }))

/**
 * Handlers for `expect.extend`, each named after its matcher with `to` in front.
 *
 * @example
 * expect.extend(asHandlers({ beOdd }))
 */
export function asHandlers<Factories extends Record<string, Factory>>(
  factories: Factories,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each runner has its own type for a handler
): Record<HandlerName<keyof Factories>, (...args: any[]) => any> {
  if (!isObject(factories) || !Object.values(factories).every(isFunction)) {
    refuse('asHandlers needs an object of functions that make matchers. Write asHandlers({ beAMultipleOf }).')
  }
  const handlers = Object.entries(factories).map(([key, factory]) => {
    const name = `to${key.charAt(0).toUpperCase()}${key.slice(1)}`
    return [name, directHandler(name, factory as Callable)] as const
  })
  return Object.fromEntries(handlers) as Record<HandlerName<keyof Factories>, Handler>
}
