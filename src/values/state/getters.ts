// Reads an instance's getters, and ignores results that are not state.
import { Unreadable, isArray, isIterator, isObject, isPlainObject, tagOf, type Fields } from '../basics.js'
import { classNameOf, classOf } from '../classes.js'
import { tellsTheTime } from '../guesses.js'
import { originalOf } from './stand-in.js'
import { withClockStopped } from './stopped-clock.js'

/** For each instance that a getter created: the classes of the chain of such instances, ending with its own. */
const lineages = new WeakMap<object, readonly unknown[]>()

/** Replaces a getter's result that says nothing about its object. */
export const NO_STATE = Symbol('no state')

const partsOf = (result: unknown): readonly unknown[] =>
  isArray(result) || isPlainObject(result) ? Object.values(result) : [result]

/** `vector.opposite.opposite…` has no end. So new instances are followed only until their class comes round again. */
function goesRound(owner: object, first: unknown, second: unknown): boolean {
  const lineage = lineages.get(owner) ?? []
  const again = partsOf(second)
  const fresh = partsOf(first).filter(
    (part, index): part is Fields =>
      isObject(part) && originalOf(part) !== originalOf(again[index]) && !isArray(part) && !isPlainObject(part),
  )
  for (const part of fresh) lineages.set(part, [...lineage, classOf(part)])
  return fresh.some((part) => lineage.includes(classOf(part)))
}

/** Turns a getter's error into text, since starting or ceasing to throw is a change of state. */
export function asState(result: unknown): unknown {
  if (!(result instanceof Unreadable)) return result
  return `(threw ${isObject(result.error) ? classNameOf(result.error) : String(result.error)})`
}

/** The state that a getter shows. It runs twice, to detect results that differ on every read. */
export function stateFrom(owner: object, run: () => unknown, getter?: unknown): unknown {
  try {
    const twice = () => [run(), run()]
    const [first, second] = tellsTheTime(getter) ? withClockStopped(twice) : twice()
    if (!isObject(first)) return Object.is(first, second) ? first : NO_STATE
    if (first === second) return originalOf(first)
    // Nobody else holds a promise that is created on each read, so its rejection would go unhandled.
    if (tagOf(first) === 'Promise') {
      for (const promise of [first, second]) Promise.resolve(promise).catch(() => {})
      return NO_STATE
    }
    return isIterator(first) || goesRound(owner, first, second) ? NO_STATE : first
  } catch (error) {
    return new Unreadable(error)
  }
}
