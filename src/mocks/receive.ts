import { callSite, userLocation } from '../core/call-site.js'
import { refuse } from '../core/errors.js'
import { HELD, wrongKind } from '../core/outcome.js'
import { markFactory } from '../core/recognise.js'
import type { Rule } from '../core/rule.js'
import { createMatcher } from '../matchers/support/create.js'
import { isPrimitive } from '../values/kinds.js'
import { answerChains, type Receiving } from './answers.js'
import { messageAsWords, messageChains, messageNamed, negatedCountAdvice } from './message.js'
import { install } from './registry.js'
import { Stub } from './stub.js'
import type { ReceiveMatcher } from './types.js'

/** The rule of `receive`, which `allow` reads instead of asking it. */
export interface ReceiveRule extends Rule {
  readonly receiving: Receiving
}

function misuseOf(message: Receiving, negated: boolean): string | undefined {
  const answer = message.answer?.name ?? (message.yields && 'andYield')
  if (message.yields && message.answer?.name === 'andCallOriginal') {
    return '.andYield() and .andCallOriginal() would both call the callback. Keep one of them.'
  }
  if (!negated) return undefined
  return answer
    ? `A call that must not happen has no answer. Remove .${answer}().`
    : negatedCountAdvice('receive', message)
}

// Asking the rule sets the expectation, and it holds until the end of the test says otherwise. Under `.and`, `not`
// or `all` that is just what is meant. Nested anywhere else it can only add an expectation, never excuse one.
function receiving(message: Receiving, madeAt: Error): unknown {
  const rebuild = (next: Receiving) => receiving(next, madeAt)
  const rule: ReceiveRule = {
    name: 'receive',
    verb: 'receive',
    details: () => messageAsWords(message),
    receiving: message,
    misuse: (negated) => misuseOf(message, negated),
    judge(actual, negated) {
      if (isPrimitive(actual)) return wrongKind('an object')
      // Under `resolves`, and in a one-liner, the user's line is no longer on the stack.
      const here = callSite()
      const site = () => (userLocation(here) === undefined ? madeAt : here)
      install(new Stub(actual as object, message, negated ? 'forbidden' : 'expected', site))
      return HELD
    },
  }
  return createMatcher(rule, {
    ...messageChains(message, rebuild),
    ...answerChains(message, rebuild),
    or: () =>
      refuse(
        'receive() has no verdict until the test ends, so .or() cannot choose. Use allow(), then haveReceived(…).or(…).',
      ),
    asymmetricMatch: () =>
      refuse("receive() cannot stand inside the runner's own matcher. Write expect(object).to(receive(…))."),
  })
}

/**
 * Stubs a method until the test ends. Under `expect` it must then have been called: exactly once, or as the count says.
 *
 * @example
 * const mailer = { send: (to: string) => to.length > 0 }
 * expect(mailer).to(receive('send').with(/@/).andReturn(true))
 * mailer.send('ann@example.com')
 */
export function receive<const Name extends PropertyKey>(name: Name): ReceiveMatcher<Name>
export function receive(...args: unknown[]): unknown {
  return receiving(messageNamed('receive', args), callSite())
}

markFactory(receive, 'receive')
