import { fitsCount } from '../core/counts.js'
import { refuse } from '../core/errors.js'
import { HELD, failure, wrongKind } from '../core/outcome.js'
import { markFactory } from '../core/recognise.js'
import { createMatcher } from '../matchers/support/create.js'
import { print } from '../report/print.js'
import { isPrimitive } from '../values/kinds.js'
import { explainCalls, isCountedCall } from './explain.js'
import {
  countOf,
  judgeArguments,
  messageAsWords,
  messageChains,
  messageNamed,
  negatedCountAdvice,
  type Arguments,
  type Message,
} from './message.js'
import { stubbedMethod } from './registry.js'
import { methodOf } from './replace.js'
import { callsOf, isSpy } from './spies.js'
import type { HaveReceivedMatcher } from './types.js'

function callsTo(object: object, name: PropertyKey): readonly Arguments[] {
  const stubbed = stubbedMethod(object, name)
  if (stubbed?.isInPlace) return [...stubbed.calls]
  const method = methodOf(object, name)
  if (isSpy(method)) return callsOf(method, object, name)
  return refuse(
    `${print(name)} of ${print(object)} is not stubbed, so its calls are not known. ` +
      `Before they happen, write allow(…).to(receive(${print(name)})).`,
  )
}

function havingReceived(message: Message): unknown {
  return createMatcher(
    {
      name: 'haveReceived',
      verb: 'have received',
      details: () => messageAsWords(message),
      misuse: (negated) => (negated ? negatedCountAdvice('haveReceived', message) : undefined),
      judge(actual, negated) {
        if (isPrimitive(actual)) return wrongKind('an object')
        const trials = callsTo(actual as object, message.name).map((args) => {
          return { message, args, outcome: judgeArguments(message, args) }
        })
        const count = countOf(message, negated)
        const times = trials.filter(isCountedCall).length
        if (fitsCount(count, times)) return HELD
        const isOnceByDefault = !negated && count !== message.count && times > 1
        return failure(() => ({
          ...explainCalls(message, trials, times < (count.least ?? 0)),
          ...(isOnceByDefault && { hint: ['With no count, it means exactly once. For any number, add .atLeast(1).'] }),
        }))
      },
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
export function haveReceived<const Name extends PropertyKey>(name: Name): HaveReceivedMatcher<Name>
export function haveReceived(...args: unknown[]): unknown {
  return havingReceived(messageNamed('haveReceived', args))
}

markFactory(haveReceived, 'haveReceived')
