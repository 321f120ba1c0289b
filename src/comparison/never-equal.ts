// Comparisons that could have only one answer, whatever the code under test did.
import { isMatcher } from '../patterns/recognise.js'
import { isArray, isDomNode, isIterator, isNil, isObject, isPending, isRegExp, isStream } from '../values/basics.js'
import { isClass } from '../values/classes.js'

export interface Slip {
  /** What the value is: `a promise`. */
  readonly is: string
  readonly advice: string
}

const PROMISE: Slip = { is: 'a promise', advice: 'Await the promise first, or all of them with Promise.all(…).' }
const NODE: Slip = { is: 'an element', advice: 'To compare text, read it first: element.textContent.' }
const STREAM: Slip = { is: 'a stream', advice: 'Collect its items first, or write containExactly or includeInOrder.' }
const ITERATOR: Slip = { is: 'an iterator', advice: 'Spread it into an array first: [...iterator].' }

/** What must have been meant, if the value can never match a pattern of this kind. */
export function slipOf(pattern: unknown, actual: unknown): Slip | undefined {
  if (!isObject(actual) || isNil(pattern) || isMatcher(pattern)) return undefined
  if (isPending(actual)) return isPending(pattern) || isClass(pattern) ? undefined : PROMISE
  return (typeof pattern === 'string' || isRegExp(pattern)) && isDomNode(actual) ? NODE : undefined
}

/** The same for a list, which is never equal to what has yet to give its items. */
export function unreadItems(pattern: unknown, actual: unknown): Slip | undefined {
  if (!isArray(pattern) || isArray(actual)) return undefined
  if (isStream(actual)) return STREAM
  return isIterator(actual) ? ITERATOR : undefined
}
