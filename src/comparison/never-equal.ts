// Comparisons that could have only one answer, whatever the code under test did.
import { isMatcher } from '../patterns/recognise.js'
import {
  isArray,
  isDomNode,
  isIterator,
  isNil,
  isObject,
  isPending,
  isPlainObject,
  isRegExp,
  isStream,
  tagOf,
} from '../values/basics.js'
import { isClass } from '../values/classes.js'
import { isLocator } from '../values/guesses.js'

/** A value that has to be awaited or read before it can be compared. */
export interface Unread {
  /** What the value is: `a promise`. */
  readonly is: string
  readonly advice: string
}

const PROMISE: Unread = { is: 'a promise', advice: 'Await the promise first, or all of them with Promise.all(…).' }
const NODE: Unread = { is: 'an element', advice: 'To compare text, read it first: element.textContent.' }
const LOCATOR: Unread = { is: 'a Locator', advice: 'Read from it first, as in await locator.allTextContents().' }
const BODY: Unread = { is: 'a stream', advice: 'Read the body first: await response.json().' }
const STREAM: Unread = { is: 'a stream', advice: 'Collect its items first, or write containExactly or includeInOrder.' }
const ITERATOR: Unread = { is: 'an iterator', advice: 'Spread it into an array first: [...iterator].' }

/** Advice, if the value must be awaited or read before it could match this kind of pattern. */
export function unreadValue(pattern: unknown, actual: unknown): Unread | undefined {
  if (!isObject(actual) || isNil(pattern) || isMatcher(pattern)) return undefined
  if (isPending(actual)) return isPending(pattern) || isClass(pattern) ? undefined : PROMISE
  const seeksText = typeof pattern === 'string' || isRegExp(pattern)
  if (isPlainObject(actual) || isArray(actual)) return undefined
  if (isLocator(actual)) return isLocator(pattern) || isClass(pattern) ? undefined : LOCATOR
  if (tagOf(actual) === 'ReadableStream') return seeksText || isPlainObject(pattern) ? BODY : undefined
  return seeksText && isDomNode(actual) ? NODE : undefined
}

/** Like `unreadValue`, for an array pattern, which never equals a stream or an iterator. */
export function unreadItems(pattern: unknown, actual: unknown): Unread | undefined {
  if (!isArray(pattern) || isArray(actual)) return undefined
  if (isStream(actual)) return STREAM
  return isIterator(actual) ? ITERATOR : undefined
}
