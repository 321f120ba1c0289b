import { isMatcher } from '../../patterns/recognise.js'
import { refuse } from '../../usage/errors.js'
import { sourceText } from '../../values/guesses.js'

/** A matcher is truthy, so a callback that returns one would pass without checking anything. */
export function refuseReturnedMatcher(result: unknown, advice: string): void {
  if (isMatcher(result)) refuse(`The callback returned a matcher, which checks nothing by itself. ${advice}`)
}

/** `() => { value }`: braces and no `return`, so what it gives says nothing. */
export function neverReturns(callback: object): boolean {
  const source = sourceText(callback)
  return /^(async\s*)?(\([^()]*\)|\w+)\s*=>\s*\{[^]*\S[^]*\}$/.test(source) && !/\breturn\b/.test(source)
}

/** It has assertions and no `return`. A runner's transform may have made `expect(…)` into `(0, runner.expect)(…)`. */
export function onlyAsserts(callback: object): boolean {
  const source = sourceText(callback)
  return /\b(expect|assert)\)?[(.]/.test(source) && !/\breturn\b/.test(source)
}

/** Whether a predicate may be about a promise itself. */
export const mentionsPromises = (callback: object): boolean => /Promise|\bthen\b/.test(sourceText(callback))
