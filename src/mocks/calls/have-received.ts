import { createMatcher } from '../../matchers/support/create.js'
import { markFactory } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import type { Inferring } from '../../typing/hints.js'
import type { SubjectType } from '../../typing/matcher.js'
import type { MethodName } from '../../typing/mock-checks.js'
import type { HaveReceivedMatcher } from '../../typing/mocks.js'
import { refuse } from '../../usage/errors.js'
import { isPrimitive, propertyOf } from '../../values/basics.js'
import type { MaybeAsync } from '../../verdict/async.js'
import type { Count } from '../../verdict/counts.js'
import type { Expectation } from '../../verdict/expectation.js'
import { andThen } from '../../verdict/logic.js'
import type { Outcome } from '../../verdict/opaque.js'
import { YES, failingWith, failure, wrongKind } from '../../verdict/outcome.js'
import { traitsOf } from '../doubles/traits.js'
import { methodOf } from '../stubs/method-of.js'
import { stubbedMethod } from '../stubs/registry.js'
import { sessionNow } from '../stubs/session.js'
import { callsOn, type Call } from './calls.js'
import { countCalls } from './count-calls.js'
import { isSpy } from './spies.js'
import {
  NEVER,
  ONCE,
  adviceOnCalls,
  countOf,
  messageAsWords,
  messageChains,
  messageNamed,
  type Message,
} from './wanted.js'

function callsTo(object: object, name: PropertyKey): readonly Call[] {
  const stubbed = stubbedMethod(object, name)
  if (stubbed?.isInPlace) return [...stubbed.calls()]
  const method = methodOf(object, name) ?? (traitsOf(object)?.acceptsAll && propertyOf(object, name))
  if (isSpy(method)) return callsOn(object, name, method)
  return refuse(
    `${print(name)} of ${print(object)} is not stubbed, so its calls are not known. ` +
      `Before they happen, write allow(…).to(receive(${print(name)})).`,
  )
}

function judgeOrder(object: object, message: Message, calls: readonly Call[], expectation: Expectation): Outcome {
  const explain = sessionNow('.ordered()').receivedOrder.take({ object, message, calls, expectation })
  return explain ? failure(() => ({ but: ['it was called out of order'], ...explain() })) : YES
}

function judge(subject: unknown, message: Message, count: Count, expectation: Expectation): MaybeAsync<Outcome> {
  if (isPrimitive(subject)) return wrongKind('an object')
  const object = subject as object
  const { fitting, outcome, explain } = countCalls(callsTo(object, message.name), message, count, expectation)
  const isOnceByDefault = count === ONCE && fitting.length > 1
  const counted = failingWith(outcome, () => ({
    ...explain(message.name),
    ...(isOnceByDefault && { hint: ['With no count, it means exactly once. For any number, add .atLeast(1).'] }),
  }))
  return andThen(counted, () => (message.isOrdered ? judgeOrder(object, message, fitting, expectation) : YES))
}

function havingReceived(message: Message): unknown {
  return createMatcher(
    {
      name: 'haveReceived',
      verb: 'have received',
      details: () => messageAsWords(message),
      misuse: (negated) => adviceOnCalls('haveReceived', message, negated),
      judge: (actual, expectation) => judge(actual, message, countOf(message, ONCE), expectation),
      judgeNegated: (actual, expectation) => judge(actual, message, NEVER, expectation),
    },
    messageChains(message, havingReceived),
  )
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
