import { isObject, type Fields } from '../basics.js'

/** Marks what `range` gives. */
export const RANGE = Symbol.for('expect-rspec.range')

export interface AnyRange {
  readonly low: unknown
  readonly high: unknown
  covers(value: unknown): boolean
}

export const isRange = (value: unknown): value is AnyRange & Fields => isObject(value) && RANGE in value
