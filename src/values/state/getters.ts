// Reads the getters of an instance without being led astray by them.
import { Unreadable, isArray, isIterator, isObject, isPlainObject, tagOf, type Fields } from '../basics.js'
import { classNameOf, classOf } from '../classes.js'
import { tellsTheTime } from '../guesses.js'
import { originalOf } from './stand-in.js'
import { withClockStopped } from './stopped-clock.js'

/** For an instance that a getter made anew: its class, and those of the new instances on the way to it. */
const lineages = new WeakMap<object, readonly unknown[]>()

/** Stands for what a getter gave, where that says nothing of its object. */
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

/** A getter that throws is in a state too, which may change. */
export function asState(result: unknown): unknown {
  if (!(result instanceof Unreadable)) return result
  return `(threw ${isObject(result.error) ? classNameOf(result.error) : String(result.error)})`
}

/** What a getter tells of `owner`. It is run twice, to tell state from what it makes up at each read. */
export function stateFrom(owner: object, run: () => unknown, getter?: unknown): unknown {
  try {
    const twice = () => [run(), run()]
    const [first, second] = tellsTheTime(getter) ? withClockStopped(twice) : twice()
    if (!isObject(first)) return Object.is(first, second) ? first : NO_STATE
    if (first === second) return originalOf(first)
    // A promise that is made at each read is known to nobody else, so its rejection would go unhandled.
    if (tagOf(first) === 'Promise') {
      for (const promise of [first, second]) Promise.resolve(promise).catch(() => {})
      return NO_STATE
    }
    return isIterator(first) || goesRound(owner, first, second) ? NO_STATE : first
  } catch (error) {
    return new Unreadable(error)
  }
}
