// Calls that are made with `new`.
import { isFunction, type Callable } from '../../values/basics.js'
import type { Arguments } from './wanted.js'

const { apply, construct } = Reflect

/** Says that a call was made with `new`, or by a subclass's `super(…)`. */
export interface Construction {
  readonly subclass: Callable | undefined
}

export const constructionOf = (called: Callable, newTarget: unknown): Construction => ({
  subclass: newTarget === called ? undefined : (newTarget as Callable),
})

/** A function that is not a `class` or a built-in constructor. Those have a read-only `prototype`. */
export const isPlainFunction = (value: unknown): value is Callable =>
  isFunction(value) && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false

/** Calls a function in the way that a stub was called. */
export const callLike = (code: Callable, self: unknown, args: Arguments, construction?: Construction): unknown =>
  construction ? construct(code, args, construction.subclass ?? code) : apply(code, self, args)

/** The same for a user's fake. Under `new`, a plain function is given the new object as `this`, so an arrow works too. */
export const callFake = (fake: Callable, self: unknown, args: Arguments, construction?: Construction): unknown =>
  callLike(fake, self, args, construction && isPlainFunction(fake) ? undefined : construction)
