// The calls that a spy has had.
import { hasOwn, propertyOf } from '../../values/basics.js'
import { traitsOf } from '../doubles/traits.js'
import type { Arguments } from './wanted.js'
import type { Spy } from './spies.js'

export interface Call {
  readonly self: unknown
  readonly args: Arguments
  /** The call's position among the calls of all spies. */
  order: number
}

/** The `order` of a call whose position is not known yet. The runners count from 1. */
export const UNPLACED = 0

/** Under this key, a spy of ours has a function that gives its calls. Resetting the spy does not clear those. */
export const OWN_CALLS = Symbol.for('expect-rspec.calls')

/** The calls in the runner's own record of a spy, from the index `from`. */
export const recordedCalls = ({ calls, contexts, invocationCallOrder }: Spy['mock'], from = 0): Call[] =>
  calls.slice(from).map((args, at) => ({
    args,
    self: contexts[from + at],
    order: invocationCallOrder[from + at] ?? UNPLACED,
  }))

/** The calls that were made on this object. A spy on a prototype has the calls of other objects too. */
export function callsOn(object: object, name: PropertyKey, spy: Spy): Call[] {
  const ownCalls = propertyOf(spy, OWN_CALLS) as (() => readonly Call[]) | undefined
  const calls = ownCalls?.() ?? recordedCalls(spy.mock)
  return hasOwn(object, name) || traitsOf(object) ? [...calls] : calls.filter((call) => call.self === object)
}
