import { refuse } from '../../core/errors.js'
import { isMatcher } from '../../core/recognise.js'

/** A matcher is truthy, so a callback that returns one would pass without checking anything. */
export function refuseReturnedMatcher(result: unknown, advice: string): void {
  if (isMatcher(result)) refuse(`The callback returned a matcher, which checks nothing by itself. ${advice}`)
}
