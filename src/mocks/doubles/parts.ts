// What every kind of double is made of.
import { ExpectationNotMetError } from '../../usage/errors.js'
import { hostIfAny } from '../../verdict/host.js'
import { PRINTED_AS, say } from '../../verdict/phrase.js'
import { stubSettings } from '../../dsl/configure.js'
import { print } from '../../report/print.js'
import { word } from '../../report/wording.js'
import { hasOwn, isFunction, isObject, propertyOf, type Callable } from '../../values/basics.js'
import { traitsOf } from './traits.js'
import { callAsWords } from '../messages/explain-calls.js'
import { recording } from './recorder.js'
import { sessionIfAny } from '../stubs/session.js'
import { isSpy } from '../calls/spies.js'

const IDENTITY = Symbol.for('double')

/** An object literal of any realm. It may have `Symbol.iterator`, as a plain object in a pattern may not. */
export function isProperties(value: unknown): value is object {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** A class is a value to compare and to extend, so it stays itself. Only its `prototype` is read-only. */
export const isPlainFunction = (value: unknown): value is Callable =>
  isFunction(value) && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false

/** Gives a double its properties, with each function among them as a spy. */
export function furnish(target: object, title: string, name: string | undefined, properties: object = {}): object {
  for (const key of Reflect.ownKeys(properties)) {
    const given = Object.getOwnPropertyDescriptor(properties, key) as PropertyDescriptor
    const value: unknown = given.value
    const needsSpy = isPlainFunction(value) && !isSpy(value) && hostIfAny()
    Object.defineProperty(target, key, needsSpy ? { ...given, value: recording(target, key, value) } : given)
  }
  return Object.defineProperties(target, {
    // Enumerable and unique, so that `toEqual` never takes one double for another.
    [IDENTITY]: { value: Symbol(name), enumerable: true, configurable: true, writable: true },
    [PRINTED_AS]: { value: name === undefined ? title : `${title} ${print(name)}`, configurable: true },
  })
}

const standIns = new WeakSet<Callable>()

/** Stands for a method that is not stubbed. The code under test may take it first, and call it once it is. */
export function standIn(object: object, name: PropertyKey, otherwise: Callable): Callable {
  const method: Callable = (...args) => {
    const stub = hasOwn(object, name) ? propertyOf(object, name) : undefined
    return isFunction(stub) && !standIns.has(stub) ? Reflect.apply(stub, object, args) : otherwise(...args)
  }
  const given = traitsOf(object)?.acceptsAll ? recording(object, name, method) : method
  standIns.add(given)
  return given
}

/** A stand-in that throws. */
export function unstubbed(object: object, name: PropertyKey): Callable {
  return standIn(object, name, (...args) => {
    const advice = traitsOf(object)?.ended.has(name)
      ? 'Its stub was set in an earlier test, and ended with it. Stub it again in this test, or in beforeEach.'
      : `Write allow(…).to(receive(${print(name)})).`
    const problem = say`${print(object)} received ${callAsWords(name, args)}, which it does not expect. ${advice}`
    const error = new ExpectationNotMetError(word(problem))
    const session = sessionIfAny()
    session?.noteThrown(error)
    if (stubSettings().isStrict) session?.failOnceFor(object, name, error)
    throw error
  })
}
