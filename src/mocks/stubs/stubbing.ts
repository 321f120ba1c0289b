// What `receive`, `receiveMessages` and `beCalled` share: a matcher that sets stubs on its subject when it is asked.
import { createMatcher } from '../../matchers/support/create.js'
import { callSite, userLocation } from '../../usage/call-site.js'
import { refuse } from '../../usage/errors.js'
import { isPrimitive } from '../../values/basics.js'
import { YES, wrongKind } from '../../verdict/outcome.js'
import type { Judge, Rule } from '../../verdict/rule.js'
import { adviceOnCalls, callChains, messageAsWords } from '../calls/wanted.js'
import { answerChains, type Receiving } from './answers.js'
import { install } from './registry.js'
import { verbOf, type Use } from './stub.js'

/** `allow` reads the stubs from such a rule, instead of asking it. */
export interface StubbingRule extends Rule {
  readonly receiving: readonly Receiving[]
}

/**
 * Asking the rule sets the expectations and passes. An unmet one fails the test at its end. That suits `.and`, `not`
 * and `all`. Nested anywhere else, the rule can add an expectation but never excuse one.
 *
 * @param madeAt The line at which the matcher was made.
 */
export function stubbing(
  words: Omit<Rule, 'judge'>,
  receiving: readonly Receiving[],
  madeAt: Error,
  ...chains: object[]
): unknown {
  const factory = words.name
  const isBare = receiving.every(({ name }) => name === undefined)
  const setting =
    (role: Use['role']): Judge =>
    (actual, { label }) => {
      if (isPrimitive(actual)) return wrongKind(isBare ? 'a spy' : 'an object')
      // Under `resolves`, and in a one-liner, the user's line is no longer on the stack.
      const here = callSite()
      const site = () => (userLocation(here) === undefined ? madeAt : here)
      for (const message of receiving) install(actual as object, { factory, message, role, site, label })
      return YES
    }
  const rule: StubbingRule = {
    ...words,
    receiving,
    judge: setting('expected'),
    judgeNegated: setting('forbidden'),
  }
  const afterwards = isBare ? 'haveBeenCalled()' : 'haveReceived(…)'
  const refusals = {
    or: () =>
      refuse(
        `${factory}() has no verdict until the test ends, so .or() cannot choose. Use allow(), then ${afterwards}.or(…).`,
      ),
    asymmetricMatch: () =>
      refuse(`${factory}() cannot stand inside the runner's own matcher. Write expect(…).to(${factory}(…)).`),
  }
  return createMatcher(rule, Object.assign(refusals, ...chains) as object)
}

function misuseOf(factory: string, message: Receiving, negated: boolean): string | undefined {
  const yields = message.yields.length > 0
  const original = message.answers.find((answer) => answer.usesOriginal)
  if (yields && original) return `.andYield() and .${original.name}() would both call the callback. Keep one of them.`
  const answer = yields ? 'andYield' : message.answers[0]?.name
  if (negated && answer) return `A call that must not happen has no answer. Remove .${answer}().`
  return adviceOnCalls(factory, message, negated)
}

/** The matcher for one stub, with every chain. */
export function chainedStub(factory: string, message: Receiving, madeAt: Error): unknown {
  const rebuild = (next: Receiving) => chainedStub(factory, next, madeAt)
  const words = {
    name: factory,
    verb: verbOf(message),
    details: () => messageAsWords(message),
    misuse: (negated: boolean) => misuseOf(factory, message, negated),
  }
  return stubbing(words, [message], madeAt, callChains(message, rebuild), answerChains(message, rebuild))
}
