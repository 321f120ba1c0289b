import type { RuleOnCalls } from '../../matchers/blocks/waiting/tries.js'
import { createMatcher } from '../../matchers/support/create.js'
import { markFactory } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import type { Inferring } from '../../typing/hints.js'
import type { SubjectType } from '../../typing/matcher.js'
import type { MethodName } from '../../typing/mock-checks.js'
import type { HaveReceivedMatcher } from '../../typing/mocks.js'
import { refuse } from '../../usage/errors.js'
import { isPrimitive, propertyOf } from '../../values/basics.js'
import { demandOf, type Count } from '../../verdict/counts.js'
import { andThen } from '../../verdict/logic.js'
import { YES, wrongKind } from '../../verdict/outcome.js'
import type { Judge } from '../../verdict/rule.js'
import { isNegation } from '../../verdict/tally.js'
import { traitsOf } from '../doubles/traits.js'
import { printCallee } from '../messages/naming.js'
import { methodOf } from '../stubs/method-of.js'
import { doubleBehind, places } from '../stubs/places.js'
import { callsOfStub } from '../stubs/registry.js'
import type { Callee } from './callee.js'
import { callsOn, type Call } from './calls.js'
import { judgeCalls } from './count-calls.js'
import { DottedName } from './dotted-name.js'
import { isSpy } from './spies.js'
import {
  NEVER,
  ONCE,
  adviceOnCalls,
  callChains,
  countOf,
  keyOf,
  messageAsWords,
  messageNamed,
  type Message,
} from './wanted.js'

function callsTo(callee: Callee): readonly Call[] {
  const { object, name } = callee
  const calls = callsOfStub(callee)
  if (calls) return [...calls]
  const method = methodOf(object, name) ?? (traitsOf(object)?.acceptsAll && propertyOf(object, name))
  if (isSpy(method)) return callsOn(object, name, method)
  return refuse(
    `${printCallee(callee)} is not stubbed, so its calls are not known. ` +
      `Before they happen, write allow(…).to(receive(${print(name)})).`,
  )
}

/** Whether a function is the method in question, or a double's member with no stub. Any other may give the object. */
function isMethodOrDouble(subject: object, name: PropertyKey): boolean {
  const place = places().get(subject)
  if (!place) return false
  return keyOf(place.name) === keyOf(name) || (traitsOf(subject) !== undefined && !callsOfStub(place))
}

function havingReceived(message: Message): unknown {
  const judging =
    (count: Count): Judge =>
    (subject, expectation) => {
      if (isPrimitive(subject)) return wrongKind('an object')
      const callee = { object: doubleBehind(subject as object), name: message.name }
      const judged = judgeCalls(callee, callsTo(callee), message, count, expectation)
      if (!expectation.isStrict || !isNegation(demandOf(count))) return judged
      return andThen(judged, () => DottedName.of(callee)?.slip('haveReceived', message, count) ?? YES)
    }
  const rule: RuleOnCalls = {
    name: 'haveReceived',
    verb: 'have received',
    details: () => messageAsWords(message),
    misuse: (negated) => adviceOnCalls('haveReceived', message, negated),
    isAbout: (subject) => isMethodOrDouble(subject, message.name),
    judge: judging(countOf(message, ONCE)),
    judgeNegated: judging(NEVER),
  }
  return createMatcher(rule, callChains(message, havingReceived))
}

/**
 * The method has been called: exactly once, or as the count says. It must be stubbed, or be one of the runner's spies.
 *
 * @example
 * allow(console).to(receive('warn'))
 * console.warn('low on stock')
 * expect(console).to(haveReceived('warn').with(/stock/))
 */
export function haveReceived<const Name extends PropertyKey, Subject = unknown, Never extends never = never>(
  name: Name | NoInfer<MethodName<Subject>>,
): Inferring<HaveReceivedMatcher<Name, unknown, Subject>, SubjectType<Subject>, Never>
export function haveReceived(...args: unknown[]): unknown {
  return havingReceived(messageNamed('haveReceived', args))
}

markFactory(haveReceived, 'haveReceived')
