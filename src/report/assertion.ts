import { isAssertionFailure } from '../usage/errors.js'
import { isError, isObject } from '../values/basics.js'
import { inFull } from '../verdict/phrase.js'
import { printDiff } from './diff.js'
import { print } from './print.js'
import { clip, clipMiddle, paragraphs } from './text.js'
import { printLocation, word } from './wording.js'

const QUOTED = 2500

/** Someone else's error as a part of our message: what it said, and the user's line at which it arose. */
export function quoteError(error: unknown, limit = QUOTED): string {
  if (!isError(error)) return `threw ${print(error)}`
  const message = clipMiddle(String(error.message).trimEnd(), limit)
  return [paragraphs(message, missingDiff(error, limit), causeOf(error)), printLocation(error)]
    .filter(Boolean)
    .join('\n')
}

function causeOf(error: Error): string | undefined {
  const { cause } = error
  return cause === undefined || isAssertionFailure(error) ? undefined : `caused by ${word(inFull(cause))}`
}

/** Vitest keeps the two values on the error and prints their diff later, which it does only for the outermost error. */
function missingDiff(error: Error, limit: number): string | undefined {
  if (!('expected' in error && 'actual' in error) || 'generatedMessage' in error) return undefined
  if ('showDiff' in error && !error.showDiff) return undefined
  const { expected, actual } = error
  const isWorthIt = [expected, actual].every(
    (value) => isObject(value) || (typeof value === 'string' && /\n|.{30}/.test(value)),
  )
  const diff = isWorthIt ? printDiff(expected, actual) : undefined
  return diff && clip(diff, limit)
}
