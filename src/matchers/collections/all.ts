import { unlessUnreadable } from '../../verdict/unknown.js'
import {
  EVERY,
  SHOWN,
  after,
  asAction,
  asPart,
  ask,
  checkArity,
  checkPattern,
  collectionOf,
  counted,
  createMatcher,
  failingWith,
  itemsOf,
  patternRule,
  plural,
  refusingNegation,
  say,
  unmet,
  wrongKind,
  type AnyTiming,
  type Claim,
  type Collection,
  type Expectation,
  type Hint,
  type IfStrict,
  type Inferring,
  type Items,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
  type Rule,
  type SubjectType,
  type Timing,
} from '../kit.js'

function judgeItems(items: Items, rule: Rule, expectation: Expectation): MaybeAsync<Outcome> {
  // The same as `ask`. The engine inlines a rule only into a call that has seen few others.
  const judge = (item: unknown) => {
    try {
      return expectation.seeksSlips ? ask(rule, item, expectation) : rule.judge(item, expectation)
    } catch (error) {
      return unlessUnreadable(item, error)
    }
  }
  // An iterator may be endless, so after a failure it is only pulled a little further. A stream may stall.
  let isCutShort = false
  const goesOn = (further: number) => {
    isCutShort = !!items.pull || (!!items.lazy && further >= SHOWN - 1)
    return !isCutShort
  }
  return after(counted(EVERY, items, judge, goesOn), (tally) =>
    failingWith(tally.outcomeForItems(items.seen.length), () => {
      const total = `${isCutShort ? 'the first ' : ''}${plural(items.seen.length, 'item')}`
      const findings = tally.faults.map(({ index, outcome }) => unmet([index], rule, items.seen[index], outcome))
      return {
        headline: say`Expected every item to ${asAction(rule)}; ${tally.faultCount} of ${total} failed.`,
        findings,
        more: tally.faultCount - findings.length,
      }
    }),
  )
}

/**
 * Every item of a collection matches the pattern. An empty collection passes.
 *
 * @example
 * expect([1, 3, 5]).to(all(beOdd()))
 */
export function all<
  Item = unknown,
  const Pattern = unknown,
  When extends Timing = 'sync',
  Seen = unknown,
  Never extends never = never,
>(
  pattern: (Matcher<Item, When> & SubjectType<Seen>) | Pattern | Hint<Seen>,
): Inferring<
  Matcher<Collection<Item>, AnyTiming<When, never> | PatternTiming<Pattern>, IfStrict<Claim<'all', Pattern>>>,
  Matcher<AsyncIterable<Item>, never> | Matcher<Iterable<Seen>, never> | SubjectType<Iterable<Seen>>,
  Never
> {
  checkArity('all(pattern), joining several with .and() or .or()', arguments, 1)
  const rule = patternRule(checkPattern(pattern))
  return createMatcher({
    name: 'all',
    verb: 'all',
    details: () => asPart(rule),
    misuse: refusingNegation(
      'Negating all() is ambiguous. Write .not.to(include(x)) for "none", or .to(include(not(x))) for "not every one".',
    ),
    judge(actual, expectation) {
      const collection = collectionOf(actual)
      return collection ? judgeItems(itemsOf(collection, expectation), rule, expectation) : wrongKind('a collection')
    },
  })
}
