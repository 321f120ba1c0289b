import type { KeyHint } from '../../typing/hints.js'
import { entriesOf } from '../../values/entries.js'
import {
  after,
  checkArity,
  checkPattern,
  createMatcher,
  expected,
  explanationOf,
  failingWith,
  foundBy,
  inFull,
  lookingInside,
  note,
  say,
  searchItems,
  sequenceOf,
  wrongKind,
  type Claim,
  type Fields,
  type IfStrict,
  type Matcher,
  type Offering,
  type PatternTiming,
} from '../kit.js'
import { judgeKey, pairsOf, stepTo } from '../support/entries.js'
import { adviceOnStore, neverThere } from '../support/never-there.js'
import { keysAskedBy } from '../support/search.js'
import { sampled } from '../support/several.js'

const NO_ENTRIES = wrongKind('an object or a Map')

/**
 * An object or a map has a key or an attribute that matches, whatever its value.
 *
 * @example
 * expect({ note: undefined }).to(haveKey('note'))
 */
export function haveKey<Pattern, Subject = unknown, Never extends never = never>(
  key: Pattern | KeyHint<Subject>,
): Offering<Matcher<object, PatternTiming<Pattern>>, Subject, Never> {
  checkArity('haveKey(key), or include({ key: value })', arguments, 1)
  checkPattern(key)
  return createMatcher(
    lookingInside({
      name: 'haveKey',
      verb: 'have key',
      details: () => expected(key),
      judge(actual, expectation) {
        const entries = entriesOf(actual)
        if (!entries) return NO_ENTRIES
        const advice = adviceOnStore(actual as Fields, [key])
        return advice ? neverThere(advice) : judgeKey(entries, key, expectation)
      },
    }),
  )
}

/**
 * An object or a Map has a value that matches, under any key.
 *
 * @example
 * expect(new Map([['a', 3]])).to(haveValue(beOdd()))
 */
export function haveValue<const Pattern>(
  value: Pattern,
): Matcher<object, PatternTiming<Pattern>, IfStrict<Claim<'value', Pattern>>> {
  checkArity('haveValue(value)', arguments, 1)
  checkPattern(value)
  return createMatcher(
    lookingInside({
      name: 'haveValue',
      verb: 'have value',
      details: () => expected(value),
      judge(actual, expectation) {
        const entries = entriesOf(actual)
        if (!entries) return NO_ENTRIES
        const pairs = pairsOf(entries)
        const values = sequenceOf(pairs.map(([, its]) => its))
        const step = (index: number) => stepTo(entries, pairs[index]?.[0])
        const hit = (index: number) => note([step(index)], say`is ${inFull(values.seen[index], keysAskedBy(value))}`)
        return after(searchItems(values, value, expectation, { stepTo: step }), (search) => {
          const outcome = foundBy(search, hit)
          return failingWith(outcome, () =>
            sampled(explanationOf(outcome), () => say`the values are ${inFull(values.seen)}`),
          )
        })
      },
    }),
  )
}
