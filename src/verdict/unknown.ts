// Errors that mean "unknown", and how that answer survives being thrown as a failure.
import { MatcherUsageError } from '../usage/errors.js'
import { isError, isRevoked, type Unreadable } from '../values/basics.js'
import type { Outcome } from './opaque.js'
import { cannotTell, choose, failure, type Explain } from './outcome.js'
import { received, say, type Phrase } from './phrase.js'
import { isFromStrict } from './strict.js'

/**
 * Ends the message of every failure whose outcome is unknown. The mark has to be text: the runner creates the error,
 * and only Jest lets us attach data to it.
 */
export const NO_TELLING = 'There is no telling, so it fails whether negated or not.'

/** The same, where it is `strict` that has made the outcome unknown. */
export const NOT_UNDER_STRICT = 'Under strict, an expectation that could not have failed does not pass.'

export const lastLineFor = (outcome: Outcome): string =>
  isFromStrict(outcome) ? NOT_UNDER_STRICT : choose(outcome, { yes: '', no: '', unknown: NO_TELLING, wrongKind: '' })

/** Starts the refusal for an unknown outcome inside the runner's own matcher, which takes only yes or no. */
export const NO_TELLING_INSIDE = 'There is no telling whether this matches:'

export const isFailureForUnknown = (error: unknown): boolean =>
  isError(error) && [NO_TELLING, NOT_UNDER_STRICT].some((line) => String(error.message).includes(line))

/** The outcome for an assertion that failed inside a user's callback. */
export const failedAssertion = (error: unknown, explain: Explain): Outcome =>
  isFailureForUnknown(error) ? cannotTell(explain) : failure(explain)

export const REVOKED: Phrase = ['it is a revoked proxy, such as a draft that has ended, and cannot be read']

export const whyPartIsUnread = ({ error, why }: Unreadable): Phrase =>
  why === undefined ? say`cannot be read: its getter threw ${received(error)}` : [why]

/** Explains an error that was caused by an unreadable subject. Rethrows any other error. */
export function whyUnreadable(actual: unknown, error: unknown): Phrase {
  if (isRevoked(actual)) return REVOKED
  const message = error instanceof MatcherUsageError ? error.message : ''
  if (message.startsWith(NO_TELLING_INSIDE)) return [message.slice(NO_TELLING_INSIDE.length).trim()]
  if (message.endsWith(NOT_UNDER_STRICT)) return [message.slice(0, -NOT_UNDER_STRICT.length).trim()]
  throw error
}

export function unlessUnreadable(actual: unknown, error: unknown): Outcome {
  const but = whyUnreadable(actual, error)
  return cannotTell(() => ({ but }))
}
