import { hasOwn, isFunction, isNil, isObject, isPrimitive, propertyOf, type Class } from './basics.js'

const builtInNames = new WeakMap<object, string>()

/** Whether `instanceof` can be asked of this. Arrow functions and methods have no prototype. */
export const isClass = (value: unknown): value is Class =>
  isFunction(value) && !isPrimitive(propertyOf(value, 'prototype'))

/** The name of a class that the language provides, which means the same in every realm; otherwise empty. */
function builtInName(type: unknown): string {
  if (!isFunction(type)) return ''
  // Fake timers put their own class in the place of Date.
  if (type === (globalThis.Date as unknown) || type.name === 'ClockDate') return 'Date'
  let name = builtInNames.get(type)
  if (name === undefined) {
    // A Proxy around a user's class also prints as native code, but without a name.
    name = /^function (\w+)\(\) \{\s+\[native code\]/.exec(Function.prototype.toString.call(type))?.[1] ?? ''
    builtInNames.set(type, name)
  }
  return name
}

/** The class that made a value, read from its prototype so that a field named `constructor` cannot mislead. */
export function classOf(value: unknown): unknown {
  if (isNil(value)) return undefined
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null ? Object : propertyOf(prototype, 'constructor')
}

export function classNameOf(value: unknown): string {
  const type = classOf(value)
  return isFunction(type) ? builtInName(type) || type.name : ''
}

/** Built-in classes are the same across realms. Two other classes that share a name are not. */
export const isSameClass = (one: unknown, other: unknown): boolean =>
  one === other || (builtInName(one) !== '' && builtInName(one) === builtInName(other))

/** `instanceof`, across realms, and with primitives as instances of their wrappers. */
export function isInstance(value: unknown, type: Class): boolean {
  if (isFunction(type) && value instanceof type) return true
  const name = builtInName(type)
  if (name === '' || isNil(value)) return false
  if (isPrimitive(value)) return builtInName(classOf(value)) === name
  if (name === 'Object') return true
  let prototype: unknown = Object.getPrototypeOf(value)
  for (; isObject(prototype) || isFunction(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (builtInName(propertyOf(prototype, 'constructor')) === name) return true
  }
  return false
}

/** A class with a capitalised name. `isClass` alone also accepts any ordinary `function`. */
export const isType = (value: unknown): boolean => isClass(value) && /^[A-Z]/.test(value.name)

/** Whether the value is a class's `prototype`, which can be mistaken for an instance. */
export const isPrototype = (value: object): boolean =>
  hasOwn(value, 'constructor') && (value.constructor as Class | undefined)?.prototype === value
