// The calls that a spy has had.
import { hasOwn, propertyOf } from '../../values/basics.js'
import type { RunningTest } from '../../verdict/host.js'
import { traitsOf } from '../doubles/traits.js'
import type { Arguments } from './wanted.js'
import type { Spy } from './spies.js'

export interface Call {
  readonly self: unknown
  readonly args: Arguments
  /** The call's position among the calls of all spies. */
  order: number
  /** The call is cleared when any of these is. */
  readonly records: readonly RunnersRecord[]
}

/** The runner's record of a spy at some moment. Clearing or resetting the spy gives it another list of calls. */
export interface RunnersRecord {
  readonly spy: Spy
  readonly list: readonly Arguments[]
}

export const recordOf = (spy: Spy): RunnersRecord => ({ spy, list: spy.mock.calls })

/** The same calls, which clearing this record clears too. */
export const alsoIn = (record: RunnersRecord, calls: readonly Call[]): Call[] =>
  calls.map((call) => ({ ...call, records: [...call.records, record] }))

const isCleared = ({ records }: Call): boolean => records.some(({ spy, list }) => spy.mock.calls !== list)

/** Reads a test's calls without counting as a use of the spy, so the calls that were made outside any test are kept. */
export interface Onlooker {
  readonly test: RunningTest | undefined
}

/** The `order` of a call whose position is not known yet. The runners count from 1. */
export const UNPLACED = 0

/** Under this key, a spy of ours has a function that gives its calls. Resetting the spy does not clear those. */
export const OWN_CALLS = Symbol.for('expect-rspec.calls')

/** The calls in the runner's own record of a spy, from the index `from`. */
export const recordedCalls = (
  { calls, contexts, invocationCallOrder }: Spy['mock'],
  from = 0,
  records: Call['records'] = [],
): Call[] =>
  calls.slice(from).map((args, at) => ({
    args,
    self: contexts[from + at],
    order: invocationCallOrder[from + at] ?? UNPLACED,
    records,
  }))

/** A spy's calls: from its own log if it is one of ours, and otherwise from the runner's record. */
export function callsOf(spy: Spy, onlooker?: Onlooker): readonly Call[] {
  const ownCalls = propertyOf(spy, OWN_CALLS) as ((onlooker?: Onlooker) => readonly Call[]) | undefined
  return ownCalls?.(onlooker) ?? recordedCalls(spy.mock, 0, [recordOf(spy)])
}

/** The calls that no `mockClear`, `mockReset` or the like has removed. */
export const uncleared = (calls: readonly Call[]): Call[] => calls.filter((call) => !isCleared(call))

/** The calls that were made on this object. A spy on a prototype has the calls of other objects too. */
export function callsOn(object: object, name: PropertyKey, spy: Spy, onlooker?: Onlooker): Call[] {
  const calls = callsOf(spy, onlooker)
  return hasOwn(object, name) || traitsOf(object) ? [...calls] : calls.filter((call) => call.self === object)
}
