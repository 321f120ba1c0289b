// Every guess about a value from the names of its methods or from its source text.
//
// A guess may add to what is read, or make an answer unknown. It must never make two values equal, so a kind that is
// only guessed has `hasOwnState`, and is also compared as any other instance is.
import {
  callMethod,
  hasMethod,
  hasOwn,
  hasProperty,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  orElse,
  tagOf,
  tryProperty,
  type Callable,
  type Fields,
} from './basics.js'

export const sourceText = (code: unknown): string => (isFunction(code) ? Function.prototype.toString.call(code) : '')

// Matches `this.#name`, its compiled forms, and the WeakMap idiom. Private methods are not state.
const PRIVATE_FIELD = /this\.#[\w$]+(?![\w$(])|private_?(field)?_?(get|loose)|\.get\(this\)/i

// Any `this` but one that is returned or has a property read from it.
const HANDS_THIS_ON = /\.#|(?<!return\s+)\bthis\b(?!\s*(\??\.|\[))/

export const namesPrivateField = (code: unknown): boolean => PRIVATE_FIELD.test(sourceText(code))

/** Whether the code may find state by the identity of its instance, as it would in a WeakMap. */
export const handsThisOn = (code: unknown): boolean => HANDS_THIS_ON.test(sourceText(code))

/** A built-in function. Bound functions, whose source has no name, are excluded. */
export const isNative = (code: unknown): boolean => /^function [\w ]+\(\) \{\s+\[native code\]/.test(sourceText(code))

export const isBound = (code: unknown): boolean =>
  !isNative(code) && /\{\s+\[native code\]\s+\}$/.test(sourceText(code))

/** The `compare` of an `Intl.Collator`, which is native and is named only on some engines. */
export const isCollator = (code: Callable): boolean =>
  /\[native code\]/.test(sourceText(code)) && ['', 'compare'].includes(code.name)

export const tellsTheTime = (code: unknown): boolean =>
  /Date\.now|new Date\b|performance\.now|hrtime/.test(sourceText(code))

const hasAny = (value: Fields, ...names: string[]): boolean => names.some((name) => hasMethod(value, name))

const hasAll = (value: Fields, ...names: string[]): boolean => names.every((name) => hasMethod(value, name))

/** Whether the value has a non-native `toString`. */
const hasText = (value: Fields): boolean => hasMethod(value, 'toString') && !isNative(value.toString)

/** A class that is there only to be a number, as those of decimal.js, big.js, bn.js and BSON are. */
export const isDecimalClass = (value: Fields): boolean =>
  (hasAny(value, 'plus', 'add') && hasAny(value, 'mod') && hasAny(value, 'toFixed', 'toNumber') && hasText(value)) ||
  ('_bsontype' in value && value._bsontype === 'Decimal128')

/** It does arithmetic, so its text may be a number. */
export const mayBeDecimal = (value: Fields): boolean => hasAny(value, 'plus', 'add') || isDecimalClass(value)

/** The dates of js-joda and of @internationalized/date. */
export const isDateClass = (value: Fields): boolean =>
  (hasAll(value, 'toJSON', 'compareTo', 'isBefore') || hasAll(value, 'toDate', 'compare', 'subtract')) && hasText(value)

/** A list may have `get` and `has` too, so the first item must also be a pair whose key `has` accepts. */
export function isMapLike(value: Fields): boolean {
  if (!hasAll(value, 'get', 'has')) return false
  for (const item of value as unknown as Iterable<unknown>) {
    return isArray(item) && item.length === 2 && orElse(() => callMethod(value, 'has', item[0]) === true, false)
  }
  return true
}

const TEXT_METHODS = ['text', 'content', 'textContent']

/** The method by which an instance gives its text, as a browser's page, a response or a mounted component does. */
export function textMethodOf(value: Fields, isGetter: (name: string) => boolean): string | undefined {
  return isPlainObject(value)
    ? undefined
    : TEXT_METHODS.find((name) => !isGetter(name) && isFunction(tryProperty(value, name)))
}

/** A Locator or a FrameLocator of Playwright's, which stands for something in a page. */
export const isLocator = (value: unknown): boolean =>
  isObject(value) &&
  orElse(() => hasAll(value, 'getByRole', 'first', 'nth') && hasAny(value, 'allTextContents', 'owner'), false)

/** A reply whose status, headers and body are behind methods, as those of Playwright are. */
export const isReplyOfMethods = (value: Fields): boolean =>
  !isPlainObject(value) && hasAll(value, 'status', 'headers', 'text')

/** How to read a store that keeps its value in a closure: a signal of Angular's, or a store of Redux, Zustand or Knockout. */
export function readerOfClosure(store: object): (() => unknown) | undefined {
  const members = store as Fields
  const isSignal = isFunction(store) && Object.getOwnPropertySymbols(store).some((key) => key.description === 'SIGNAL')
  if (isSignal) return store
  // A mock of a store would count the call.
  const method =
    hasOwn(store, 'subscribe') &&
    ['getState', 'peek'].find((name) => hasMethod(members, name) && !hasProperty(members[name], 'mock'))
  return method ? () => callMethod(members, method) : undefined
}

const RESULT_METHODS = ['isOk', 'isErr', 'isSome', 'isNone', 'isLeft', 'isRight', 'isSuccess', 'isFailure']
const EFFECT = Symbol.for('effect/Effect')

function iteratesOnlyToYield(value: Fields, iterate: unknown): boolean {
  if (EFFECT in value || hasAll(value, 'pipe', 'asEffect') || '~effect/Effect' in value) return true
  const source = tagOf(iterate) === 'GeneratorFunction' ? sourceText(iterate).replace(/\/\/.*/g, '') : ''
  if (/\b(for|while)\s*\(|yield\s*\*|yield\s+this\s*[.[]/.test(source)) return false
  const yieldsItself = /yield\s+(this|self)\b/.test(source) && RESULT_METHODS.some((name) => name in value)
  return yieldsItself || /\breturn\s+[^\s;}]/.test(source)
}

const yieldOnly = new WeakMap<object, boolean>()

/** A result or an option that can be iterated only so that `yield*` can unwrap it, as those of neverthrow and Effect can. */
export function isForYieldOnly(value: Fields): boolean {
  const iterate = value[Symbol.iterator]
  if (!isFunction(iterate)) return false
  if (!yieldOnly.has(iterate)) yieldOnly.set(iterate, iteratesOnlyToYield(value, iterate))
  return yieldOnly.get(iterate) === true
}

/** It is written as a method, or named like a question. A function that is merely kept in a field is neither. */
export const isMethod = (code: Callable): boolean =>
  /^(async\s+)?(?!(function|async|class)\b)[\w$]+\s*\(/.test(sourceText(code)) ||
  /^(is|has|can|should)[A-Z]/.test(code.name)

// `this.#name`, what compilers make of that, and `names.get(this)`.
const PRIVATE_NAME =
  /this\.(#[\w$]+)(?![\w$(])|[pP]rivate\w*Get\w*\)?\((?:this, ([\w$]+)|([\w$]+), this)|([\w$]+)\.get\(this\)/g

/** The private fields that the code reads or writes, by their names. */
export const privateNamesIn = (code: unknown): string[] =>
  Array.from(sourceText(code).matchAll(PRIVATE_NAME), ([, ...names]) => names.find(Boolean) ?? '')

/** Whether the code calls a method of its instance, and so may read any of its fields. */
export const callsOwnMethod = (code: unknown): boolean => /this\.#?[\w$]+\(|[pP]rivateMethod/.test(sourceText(code))
