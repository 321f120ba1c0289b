import { isThenable } from '../../verdict/async.js'
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { isFunction, propertyOf, type Callable } from '../../values/basics.js'
import { traitsOf } from '../doubles/traits.js'

function adviceOnMissing(object: object, name: PropertyKey): string {
  if (isThenable(object)) return 'Await the promise first.'
  if (isFunction(object) && name in Object(propertyOf(object, 'prototype')))
    return `Its instances have: use one of them, or ${object.name}.prototype.`
  return 'Check the name, or use a double, which takes any.'
}

/** What the object has under this name. Only a double may have nothing. */
export function methodOf(object: object, name: PropertyKey): Callable | undefined {
  if (traitsOf(object)?.lacks(name)) return undefined
  const value = propertyOf(object, name)
  if (isFunction(value)) return value
  if (name in object) {
    refuse(
      `${print(name)} is not a method of ${print(object)}: its value is ${print(value)}. Write stubProperty(…, ${print(name)}, value).`,
    )
  }
  return refuse(`${print(object)} has no method ${print(name)}. ${adviceOnMissing(object, name)}`)
}
