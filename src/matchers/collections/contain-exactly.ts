import { unorderedRule } from '../../pairing/unordered.js'
import { drain } from '../../subjects/collection.js'
import { isSet } from '../../values/basics.js'
import { expecting } from '../../verdict/expectation.js'
import { ifHolds, unlessSlip } from '../../verdict/strict.js'
import {
  after,
  checkArity,
  checkPattern,
  collectionOf,
  compare,
  createMatcher,
  explanationOf,
  failingWith,
  isArray,
  isCollection,
  itemsOf,
  refuse,
  type Claim,
  type Collection,
  type IfStrict,
  type ItemHint,
  type Matcher,
  type Offering,
} from '../kit.js'
import { mindingBytes } from '../support/never-there.js'
import { listForItems } from '../support/slips.js'

const ONE_LIST =
  'containExactly takes the items themselves, and was given one list. Write matchArray(list) or containExactly(...list).'

const inAnyOrder = (patterns: readonly unknown[]) =>
  mindingBytes(unorderedRule(checkPattern(patterns), compare), patterns)

/**
 * The collection's items match the patterns one-to-one, in any order.
 *
 * @example
 * expect(['ant', 'b', 'c']).to(containExactly('b', /^a/, expect.any(String)))
 */
export function containExactly<
  Subject = unknown,
  Never extends never = never,
  const Patterns extends unknown[] = unknown[],
>(
  ...patterns: Patterns | ItemHint<Subject>[]
): Offering<Matcher<Collection, 'sync', IfStrict<Claim<'items', Patterns>>>, Subject, Never> {
  const rule = inAnyOrder(patterns)
  if (patterns.length !== 1 || !(isArray(patterns[0]) || isSet(patterns[0]))) return createMatcher(rule)
  return createMatcher({
    ...rule,
    judge: (actual, expectation) =>
      after(rule.judge(actual, expectation), (outcome) => {
        const isListOfLists = isArray(actual) && actual.length === 1 && isCollection(actual[0])
        if (isListOfLists || !collectionOf(actual)) return outcome
        const asItems = () => inAnyOrder([...(patterns[0] as Iterable<unknown>)]).judge(actual, expectation)
        const hinted = failingWith(outcome, () => ({ ...explanationOf(outcome), hint: [ONE_LIST] }))
        return unlessSlip(hinted, expectation, () => ifHolds(asItems(), () => listForItems('containExactly')))
      }),
  })
}

/**
 * `containExactly` with the patterns as one list.
 *
 * @example
 * expect([3, 1, 2]).to(matchArray([1, 2, 3]))
 */
export function matchArray<const Patterns extends Collection>(
  patterns: Patterns,
): Matcher<Collection, 'sync', IfStrict<Claim<'items', Patterns>>> {
  checkArity('matchArray([a, b]) or containExactly(a, b)', arguments, 1)
  if (!isCollection(patterns)) refuse('matchArray needs a list. Write matchArray([a, b]) or containExactly(a, b).')
  const rule = inAnyOrder(
    expecting(undefined, (expectation) => [...drain(itemsOf(patterns, expectation))]) as unknown[],
  )
  return createMatcher({ ...rule, name: 'matchArray' })
}
