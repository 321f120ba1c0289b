import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { shared } from '../../runtime/shared.js'
import { isClass } from '../../values/classes.js'
import { hasOwn, isError, isFunction, type Class } from '../../values/basics.js'
import { declaresField, membersOf } from './class-members.js'
import { furnish, isProperties, standIn, titleOf, unstubbed } from './parts.js'
import { isCalledUnasked } from './probes.js'
import { doubles } from './traits.js'
import { isPlainFunction } from '../calls/construction.js'
import { keyOf } from '../calls/wanted.js'

const USAGE = "instanceDouble(Mailer, { from: 'shop' })"

const made = shared('instanceDoubles', () => ({ count: 0 }))

/** Overrides each member of the class, so that none of its code runs. */
function cover(object: object, members: ReadonlyMap<PropertyKey, PropertyDescriptor>): void {
  const prototype = Object.getPrototypeOf(object) as object
  const define = (key: PropertyKey, value: unknown) =>
    Object.defineProperty(prototype, key, { value, configurable: true, writable: true })
  for (const [key, member] of members) {
    // A getter reads as undefined. It must not throw, since Jest reads every getter when it prints a diff.
    if (!('value' in member) || isCalledUnasked(key)) define(key, undefined)
    else if (isFunction(member.value)) define(key, standIn(object, key, unstubbed(object, key)))
  }
  define('toString', () => print(object))
  // The runners compare errors by their messages alone, and URLs by their addresses, so each double gets a text of its own.
  const text = `${print(object)} ${++made().count}`
  if (isError(object)) define('message', text)
  if (members.has('searchParams')) define('href', text)
}

function refuseMethod(type: Class, name: PropertyKey): never {
  const advice = isFunction(Reflect.get(type, name))
    ? `It is static: write allow(${type.name}).`
    : 'Check the name. If they get it in a way that the class does not show, assign a function to the double first.'
  return refuse(`Instances of ${type.name || 'this class'} have no method ${print(name)}. ${advice}`)
}

const refuseAccessor = (type: Class, name: PropertyKey): never =>
  refuse(
    `${print(name)} is a getter or a setter of ${type.name || 'this class'}, and not a method. ` +
      `Write stubProperty(…, ${print(name)}, value). If it gives a function, give the double one first.`,
  )

/**
 * A double that is an `instanceof` the class, and takes stubs only of the methods that the class has.
 * None of the class's code runs, so a field or a getter that it is not given reads as `undefined`.
 *
 * @example
 * const cache = instanceDouble(Map<string, number>, { size: 1 })
 * allow(cache).to(receive('get').with('a').andReturn(7))
 * expect([cache instanceof Map, cache.size, cache.get('a')]).toEqual([true, 1, 7])
 */
export function instanceDouble<Instance extends object>(
  type: abstract new (...args: never) => Instance,
  properties?: NoInfer<Partial<Instance>>,
): Instance
/**
 * The same, for a class whose constructor is private.
 *
 * @example
 * class Pool {
 *   private constructor(readonly size: number) {}
 * }
 * expect(instanceDouble(Pool, { size: 2 }).size).toBe(2)
 */
export function instanceDouble<Instance extends object>(
  type: { readonly prototype: Instance; readonly name: string },
  properties?: NoInfer<Partial<Instance>>,
): Instance
export function instanceDouble(type: unknown, properties: unknown = {}): object {
  checkArity(USAGE, arguments, 1, 2)
  if (!isClass(type)) refuse(`instanceDouble() needs a class, but got ${print(type)}. Write ${USAGE}.`)
  if (!isProperties(properties)) refuse(`instanceDouble() takes its properties as an object. Write ${USAGE}.`)
  const members = membersOf(type)
  const checkMethod = (name: PropertyKey): void => {
    if (!members.has(name) && !(name in Object.prototype) && !declaresField(type, name)) refuseMethod(type, name)
  }
  for (const key of Reflect.ownKeys(properties)) {
    if (isPlainFunction(Object.getOwnPropertyDescriptor(properties, key)?.value)) checkMethod(key)
  }

  const object = Object.create(Object.create(type.prototype as object) as object) as object
  const className = type.name || undefined
  furnish(object, 'InstanceDouble', className, properties)
  const lacks = (name: PropertyKey): boolean => {
    if (hasOwn(object, name)) return false
    const key = keyOf(name)
    checkMethod(key)
    const member = members.get(key)
    if (member && !('value' in member)) refuseAccessor(type, key)
    return true
  }
  doubles().set(object, { title: titleOf('InstanceDouble', className), lacks, ended: new Set() })
  cover(object, members)
  return object
}
