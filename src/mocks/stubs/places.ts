// Maps our stub functions to their methods, so that stubbing the function stubs the method.
import { shared } from '../../runtime/shared.js'
import type { Callee } from '../calls/callee.js'

export interface Place extends Callee {
  /** False for a stub that has ended or been replaced. Its calls no longer count for the method. */
  readonly isCurrent: () => boolean
  /** For the stub of a double's member: that member, which is a double too. */
  readonly member?: object | undefined
}

export const places = shared('places', () => new WeakMap<object, Place>())

/** The object whose methods are meant. For the stub of a double's member, it is that member. */
export const doubleBehind = (object: object): object => places().get(object)?.member ?? object
