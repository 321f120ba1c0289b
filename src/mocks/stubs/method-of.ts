import { isThenable } from '../../verdict/async.js'
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { isFunction, propertyOf, type Callable } from '../../values/basics.js'
import { traitsOf } from '../doubles/traits.js'
import { shownFor } from '../messages/naming.js'

function adviceOnMissing(object: object, name: PropertyKey): string {
  if (isThenable(object)) return 'Await the promise first.'
  if (isFunction(object) && name in Object(propertyOf(object, 'prototype')))
    return `Its instances have: use one of them, or ${object.name}.prototype.`
  return 'Check the name, or use a double, which takes any.'
}

/** The object's method of this name. A double may have none; for any other object that is refused. */
export function methodOf(object: object, name: PropertyKey): Callable | undefined {
  if (traitsOf(object)?.lacks(name)) return undefined
  const value = propertyOf(object, name)
  if (isFunction(value)) return value
  const printed = print(shownFor({ object, name }))
  if (name in object) {
    refuse(
      `${print(name)} is not a method of ${printed}: its value is ${print(value)}. Write stubProperty(…, ${print(name)}, value).`,
    )
  }
  return refuse(`${printed} has no method ${print(name)}. ${adviceOnMissing(object, name)}`)
}
