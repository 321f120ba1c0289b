import { checkArity } from '../core/arguments.js'
import { after, sequenceOf } from '../core/async.js'
import type { Matcher, PatternTiming } from '../core/matcher.js'
import { note, wrongKind } from '../core/outcome.js'
import { expected, inFull, say } from '../core/phrase.js'
import { checkPattern } from '../core/scan.js'
import { entriesOf } from '../values/entries.js'
import type { Fields } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import { keyFault, pairsOf, stepTo } from './support/entries.js'
import type { KeyHint, Offering } from './support/hints.js'
import { adviceOnStore, neverThere } from './support/never-there.js'
import { faultIn, keysAskedBy, searchItems } from './support/search.js'
import { forEveryPart } from './support/several.js'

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
  return createMatcher({
    name: 'haveKey',
    verb: 'have key',
    details: () => expected(key),
    judge(actual, negated) {
      const entries = entriesOf(actual)
      if (!entries) return NO_ENTRIES
      const advice = adviceOnStore(actual as Fields, [key])
      return advice ? neverThere(advice) : forEveryPart([key], () => keyFault(entries, key, negated))
    },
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
      const entries = entriesOf(actual)
      if (!entries) return NO_ENTRIES
      const pairs = pairsOf(entries)
      const values = sequenceOf(pairs.map(([, its]) => its))
      const step = (index: number) => stepTo(entries, pairs[index]?.[0])
      const fault = () =>
        after(searchItems(values, value, { stepTo: step }), (search) =>
          faultIn(search, negated, (index) =>
            note([step(index)], say`is ${inFull(values.seen[index], keysAskedBy(value))}`),
          ),
        )
      return forEveryPart([value], fault, () => say`the values are ${inFull(values.seen)}`)
    },
  })
}
