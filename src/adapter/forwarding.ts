// A runner may own `.to`. Its adapter then forwards each call to a handler of another name, with a mark as the first argument.
import { hasOwn, isObject } from '../values/basics.js'

/** That handler's name. The trailing space avoids clashes, and reads as `to` in the runner's messages. */
export const FORWARDED_TO = 'to '

const FORWARDED = Symbol.for('expect-rspec.throughTo')

/** @param answer What the handler has already answered, if the adapter has asked it. */
export const forwardedBy = (assertion: object, answer?: object): object => ({ [FORWARDED]: assertion, answer })

export const answerBehind = (argument: unknown): unknown =>
  isObject(argument) && hasOwn(argument, FORWARDED) ? argument.answer : undefined

/** The runner's own assertion, if this argument is such a mark. */
export const assertionBehind = (argument: unknown): object | undefined =>
  isObject(argument) && hasOwn(argument, FORWARDED) ? (argument[FORWARDED] as object) : undefined
