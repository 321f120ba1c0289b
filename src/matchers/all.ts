import { patternRule } from '../comparison/pattern.js'
import { checkArity } from '../core/arguments.js'
import { after, inTurn } from '../core/async.js'
import { collectionOf, itemsOf } from '../core/collection.js'
import { asAction, asPart } from '../core/description.js'
import { unlessRevoked } from '../core/doubt.js'
import { EXAMINED, SHOWN } from '../core/limits.js'
import type { AnyTiming, Matcher, PatternTiming, SubjectType, Timing } from '../core/matcher.js'
import { HELD, failure, unmet, wrongKind, type Finding } from '../core/outcome.js'
import { plural, say } from '../core/phrase.js'
import { checkPattern } from '../core/scan.js'
import { createMatcher } from './support/create.js'
import type { Hint, Inferring } from './support/hints.js'
import type { Collection } from './support/subjects.js'

/**
 * Every item of a collection matches the pattern. An empty collection passes.
 *
 * @example
 * expect([1, 3, 5]).to(all(beOdd()))
 */
export function all<
  Item = unknown,
  Pattern = unknown,
  When extends Timing = 'sync',
  Seen = unknown,
  Never extends never = never,
>(
  pattern: (Matcher<Item, When> & SubjectType<Seen>) | Pattern | Hint<Seen>,
): Inferring<
  Matcher<Collection<Item>, AnyTiming<When, never> | PatternTiming<Pattern>>,
  Matcher<AsyncIterable<Item>, never> | Matcher<Iterable<Seen>, never> | SubjectType<Iterable<Seen>>,
  Never
> {
  checkArity('all(pattern), joining several with .and() or .or()', arguments, 1)
  const rule = patternRule(checkPattern(pattern))
  // The same as judgeItem. The engine inlines a rule only into a call that has seen few others.
  const judgeOne = (item: unknown) => {
    try {
      return rule.judge(item, false)
    } catch (error) {
      return unlessRevoked(item, error)
    }
  }
  return createMatcher({
    name: 'all',
    verb: 'all',
    details: () => asPart(rule),
    misuse: (negated) =>
      negated
        ? 'Negating all() is ambiguous. Write .not.to(include(x)) for "none", or .to(include(not(x))) for "not every one".'
        : undefined,
    judge(actual) {
      const collection = collectionOf(actual)
      if (!collection) return wrongKind('a collection')
      const items = itemsOf(collection)
      const findings: Finding[] = []
      let failed = 0
      // An iterator may be endless, so after a failure it is only pulled a little further. A stream may stall.
      let last = Infinity
      const judged = inTurn(
        items,
        judgeOne,
        (outcome, index) => {
          if (!outcome.held) {
            if (failed++ < EXAMINED) findings.push(unmet([index], rule, items.seen[index], outcome))
            if (failed === 1 && items.lazy) last = items.pull ? index : index + SHOWN - 1
          }
          return index < last
        },
        items.lazy ? undefined : HELD,
      )
      return after(judged, () => {
        if (failed === 0) return HELD
        const total = `${items.seen.length > last ? 'the first ' : ''}${plural(items.seen.length, 'item')}`
        return failure(() => ({
          headline: say`Expected every item to ${asAction(rule)}; ${failed} of ${total} failed.`,
          findings,
          more: failed - findings.length,
        }))
      })
    },
  })
}
