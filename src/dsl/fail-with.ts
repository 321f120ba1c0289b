import { contrast } from '../report/contrast.js'
import { isPortable, printDiff } from '../report/diff.js'
import { finished } from '../report/escape.js'
import { clip, paragraphs } from '../report/text.js'
import { ExpectationNotMetError, refuse } from '../usage/errors.js'

/**
 * Fails the test with your message, and with a diff if two values follow it.
 *
 * @example
 * expect(() => failWith('the totals differ', { total: 1 }, { total: 2 })).toThrow('the totals differ')
 */
export function failWith(message: string, ...values: [expected?: unknown, actual?: unknown]): never {
  if (typeof message !== 'string')
    refuse('failWith needs its message first. Write failWith(message, expected, actual).')
  const [expected, actual] = values
  const hasValues = values.length > 1
  const diff = hasValues && (printDiff(expected, actual) ?? contrast(expected, actual))
  const error = new ExpectationNotMetError(finished(paragraphs(clip(message, 6000), diff)))
  // The diff is in the message, so the runner must not add another.
  throw Object.assign(
    error,
    hasValues && isPortable(expected) && isPortable(actual) && { expected, actual, showDiff: false },
  )
}
