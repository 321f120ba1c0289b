// Any matcher would judge a Locator itself, and not the page. Negated, most would pass.
import { neverReturns } from '../../matchers/support/callbacks.js'
import { refuse } from '../../usage/errors.js'
import { isFunction, type Callable } from '../../values/basics.js'
import { isLocator } from '../../values/guesses.js'
import { after } from '../../verdict/async.js'
import { wrapped } from '../../verdict/negation.js'
import { cannotTell } from '../../verdict/outcome.js'
import type { Rule } from '../../verdict/rule.js'

const READ_IT =
  'Read from it, as in expect(await locator.allTextContents()).to(…), or wait for that: await expect(() => locator.allTextContents()).to(eventually(…)).'

const refuseLocator = (value: unknown): unknown =>
  isLocator(value) ? refuse(`The function that is polled gave a Locator. ${READ_IT}`) : value

/** A function with no `return` is not wrapped, since `strict` could not read its source through a Proxy. */
const neverGivingLocator = (read: Callable): Callable =>
  neverReturns(read)
    ? read
    : new Proxy(read, { apply: (_, self, args) => after(Reflect.apply(read, self, args), refuseLocator) })

export const rejectingLocators = (rule: Rule): Rule =>
  wrapped(rule, (judge) => (actual, expectation) => {
    if (isLocator(actual))
      return cannotTell(() => ({ but: ['it is not what the page shows, only a Locator'], hint: [READ_IT] }))
    return judge(rule.waits && isFunction(actual) ? neverGivingLocator(actual) : actual, expectation)
  })
