// A fast path for `.to(matcher)`. Vitest builds a large context for each handler call, which costs more than most
// verdicts. So the handler is called here, and only a failure or a promise goes on to Vitest.
import { isThenable } from '../../verdict/async.js'
import { pointAt } from '../../usage/call-site.js'
import { isError, type Callable } from '../../values/basics.js'
import { FORWARDED_TO, forwardedBy } from '../forwarding.js'
import { handlerNamedTo } from '../handlers.js'
import type { MatcherContext } from '../runner.js'
import type { Chai } from './api.js'
import { flagsOf } from './internals.js'

const handler = handlerNamedTo()

/** For an assertion that is neither soft nor deferred. */
export const directCallOn =
  (chai: Chai, assertion: object): Callable =>
  (...args) => {
    const flags = flagsOf(chai, assertion)
    const isNot = flags.isNegated()
    const context = { isNot, promise: '' } as MatcherContext
    const answer = handler.call(context, flags.subject(), forwardedBy(assertion), ...args)
    if (!isThenable(answer) && answer.pass !== isNot) return assertion
    try {
      return (assertion as Record<typeof FORWARDED_TO, Callable>)[FORWARDED_TO](forwardedBy(assertion, answer))
    } catch (error) {
      throw isError(error) ? pointAt(error) : error
    }
  }
