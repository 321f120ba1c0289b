// A runner may own `.to`. Its adapter then forwards each call to the handler `should`, with a mark as the first argument.
import { hasOwn, isObject } from '../values/kinds.js'

const FORWARDED = Symbol.for('expect-rspec.throughTo')

export const forwardedBy = (assertion: object): object => ({ [FORWARDED]: assertion })

/** The runner's own assertion, if this argument is such a mark. */
export const assertionBehind = (argument: unknown): object | undefined =>
  isObject(argument) && hasOwn(argument, FORWARDED) ? (argument[FORWARDED] as object) : undefined
