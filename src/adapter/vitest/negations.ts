// Lets `strict` know when one of Vitest's own matchers runs negated. Only an assertion that has `.not` is changed.
import { ASKING_MATCHERS, negatedByRunner } from '../../matchers/support/runners-negation.js'
import { hasOwn, isError, propertyOf, type Callable } from '../../values/basics.js'
import { strictness } from '../../verdict/expectation.js'
import type { Chai } from './api.js'
import { flagsOf } from './internals.js'

const WATCHED = Symbol.for('expect-rspec.watched')

/**
 * Removes the frame of `negatedByRunner`, and the frame of `watched` on each side of it. Vitest would print them, and
 * version 3 would show their code in place of the user's.
 */
function hideWatchingFrames(error: Error): void {
  const lines = error.stack?.split('\n') ?? []
  const middle = lines.findIndex((line) => /^\s+at (?:\S+\.)?negatedByRunner\b/.test(line))
  if (middle > 0) Reflect.set(error, 'stack', lines.filter((_, index) => Math.abs(index - middle) > 1).join('\n'))
}

function watched(prototype: object, name: string): Callable {
  return function (this: object, ...args) {
    const own = propertyOf(prototype, name) as Callable
    const results: unknown[] = []
    negatedByRunner(() => {
      try {
        results.push(own.apply(this, args))
        return true
      } catch (error) {
        if (results.length > 0) return false
        if (isError(error)) hideWatchingFrames(error)
        throw error
      }
    })
    return results[0]
  }
}

export function watchVitestNegations(chai: Chai): void {
  const { prototype } = chai.Assertion
  if (hasOwn(prototype, WATCHED)) return
  Object.defineProperty(prototype, WATCHED, { value: true })

  const watching = Object.create(prototype) as Record<string, Callable>
  for (const name of ASKING_MATCHERS) watching[name] = watched(prototype, name)
  const watch = (assertion: object) => {
    if (Object.getPrototypeOf(assertion) === prototype) Object.setPrototypeOf(assertion, watching)
  }

  const not = Object.getOwnPropertyDescriptor(prototype, 'not')?.get as (this: object) => object
  Object.defineProperty(prototype, 'not', {
    configurable: true,
    get(this: object) {
      const negated = not.call(this)
      const flags = flagsOf(chai, this)
      // A soft assertion notes its failure and throws none, so it cannot be tried twice.
      if (!strictness().isOn || flags.isSoft()) return negated
      // `resolves`, `rejects` and `expect.poll` go on with the assertion that they began with.
      watch(flags.isDeferred() ? this : negated)
      return negated
    },
  })
}
