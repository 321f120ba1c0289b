// Which iterables are collections.
import { isArray, isIterable, tagOf, type Fields } from './basics.js'
import { isForYieldOnly } from './guesses.js'

/** Any iterable but a string, a result or an option. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  isArray(value) || (isIterable(value) && tagOf(value) !== 'String' && !isForYieldOnly(value as unknown as Fields))
