import { callSite, userLocation } from '../../usage/call-site.js'
import { refuse } from '../../usage/errors.js'
import type { SubjectType } from '../../typing/matcher.js'
import { markFactory } from '../../patterns/recognise.js'
import { createMatcher } from '../../matchers/support/create.js'
import type { Inferring } from '../../typing/hints.js'
import { isPrimitive } from '../../values/basics.js'
import { YES, wrongKind } from '../../verdict/outcome.js'
import type { Judge, Rule } from '../../verdict/rule.js'
import { answerChains, type Receiving } from './answers.js'
import type { MethodName } from '../../typing/mock-checks.js'
import { adviceOnCalls, messageAsWords, messageChains, messageNamed } from '../calls/wanted.js'
import { install } from './registry.js'
import type { Use } from './stub.js'
import type { ReceiveMatcher } from '../../typing/mocks.js'

/** The rule of `receive`, which `allow` reads instead of asking it. */
export interface ReceiveRule extends Rule {
  readonly receiving: Receiving
}

function misuseOf(message: Receiving, negated: boolean): string | undefined {
  const yields = message.yields.length > 0
  const original = message.answers.find((answer) => answer.usesOriginal)
  if (yields && original) return `.andYield() and .${original.name}() would both call the callback. Keep one of them.`
  const answer = yields ? 'andYield' : message.answers[0]?.name
  if (negated && answer) return `A call that must not happen has no answer. Remove .${answer}().`
  return adviceOnCalls('receive', message, negated)
}

// Asking the rule sets the expectation, and it holds until the end of the test says otherwise. Under `.and`, `not`
// or `all` that is just what is meant. Nested anywhere else it can only add an expectation, never excuse one.
function receiving(message: Receiving, madeAt: Error): unknown {
  const rebuild = (next: Receiving) => receiving(next, madeAt)
  const setting =
    (role: Use['role']): Judge =>
    (actual, { label }) => {
      if (isPrimitive(actual)) return wrongKind('an object')
      // Under `resolves`, and in a one-liner, the user's line is no longer on the stack.
      const here = callSite()
      const site = () => (userLocation(here) === undefined ? madeAt : here)
      install({ object: actual as object, message, role, site, label })
      return YES
    }
  const rule: ReceiveRule = {
    name: 'receive',
    verb: 'receive',
    details: () => messageAsWords(message),
    receiving: message,
    misuse: (negated) => misuseOf(message, negated),
    judge: setting('expected'),
    judgeNegated: setting('forbidden'),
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
export function receive<const Name extends PropertyKey, Subject = unknown, Never extends never = never>(
  name: Name | NoInfer<MethodName<Subject>>,
): Inferring<ReceiveMatcher<Name, unknown, unknown, Subject>, SubjectType<Subject>, Never>
export function receive(...args: unknown[]): unknown {
  return receiving({ ...messageNamed('receive', args), answers: [], yields: [] }, callSite())
}

markFactory(receive, 'receive')
