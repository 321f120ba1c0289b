// Puts a function in the place of a method, and takes it away again.
import { isThenable } from '../core/async.js'
import { refuse } from '../core/errors.js'
import { print } from '../report/print.js'
import { isFunction, propertyOf, tagOf, type Callable } from '../values/kinds.js'
import { isDouble } from './double.js'

/** What the object has under this name. Only a double may have nothing. */
export function methodOf(object: object, name: PropertyKey): Callable | undefined {
  if (isDouble(object) && !(name in object)) return undefined
  const value = propertyOf(object, name)
  if (isFunction(value)) return value
  if (name in object) {
    refuse(
      `${print(name)} is not a method of ${print(object)}: its value is ${print(value)}. Set it, or use the runner's spyOn for a getter.`,
    )
  }
  return refuse(`${print(object)} has no method ${print(name)}. ${adviceOnMissing(object, name)}`)
}

function adviceOnMissing(object: object, name: PropertyKey): string {
  if (isThenable(object)) return 'Await the promise first.'
  if (isFunction(object) && name in Object(propertyOf(object, 'prototype')))
    return `Its instances have: use one of them, or ${object.name}.prototype.`
  return 'Check the name, or use a double, which takes any.'
}

function whyFixed(object: object): string {
  if (tagOf(object) === 'Module')
    return "the exports of an ES module are read-only. Mock the module with the runner's own tools, or pass in a double"
  return `${Object.isFrozen(object) ? 'the object is frozen' : 'the object does not let it be replaced'}. Pass in a double or a copy instead`
}

/** Gives a function that undoes it. */
export function replace(object: object, name: PropertyKey, replacement: Callable): () => void {
  const before = Object.getOwnPropertyDescriptor(object, name)
  const putBack = () => (before ? Reflect.defineProperty(object, name, before) : Reflect.deleteProperty(object, name))
  // An inherited method gains no visible key, so the object still equals what it did.
  const attributes = before?.configurable === false ? {} : { configurable: true, writable: true }
  if (
    !Reflect.defineProperty(object, name, { ...attributes, value: replacement }) ||
    propertyOf(object, name) !== replacement
  ) {
    putBack()
    refuse(`${print(name)} of ${print(object)} cannot be stubbed: ${whyFixed(object)}.`)
  }
  return () => {
    // If it has gone, the user has restored an earlier spy of theirs, which must not come back.
    if (Object.getOwnPropertyDescriptor(object, name)?.value === replacement) putBack()
  }
}
