// Puts a value in the place of a property, and takes it away again.
import { refuse } from '../../usage/errors.js'
import { classNameOf } from '../../values/classes.js'
import {
  hasOwn,
  hasProperty,
  isArray,
  isFunction,
  orElse,
  propertyOf,
  tagOf,
  type Callable,
} from '../../values/basics.js'
import { isSpy } from '../calls/spies.js'
import { printCallee } from '../messages/naming.js'

const isInherited = (object: object, name: PropertyKey): boolean =>
  !hasOwn(object, name) && hasProperty(Object.getPrototypeOf(object), name)

function whyFixed(object: object, name: PropertyKey): string {
  if (tagOf(object) === 'Module')
    return "the exports of an ES module are read-only. Mock the module with the runner's own tools, or pass in a double"
  if (Object.isFrozen(object)) return 'the object is frozen. Pass in a double or a copy instead'
  const type = classNameOf(object)
  const hasClass = isInherited(object, name) && !(name in Object.prototype) && type !== 'Object' && type !== ''
  const advice = hasClass ? `Stub it on ${type}.prototype, or pass in a double` : 'Pass in a double or a copy instead'
  return `the object does not let it be replaced. ${advice}`
}

const refuseFixed = (object: object, name: PropertyKey): never =>
  refuse(`${printCallee({ object, name })} cannot be stubbed: ${whyFixed(object, name)}.`)

/** Defines the property so that it gives `value`. Gives a function that puts back what was there. */
function overwrite(object: object, name: PropertyKey, value: unknown, descriptor: PropertyDescriptor): () => void {
  // A Storage would store the value as an item, and `delete` cannot remove an item that is named like one of its methods.
  if (tagOf(object) === 'Storage' && isInherited(object, name)) refuseFixed(object, name)
  // A shorter array would lose its items for good.
  if (isArray(object) && name === 'length') refuseFixed(object, name)
  const before = Object.getOwnPropertyDescriptor(object, name)
  const restore = () => (before ? Reflect.defineProperty(object, name, before) : Reflect.deleteProperty(object, name))
  const wanted = before?.configurable === false ? { value } : { ...descriptor, configurable: true }
  const define = () => Reflect.defineProperty(object, name, wanted) && Object.is(propertyOf(object, name), value)
  // The traps of a Proxy may throw, as may `process.env`.
  const putBack = () => orElse(restore, false)
  if (orElse(define, false)) return putBack
  putBack()
  return refuseFixed(object, name)
}

/** Replaces a method. Gives a function that undoes it. */
export function replace(object: object, name: PropertyKey, replacement: Callable): () => void {
  // An inherited method gains no visible key, so the object still equals what it did.
  const putBack = overwrite(object, name, replacement, { value: replacement, writable: true })
  return () => {
    // If the replacement is gone, the user has restored an earlier spy, which must not be put back.
    if (Object.getOwnPropertyDescriptor(object, name)?.value === replacement) putBack()
  }
}

/** Replaces any property. The code under test may go on to assign it. Gives a function that undoes it. */
export function replaceValue(object: object, name: PropertyKey, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(object, name)
  const enumerable = before?.enumerable ?? !isInherited(object, name)
  let current = value
  let hasEnded = false
  // If the runner spies on the property, it may put this accessor back after the test. The accessor then removes itself when read.
  const accessor = {
    get(): unknown {
      if (!hasEnded) return current
      putBack()
      return propertyOf(object, name)
    },
    set(next: unknown) {
      current = next
    },
  }
  const canBeSpiedOn = [value, before?.value, before?.get].some(isFunction) || isInherited(object, name)
  const putBack = overwrite(object, name, value, {
    enumerable,
    ...(canBeSpiedOn ? accessor : { value, writable: true }),
  })
  return () => {
    hasEnded = true
    current = undefined
    const wasSpy = isSpy(before?.value) || isSpy(before?.get)
    // As for a method, an earlier spy that has been restored must not come back.
    const isRestored =
      wasSpy && before?.configurable && Object.getOwnPropertyDescriptor(object, name)?.set !== accessor.set
    if (!isRestored) putBack()
  }
}
