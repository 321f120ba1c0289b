// What kind of thing a value is. Tests run in another realm than Node's own modules, so nothing here trusts
// `instanceof` alone. Globals are read once: inside Jest's sandbox every lookup of one is slow.
const { getPrototypeOf, getOwnPropertySymbols, keys: stringKeys } = Object
const { toString, hasOwnProperty, propertyIsEnumerable } = Object.prototype
const objectPrototype: unknown = Object.prototype
const { iterator, toStringTag } = Symbol

/** An object whose properties are read by key. */
export type Fields = Readonly<Record<PropertyKey, unknown>>

/** Narrower than `Fields`, so that the compiler does not take a failed test to mean "not an object". */
type Kind<Name> = Fields & { readonly '~kind': Name }

/** Any function at all. */
export type Callable = (...args: unknown[]) => unknown

/** A class, abstract or with a private constructor too, or one of `BigInt` and `Symbol`. */
export interface Class {
  readonly name: string
  readonly prototype: unknown
}

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

export const isFunction = (value: unknown): value is Callable => typeof value === 'function'

export const isPrimitive = (value: unknown): boolean => !isObject(value) && !isFunction(value)

export const isNil = (value: unknown): value is null | undefined => value === null || value === undefined

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

export const hasOwn = (value: object, key: PropertyKey): boolean => hasOwnProperty.call(value, key)

export const hasField = (value: object, key: PropertyKey): boolean => propertyIsEnumerable.call(value, key)

export const tagOf = (value: unknown): string => toString.call(value).slice(8, -1)

/** A function whose code runs when it is called, as a generator function's does not. */
export const isRunnable = (value: unknown): value is Callable =>
  isFunction(value) && !tagOf(value).endsWith('GeneratorFunction')

const hasTag = (value: unknown, tag: string): boolean => isObject(value) && toString.call(value) === tag

export const isDate = (value: unknown): value is Date => hasTag(value, '[object Date]')

export const isRegExp = (value: unknown): value is RegExp => hasTag(value, '[object RegExp]')

export const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> => hasTag(value, '[object Map]')

export const isSet = (value: unknown): value is ReadonlySet<unknown> => hasTag(value, '[object Set]')

export const isTypedArray = (value: unknown): value is Uint8Array => ArrayBuffer.isView(value) && 'length' in value

export const isError = (value: unknown): value is Error =>
  hasTag(value, '[object Error]') || value instanceof Error || hasTag(value, '[object DOMException]')

/** A promise or another thenable, such as a query that runs when it is awaited. */
export const isPending = (value: unknown): boolean => isObject(value) && 'then' in value && isFunction(value.then)

/** A revoked Proxy, such as an Immer draft after its recipe has ended. Any access throws. */
export function isRevoked(value: unknown): boolean {
  try {
    isArray(value)
    return false
  } catch {
    return true
  }
}

export const isIterable = (value: unknown): value is Iterable<unknown> => isObject(value) && isFunction(value[iterator])

/** An iterable that reading uses up. */
export const isIterator = (value: unknown): boolean => isIterable(value) && isFunction(propertyOf(value, 'next'))

/** An async iterable that is neither a plain iterable nor a thenable. */
export const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) &&
  !isRevoked(value) &&
  Symbol.asyncIterator in value &&
  isFunction(value[Symbol.asyncIterator]) &&
  !isIterable(value) &&
  !isPending(value)

export const isDomNode = (value: unknown): value is Kind<'node'> =>
  isObject(value) && typeof value.nodeType === 'number' && isFunction(value.isEqualNode)

/** An object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Kind<'plain'> {
  if (!isObject(value)) return false
  const prototype: unknown = getPrototypeOf(value)
  const plain = prototype === objectPrototype || prototype === null || getPrototypeOf(prototype) === null
  return plain && value[iterator] === undefined && value[toStringTag] === undefined
}

/** A fast test for the commonest plain object: of this realm, with no symbol keys, and not a matcher. */
export const isBareLiteral = (value: object): boolean =>
  getPrototypeOf(value) === objectPrototype &&
  !('asymmetricMatch' in value || 'failureMessage' in value) &&
  getOwnPropertySymbols(value).length === 0

/** An object that `toEqual` compares by its own fields alone: a plain one, or an instance of an ordinary class. */
export const isRecord = (value: unknown): value is Kind<'plain' | 'instance'> =>
  isPlainObject(value) ||
  (hasTag(value, '[object Object]') && !isIterable(value) && !isError(value) && !isDomNode(value))

/** The own enumerable keys, symbols included. */
export function fieldsOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeys(value)
  const symbols = getOwnPropertySymbols(value)
  return symbols.length === 0 ? keys : keys.concat(symbols.filter((symbol) => hasField(value, symbol)))
}

/** Reads any property, of a primitive too. */
export const propertyOf = (value: unknown, key: PropertyKey): unknown => (value as Fields)[key]

/** Whether there is such a property, inherited or not, of a primitive too. */
export const hasProperty = (value: unknown, key: PropertyKey): boolean => !isNil(value) && key in Object(value)

export const hasMethod = (value: Fields, name: PropertyKey): boolean => name in value && isFunction(value[name])

export const callMethod = (value: Fields, name: PropertyKey, ...args: unknown[]): unknown =>
  (value[name] as Callable).apply(value, args)

/** Stands for a part that is there and cannot be read: its getter threw, or it lies where a search cannot look. */
export class Unreadable {
  readonly #brand = true

  /** @param why For a part whose getter did not throw: what it is, and what to write to read it. */
  constructor(
    readonly error: unknown,
    readonly why?: string,
  ) {}

  /** The default `instanceof` reads the prototype, which throws on a revoked proxy. */
  static [Symbol.hasInstance](value: unknown): value is Unreadable {
    return isObject(value) && #brand in value
  }
}

/** A property's value, or an `Unreadable` if its getter throws. */
export function tryProperty(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Fields)[key]
  } catch (error) {
    return new Unreadable(error)
  }
}

/** A function's result, or an `Unreadable` if it throws. */
export function tryCall(read: () => unknown): unknown {
  try {
    return read()
  } catch (error) {
    return new Unreadable(error)
  }
}

/** For reads that the verdict does not depend on, where a getter that throws must do no harm. */
export function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read()
  } catch {
    return fallback
  }
}

/** The start of an iterable that may be endless. */
export function firstOf<Item>(iterable: Iterable<Item>, count: number): Item[] {
  const items: Item[] = []
  for (const item of iterable) {
    items.push(item)
    if (items.length === count) break
  }
  return items
}

/** Replaces a property, and returns a function that restores it. Undefined if the object forbids that. */
export function override(target: object, key: PropertyKey, value: unknown): (() => unknown) | undefined {
  const before = Object.getOwnPropertyDescriptor(target, key)
  if (!Reflect.defineProperty(target, key, { value, writable: true, configurable: true })) return undefined
  return () => (before ? Object.defineProperty(target, key, before) : Reflect.deleteProperty(target, key))
}
