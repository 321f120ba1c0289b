import { checkArity } from '../core/arguments.js'
import { after, sequenceOf } from '../core/async.js'
import type { Matcher, PatternTiming } from '../core/matcher.js'
import { note, verdict, wrongKind } from '../core/outcome.js'
import { expected, received, say } from '../core/phrase.js'
import { checkPattern } from '../core/scan.js'
import { isMap, isRecord } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import { hasKey, keysOf, stepTo, valueAt, type Keyed } from './support/entries.js'
import { searchItems } from './support/search.js'

const hasEntries = (value: unknown): value is Keyed => isRecord(value) || isMap(value)

const NO_ENTRIES = wrongKind('an object or a Map')

/**
 * An object or a Map has a key of its own that matches, whatever its value.
 *
 * @example
 * expect({ note: undefined }).to(haveKey('note'))
 */
export function haveKey<Pattern>(key: Pattern): Matcher<object, PatternTiming<Pattern>> {
  checkArity('haveKey(key), or include({ key: value })', arguments, 1)
  checkPattern(key)
  return createMatcher({
    name: 'haveKey',
    verb: 'have key',
    details: () => expected(key),
    judge: (actual, negated) => (hasEntries(actual) ? hasKey(actual, key, negated) : NO_ENTRIES),
  })
}

/**
 * An object or a Map has a value that matches, under any key.
 *
 * @example
 * expect(new Map([['a', 3]])).to(haveValue(beOdd()))
 */
export function haveValue<Pattern>(value: Pattern): Matcher<object, PatternTiming<Pattern>> {
  checkArity('haveValue(value)', arguments, 1)
  checkPattern(value)
  return createMatcher({
    name: 'haveValue',
    verb: 'have value',
    details: () => expected(value),
    judge(actual, negated) {
      if (!hasEntries(actual)) return NO_ENTRIES
      const keys = keysOf(actual)
      const values = keys.map((key) => valueAt(actual, key))
      return after(searchItems(sequenceOf(values), value, Boolean), ({ times, index }) =>
        verdict(times > 0, negated, () =>
          negated ? { findings: [note([stepTo(actual, keys[index])], say`is ${received(values[index])}`)] } : {},
        ),
      )
    },
  })
}
