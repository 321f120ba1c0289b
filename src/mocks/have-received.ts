import { refuse } from '../core/errors.js'
import { HELD, failure, wrongKind, type Outcome } from '../core/outcome.js'
import type { SubjectType } from '../core/matcher.js'
import { markFactory } from '../core/recognise.js'
import { createMatcher } from '../matchers/support/create.js'
import type { Inferring } from '../matchers/support/hints.js'
import { print } from '../report/print.js'
import { isPrimitive, propertyOf } from '../values/kinds.js'
import { callsOn, type Call } from './calls.js'
import type { MethodName } from './checks.js'
import { countCalls } from './count-calls.js'
import { traitsOf } from './double-traits.js'
import { ONCE, adviceOnCalls, countOf, messageAsWords, messageChains, messageNamed, type Message } from './message.js'
import { methodOf } from './method-of.js'
import { stubbedMethod } from './registry.js'
import { sessionNow } from './session.js'
import { isSpy } from './spies.js'
import type { HaveReceivedMatcher } from './types.js'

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

function judgeOrder(object: object, message: Message, calls: readonly Call[]): Outcome {
  const explain = sessionNow('.ordered()').receivedOrder.take({ object, message, calls })
  return explain ? failure(() => ({ but: ['it was called out of order'], ...explain() })) : HELD
}

function judge(object: object, message: Message, negated: boolean): Outcome {
  const count = countOf(message, negated, ONCE)
  const { fitting, isMet, explain } = countCalls(callsTo(object, message.name), message, count)
  if (isMet) return message.isOrdered ? judgeOrder(object, message, fitting) : HELD
  const isOnceByDefault = count === ONCE && fitting.length > 0
  return failure(() => ({
    ...explain(message.name),
    ...(isOnceByDefault && { hint: ['With no count, it means exactly once. For any number, add .atLeast(1).'] }),
  }))
}

function havingReceived(message: Message): unknown {
  return createMatcher(
    {
      name: 'haveReceived',
      verb: 'have received',
      details: () => messageAsWords(message),
      misuse: (negated) => adviceOnCalls('haveReceived', message, negated),
      judge: (actual, negated) =>
        isPrimitive(actual) ? wrongKind('an object') : judge(actual as object, message, negated),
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
