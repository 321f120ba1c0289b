import { isRunnersFailure } from '../runtime/runner-failures.js'
import { classNameOf } from '../values/classes.js'
import { isError, isObject } from '../values/basics.js'
import { pointAt } from './call-site.js'

/**
 * Thrown when a matcher is used in a way that cannot give a trustworthy verdict. Its message says what to write.
 *
 * @example
 * expect(() => include()).toThrow(MatcherUsageError)
 */
export class MatcherUsageError extends Error {
  override readonly name = 'MatcherUsageError'

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options)
    pointAt(this)
  }

  /** An error from another loaded copy of the library is an instance too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isError(value) && value.name === 'MatcherUsageError'
  }
}

/**
 * A failed expectation that the library throws itself: from `failWith`, `aggregateFailures`, or at the end of a test.
 *
 * @example
 * expect(() => failWith('out of stock')).toThrow(ExpectationNotMetError)
 */
export class ExpectationNotMetError extends Error {
  override readonly name = 'ExpectationNotMetError'

  constructor(message: string) {
    super(message)
    pointAt(this)
  }

  /** An error from another loaded copy of the library is an instance too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isError(value) && value.name === 'ExpectationNotMetError'
  }
}

const ASSERTION_ERRORS = ['AssertionError', 'ExpectationNotMetError', 'JestAssertionError', 'JestExtendError']

/** Whether this is a failed assertion (ours, Jest's, Vitest's, Chai's or Node's) rather than a fault. */
export const isAssertionFailure = (error: unknown): error is Error =>
  isObject(error) &&
  ([error.name, classNameOf(error)].some((name) => ASSERTION_ERRORS.includes(name as string)) ||
    isRunnersFailure(error))

export function refuse(advice: string): never {
  throw new MatcherUsageError(advice)
}

const OF_STUB = Symbol.for('expect-rspec.ofStub')

/** An error that a stub or a double throws at a call which it does not expect. */
export const errorOfStub = (message: string): Error =>
  Object.defineProperty(new ExpectationNotMetError(message), OF_STUB, { value: true })

export const isErrorOfStub = (error: unknown): boolean => isError(error) && OF_STUB in error
