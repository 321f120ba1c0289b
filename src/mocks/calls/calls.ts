// The calls that a spy has had.
import { hasOwn, propertyOf } from '../../values/basics.js'
import { traitsOf } from '../doubles/traits.js'
import type { Arguments } from './wanted.js'
import type { Spy } from './spies.js'

export interface Call {
  readonly self: unknown
  readonly args: Arguments
  /** Its place among the calls of all spies; NaN, which is neither before nor after any, while that is not known. */
  order: number
}

/** Under this key, a spy of ours has a function that gives its calls, which no reset of the runner's clears. */
export const OWN_CALLS = Symbol.for('expect-rspec.calls')

/** As the runner has them. */
export const recordedCalls = ({ mock }: Spy): Call[] =>
  mock.calls.map((args, at) => ({ args, self: mock.contexts[at], order: mock.invocationCallOrder[at] ?? NaN }))

/** Those made on this object. A spy on a prototype has the calls of other objects too. */
export function callsOn(object: object, name: PropertyKey, spy: Spy): Call[] {
  const ownCalls = propertyOf(spy, OWN_CALLS) as (() => readonly Call[]) | undefined
  const calls = ownCalls?.() ?? recordedCalls(spy)
  return hasOwn(object, name) || traitsOf(object) ? [...calls] : calls.filter((call) => call.self === object)
}
