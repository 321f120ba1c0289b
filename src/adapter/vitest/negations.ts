// Lets `strict` know when one of Vitest's own matchers runs negated.
import { ASKING_MATCHERS, negatedByRunner } from '../../matchers/support/runners-negation.js'
import { hasOwn, isFunction, type Callable } from '../../values/basics.js'
import { strictness } from '../../verdict/expectation.js'
import type { Chai } from './api.js'
import { flagsOf } from './internals.js'

const WATCHED = Symbol.for('expect-rspec.watched')

function watched(chai: Chai, own: Callable): Callable {
  return function (this: object, ...args) {
    const flags = flagsOf(chai, this)
    // A soft assertion notes its failure and throws none, so it cannot be tried twice.
    if (!flags.isNegated() || flags.isSoft() || !strictness().isOn) return own.apply(this, args)
    const results: unknown[] = []
    negatedByRunner(() => {
      try {
        results.push(own.apply(this, args))
        return true
      } catch (error) {
        if (results.length === 0) throw error
        return false
      }
    })
    return results[0]
  }
}

export function watchVitestNegations(chai: Chai): void {
  const prototype = chai.Assertion.prototype as Record<PropertyKey, unknown>
  if (hasOwn(prototype, WATCHED)) return
  Object.defineProperty(prototype, WATCHED, { value: true })
  for (const name of ASKING_MATCHERS) {
    const own = prototype[name]
    if (isFunction(own)) prototype[name] = watched(chai, own)
  }
}
