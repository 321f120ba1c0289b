import type { Callable } from '../../values/basics.js'
import { isSpy, nameOf } from './spies.js'

/** What is called: an object's method, or a spy on its own. */
export interface Callee {
  readonly object: object
  readonly name: PropertyKey
  /** The object is itself the function, and the name serves only for messages. */
  readonly isBare?: boolean
}

export const UNNAMED = 'spy'

export const bareCallee = (called: Callable): Callee => ({
  object: called,
  name: isSpy(called) ? (nameOf(called) ?? UNNAMED) : called.name,
  isBare: true,
})
