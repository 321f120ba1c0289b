// A search does not apply to a URL, to bytes or to a store, though what it seeks may well be inside them. Nested, that
// must not count as no match, or a negation above it would deny something that is true.
import { nodeExport } from '../../runtime/platform.js'
import {
  callMethod,
  isArray,
  isDomNode,
  isError,
  isObject,
  isPending,
  isPlainObject,
  orElse,
  propertyOf,
  type Callable,
  type Fields,
} from '../../values/basics.js'
import { textMethodIn } from '../../values/entries.js'
import { read } from '../../values/read.js'
import { after } from '../../verdict/async.js'
import { wrapped } from '../../verdict/negation.js'
import { cannotTell, choose, explanationOf } from '../../verdict/outcome.js'
import type { Rule } from '../../verdict/rule.js'

const OUT_OF_REACH = Symbol('out of reach')

function decoded(bytes: Uint8Array): unknown {
  const Decoder = nodeExport('util', 'TextDecoder') ?? propertyOf(globalThis, 'TextDecoder')
  return callMethod(Reflect.construct(Decoder as Callable, []) as Fields, 'decode', bytes)
}

/** What someone who searches this value most likely means. Undefined if that is the value itself. */
function insideOf(subject: unknown): unknown {
  if (!isObject(subject) || isArray(subject) || isPlainObject(subject) || isPending(subject)) return undefined
  if (isDomNode(subject)) return subject.textContent
  if (isError(subject)) return subject.message
  const reading = read(subject)
  if (reading.shape === 'record' && reading.isStore) return reading.fields.value
  if (reading.shape === 'bytes') return decoded(reading.items)
  if (reading.shape === 'atom') return typeof reading.text === 'string' ? reading.text : undefined
  return reading.shape === 'closed' || reading.textAt || textMethodIn(subject) ? OUT_OF_REACH : undefined
}

/** The same rule, but that the wrong kind of subject is unknown if the rule may hold of what is inside it. */
export const lookingInside = (rule: Rule): Rule =>
  wrapped(
    rule,
    (judge) => (actual, expectation) =>
      after(judge(actual, expectation), (outcome) => {
        const doesApply = choose(outcome, { yes: true, no: true, unknown: true, wrongKind: false })
        const inside = doesApply ? undefined : orElse(() => insideOf(actual), OUT_OF_REACH)
        if (inside === undefined) return outcome
        const unknown = cannotTell(() => explanationOf(outcome))
        if (inside === OUT_OF_REACH) return unknown
        return after(judge(inside, expectation), (its) =>
          choose(its, { yes: unknown, unknown, no: outcome, wrongKind: outcome }),
        )
      }),
  )
