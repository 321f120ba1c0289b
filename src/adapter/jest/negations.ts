// Lets `strict` know when one of Jest's own matchers runs negated.
import { ASKING_MATCHERS, negatedByRunner } from '../../matchers/support/runners-negation.js'
import type { Callable } from '../../values/basics.js'
import { strictness } from '../../verdict/expectation.js'
import type { HandlerResult } from '../handler.js'
import type { MatcherContext } from '../runner.js'
import { builtInMatcher, replaceBuiltInMatcher } from './internals.js'

const WATCHED = Symbol.for('expect-rspec.watched')

export function watchJestNegations(): void {
  for (const name of ASKING_MATCHERS) {
    const own = builtInMatcher(name)
    if (!own || WATCHED in own) continue
    const apply = (_: Callable, context: MatcherContext, args: unknown[]): unknown => {
      if (!context.isNot || !strictness().isOn) return Reflect.apply(own, context, args)
      const results: HandlerResult[] = []
      negatedByRunner(() => {
        results.push(Reflect.apply(own, context, args) as HandlerResult)
        return !results.at(-1)?.pass
      })
      return results[0]
    }
    replaceBuiltInMatcher(name, new Proxy(own, { apply, has: (_, key) => key === WATCHED || key in own }))
  }
}
