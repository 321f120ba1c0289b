import { compare } from '../../comparison/comparison.js'
import type { Anything } from '../../typing/compile-errors.js'
import { checkArity } from '../../usage/arguments.js'
import { after } from '../../verdict/async.js'
import { collectionOf, drain, itemsOf } from '../../subjects/collection.js'
import { refuse } from '../../usage/errors.js'
import type { Matcher } from '../../typing/matcher.js'
import { checkPattern } from '../../patterns/scan.js'
import { unorderedRule } from '../../pairing/unordered.js'
import { isArray, isCollection, isSet } from '../../values/basics.js'
import { expecting } from '../../verdict/expectation.js'
import { explanationOf, failingWith } from '../../verdict/outcome.js'
import { createMatcher } from '../support/create.js'
import type { ItemHint, Offering } from '../../typing/hints.js'
import { mindingBytes } from '../support/never-there.js'
import type { Collection } from '../../typing/subjects.js'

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
export function containExactly<Subject = unknown, Never extends never = never>(
  ...patterns: (Anything | ItemHint<Subject>)[]
): Offering<Matcher<Collection>, Subject, Never> {
  const rule = inAnyOrder(patterns)
  if (patterns.length !== 1 || !(isArray(patterns[0]) || isSet(patterns[0]))) return createMatcher(rule)
  return createMatcher({
    ...rule,
    judge: (actual, expectation) =>
      after(rule.judge(actual, expectation), (outcome) => {
        const isListOfLists = isArray(actual) && actual.length === 1 && isCollection(actual[0])
        if (isListOfLists || !collectionOf(actual)) return outcome
        return failingWith(outcome, () => ({ ...explanationOf(outcome), hint: [ONE_LIST] }))
      }),
  })
}

/**
 * `containExactly` with the patterns as one list.
 *
 * @example
 * expect([3, 1, 2]).to(matchArray([1, 2, 3]))
 */
export function matchArray(patterns: Collection): Matcher<Collection> {
  checkArity('matchArray([a, b]) or containExactly(a, b)', arguments, 1)
  if (!isCollection(patterns)) refuse('matchArray needs a list. Write matchArray([a, b]) or containExactly(a, b).')
  const rule = inAnyOrder(
    expecting(undefined, (expectation) => [...drain(itemsOf(patterns, expectation))]) as unknown[],
  )
  return createMatcher({ ...rule, name: 'matchArray' })
}
