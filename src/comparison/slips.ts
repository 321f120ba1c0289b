// The slips that `strict` finds between a part of a pattern and a value.
import { isAsymmetric } from '../patterns/recognise.js'
import {
  hasProperty,
  isArray,
  isError,
  isFunction,
  isNil,
  isNumeric,
  isPending,
  isPrimitive,
  isRegExp,
  orElse,
  type Fields,
} from '../values/basics.js'
import { isType } from '../values/classes.js'
import { isMethod } from '../values/guesses.js'
import { orderOf } from '../values/order/order.js'
import { isTextual } from '../values/regexp.js'
import { unshownStateOf } from '../values/state/unshown.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Outcome } from '../verdict/opaque.js'
import { verdict } from '../verdict/outcome.js'
import { expected, received, say } from '../verdict/phrase.js'
import { outcomeOfSlip, type Slip } from '../verdict/strict.js'

const misfit = (pattern: unknown, actual: unknown, hint: string): Slip => ({
  but: say`${expected(pattern)} could never match ${received(actual)}, and no value of its own kind is there`,
  hint,
  isMisfit: true,
})

const SAME_KIND = 'If that very value is meant, write eq(…).'

function adviceOnRegExp(actual: unknown): string {
  if (isError(actual)) return "For an error's message, write haveAttributes({ message: pattern })."
  return 'A RegExp matches only a string. For the text of another value, write having(String, pattern).'
}

function kindOf(value: unknown): string {
  if (isArray(value)) return 'list'
  return isNumeric(value) ? 'number' : typeof value
}

/**
 * The slip, if an unequal value is of a kind that the pattern could never match. Booleans, nils and classes are exempt.
 */
export function misfitOf(pattern: unknown, actual: unknown): Slip | undefined {
  if (isNil(pattern) || typeof pattern === 'boolean' || typeof pattern === 'symbol' || isAsymmetric(actual))
    return undefined
  if (isRegExp(pattern)) return isTextual(actual) ? undefined : misfit(pattern, actual, adviceOnRegExp(actual))
  if (hasProperty(pattern, '~standard') && !hasProperty(actual, '~standard'))
    return {
      ...misfit(pattern, actual, `For what a schema accepts, write matchSchema(schema). ${SAME_KIND}`),
      but: ['a schema is compared as a value, and no schema is there'],
    }
  if (isType(pattern) || kindOf(pattern) === kindOf(actual)) return undefined
  if (isFunction(pattern))
    return misfit(pattern, actual, `A function is never called as a predicate: write satisfy(…). ${SAME_KIND}`)
  if (isArray(pattern)) return misfit(pattern, actual, `For each of its items, spread the list: ...list. ${SAME_KIND}`)
  return misfit(pattern, actual, `Nothing is converted, so write the pattern as the values are. ${SAME_KIND}`)
}

const PROMISE: Slip = {
  but: ['it is a promise, and not its value'],
  hint: 'Await it. If the promise itself is meant, write be(promise) or beA(Promise).',
}

/**
 * The slip of passing a promise or a method instead of its value.
 *
 * @param mayBeBystander Makes a method only a misfit, since it may be just one of the values searched.
 */
function standInSlip(value: unknown, mayBeBystander: boolean): Slip | undefined {
  if (orElse(() => isPending(value), false)) return PROMISE
  if (!isFunction(value) || !isMethod(value)) return undefined
  return {
    but: [`${value.name} is a method, and not its value`],
    hint: 'Call it, or write bePredicate(name). If the method itself is meant, write respondTo(name) or beA(Function).',
    isMisfit: mayBeBystander,
  }
}

/** The verdict of a matcher of plain values. Under `strict`, a promise or a method is a slip. */
export function verdictOnPlainValue(matches: boolean, actual: unknown, { isStrict }: Expectation): Outcome {
  const slip = isStrict ? standInSlip(actual, !matches) : undefined
  return slip ? outcomeOfSlip(slip) : verdict(matches)
}

/** The slip for a promise, in a matcher that would otherwise judge it as an ordinary object. */
export const UNAWAITED = outcomeOfSlip(PROMISE)

/** Finds an unawaited promise or an uncalled method in an unequal pair. A boolean pattern suggests a missing call. */
export function standInBetween(pattern: unknown, actual: unknown): Slip | undefined {
  if (isPending(pattern))
    return { but: ['the expected value is a promise'], hint: 'Await it. For the very same promise, write be(promise).' }
  return isPrimitive(pattern) ? standInSlip(actual, typeof pattern !== 'boolean') : undefined
}

export const EXTRA_KEYS: Slip = {
  but: ['it differs only by keys that the pattern leaves out'],
  hint: 'To ignore those, write matchPartially({ … }). For "not exactly this", write eq({ … }).',
}

/** The slip for a value that looks equal but has hidden state. */
export function unshownStateSlip(value: Fields): Slip | undefined {
  const state = unshownStateOf(value)
  if (!state) return undefined
  const hint =
    'Tell how to read it with readAs(Class, read), or compare the parts that matter. For the very same object, write be(…).'
  return { but: say`${received(value)} has ${state}, which nothing shows`, hint }
}

/** NaN and an invalid date have no order, so no comparison holds of them. */
export function unordered(actual: unknown): Slip | undefined {
  if (!Number.isNaN(orderOf(actual, actual))) return undefined
  return {
    but: ['it has no order, so no comparison holds of it'],
    hint: 'If that value is expected, write eq(NaN).',
    isMisfit: true,
  }
}

export function reversedBounds(low: unknown, high: unknown): Slip | undefined {
  if (!((orderOf(low, high) ?? 0) > 0)) return undefined
  return { but: ['nothing lies between bounds that are the wrong way round'], hint: 'Write the lower bound first.' }
}
