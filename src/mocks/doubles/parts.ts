// What every kind of double is made of.
import { stubSettings } from '../../dsl/configure.js'
import { finished } from '../../report/escape.js'
import { print } from '../../report/print.js'
import { word } from '../../report/wording.js'
import { errorOfStub } from '../../usage/errors.js'
import { hasOwn, isFunction, isObject, propertyOf, type Callable } from '../../values/basics.js'
import { hostIfAny } from '../../verdict/host.js'
import { PRINTED_AS, say } from '../../verdict/phrase.js'
import { isPlainFunction } from '../calls/construction.js'
import { isSpy } from '../calls/spies.js'
import { receiptAsWords } from '../messages/explain-calls.js'
import { places } from '../stubs/places.js'
import { sessionIfAny } from '../stubs/session.js'
import { recording } from './recorder.js'
import { traitsOf } from './traits.js'

const IDENTITY = Symbol.for('double')

/** An object literal of any realm. Unlike `isPlainObject`, this accepts one that has `Symbol.iterator`. */
export function isProperties(value: unknown): value is object {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** `Double "Mailer"` */
export const titleOf = (sort: string, name: string | undefined): string =>
  name === undefined ? sort : `${sort} ${print(name)}`

/** Adds a field that is enumerable and unique, so that `toEqual` never takes one double for another. */
export const withIdentity = <Target extends object>(target: Target, name: string | undefined): Target =>
  Object.defineProperty(target, IDENTITY, { value: Symbol(name), enumerable: true, configurable: true, writable: true })

/** Gives a double its properties. Each function becomes a spy, except a class, which code may compare or extend. */
export function furnish(target: object, sort: string, name: string | undefined, properties: object = {}): object {
  for (const key of Reflect.ownKeys(properties)) {
    const given = Object.getOwnPropertyDescriptor(properties, key) as PropertyDescriptor
    const value: unknown = given.value
    const needsSpy = isPlainFunction(value) && !isSpy(value) && hostIfAny()
    Object.defineProperty(target, key, needsSpy ? { ...given, value: recording(target, key, value) } : given)
  }
  return Object.defineProperty(withIdentity(target, name), PRINTED_AS, {
    value: titleOf(sort, name),
    configurable: true,
  })
}

const standIns = new WeakSet<Callable>()

/**
 * A placeholder for an unstubbed method, which the code under test may keep and call later. It calls the method's stub
 * if there is one by then, and `otherwise` if not.
 *
 * @param wrap Returns the value that the user's code sees in place of the function.
 */
export function standIn(
  object: object,
  name: PropertyKey,
  otherwise: Callable,
  wrap = (method: Callable) => method,
): Callable {
  const method: Callable = (...args) => {
    const stub = hasOwn(object, name) ? propertyOf(object, name) : undefined
    return isFunction(stub) && !standIns.has(stub) ? Reflect.apply(stub, object, args) : otherwise(...args)
  }
  Object.defineProperty(method, 'name', { value: String(name) })
  const given = wrap(traitsOf(object)?.acceptsAll ? recording(object, name, method) : method)
  standIns.add(given)
  places().set(given, { object, name, isCurrent: () => true })
  return given
}

/** Throws for a call of a method that has no stub. */
export const unstubbed =
  (object: object, name: PropertyKey): Callable =>
  (...args) => {
    const advice = traitsOf(object)?.ended.has(name)
      ? 'Its stub was set in an earlier test, and ended with it. Stub it again in this test, or in beforeEach.'
      : `Write allow(…).to(receive(${print(name)})).`
    const problem = say`${receiptAsWords({ object, name }, args)}, which it does not expect. ${advice}`
    const error = errorOfStub(finished(word(problem)))
    const session = sessionIfAny()
    session?.noteThrown(error)
    if (stubSettings().isStrict) session?.failOnceFor(object, name, error)
    throw error
  }
