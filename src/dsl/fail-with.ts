import { checkOptions } from '../core/arguments.js'
import { ExpectationNotMetError, refuse } from '../core/errors.js'
import { contrast } from '../report/contrast.js'
import { isPortable, printDiff, settings, type Differ } from '../report/diff.js'
import { clip, paragraphs } from '../report/text.js'
import { isFunction } from '../values/kinds.js'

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
  const error = new ExpectationNotMetError(paragraphs(clip(message, 6000), diff))
  // The diff is in the message, so the runner must not add another.
  throw Object.assign(
    error,
    hasValues && isPortable(expected) && isPortable(actual) && { expected, actual, showDiff: false },
  )
}

export interface Configuration {
  /** Called with the expected value and then the actual one. Undefined brings back the runner's own diff. */
  differ?: Differ | undefined
}

/**
 * Replaces the differ, for the rest of the test file; in a setup file, for every test file.
 *
 * @example
 * configure({ differ: (expected, actual) => `wanted ${String(expected)}, got ${String(actual)}` })
 * configure({ differ: undefined })
 */
export function configure(configuration: Configuration): void {
  const options = checkOptions('configure', configuration, ['differ'])
  if (!('differ' in options)) return
  if (options.differ !== undefined && !isFunction(options.differ))
    refuse('The differ must be a function: (expected, actual) => text.')
  settings().differ = configuration.differ
}
