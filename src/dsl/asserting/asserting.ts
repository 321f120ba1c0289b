// What the functions that assert and hand back share. Each makes an ordinary expectation, so the runner counts it.
import { callSite, pointAt, userLocation } from '../../usage/call-site.js'
import { MatcherUsageError, isAssertionFailure } from '../../usage/errors.js'
import { attempt, isThenable, type MaybeAsync } from '../../verdict/async.js'
import { host } from '../../verdict/host.js'

export type Check = (subject: unknown, matcher: unknown, label?: unknown) => unknown

interface RunnersExpectation {
  to(matcher: unknown, label: unknown): unknown
}

/**
 * @param work Makes the expectation through `check`, and gives what that gives.
 * @param give Gives the function's result, once the expectation has passed.
 */
export function asserting<Result>(work: (check: Check) => unknown, give: () => Result): MaybeAsync<Result> {
  const site = callSite()
  const expect = host().currentExpect()
  const check: Check = (subject, matcher, label) => (expect(subject) as RunnersExpectation).to(matcher, label)
  const passed = attempt(
    () => work(check),
    () => undefined,
    (error) => {
      // The stack starts in this file, or after a wait may have none of the user's lines.
      const isOurs = isAssertionFailure(error) || error instanceof MatcherUsageError
      throw isOurs ? pointAt(error, userLocation(error) === undefined ? site : error) : error
    },
  )
  return isThenable(passed) ? host().mustBeAwaited(passed.then(give), site) : give()
}
