import { requiredFields } from '../../../patterns/recognise.js'
import { isMap } from '../../../values/basics.js'
import { isClassless, textMethodIn, type Entries } from '../../../values/entries.js'
import type { MapReading, Reading } from '../../../values/reading.js'
import { search } from '../../../values/regexp.js'
import { ifHolds, unlessSlip, type Slip } from '../../../verdict/strict.js'
import {
  YES,
  after,
  cannotTell,
  either,
  fieldsOf,
  forEveryPart,
  foundBy,
  inFull,
  isArray,
  isMatcher,
  isNumeric,
  isObject,
  isPlainObject,
  isRegExp,
  isTextual,
  note,
  read,
  say,
  searchItems,
  sequenceOf,
  type Expectation,
  type Fields,
  type MaybeAsync,
  type Outcome,
} from '../../kit.js'
import { entriesSoughtBy, judgeEntry, judgeKey, pairsOf } from '../../support/entries.js'
import { adviceOnStore, neverThere } from '../../support/never-there.js'
import { valueForKey } from '../../support/slips.js'
import type { Sought } from './sought.js'

const isKeyOf = (entries: Entries, pattern: unknown): boolean =>
  isRegExp(pattern)
    ? entries.keys().some((key) => typeof key === 'string' && search(pattern, key))
    : entries.valuesAt(pattern).length > 0

/** What to write instead, when a search is bound to find nothing. */
function adviceOn(reading: Reading, subject: Fields, entries: Entries, pattern: unknown): string | undefined {
  const wanted = entriesSoughtBy(pattern)
  if (reading.shape === 'map') {
    const values = wanted?.map(([, value]) => value) ?? (isArray(pattern) ? pattern : [])
    const isNoText = (value: unknown) => isNumeric(value) || typeof value === 'boolean'
    return reading.holdsText !== undefined && values.some(isNoText)
      ? "Its values are strings. Write '2', not 2."
      : undefined
  }
  const onStore = adviceOnStore(subject, wanted?.map(([key]) => key) ?? [pattern], reading)
  if (onStore || wanted) return onStore
  const textMethod = isTextual(pattern) ? textMethodIn(subject) : undefined
  if (textMethod && !reading.textAt && !isKeyOf(entries, pattern)) {
    return `To search its text, call its ${textMethod}() first. For a key, write haveKey(key).`
  }
  if (reading.textAt || reading.shape === 'atom') {
    return `To search its text, write expect(${reading.textAt ?? 'String(value)'}). For its attributes, write include({ name: pattern }).`
  }
  const isNoKey =
    isArray(pattern) ||
    requiredFields(pattern) ||
    (isObject(pattern) && !isMatcher(pattern) && !isRegExp(pattern) && !isPlainObject(subject))
  return isNoKey
    ? "An object's keys are strings. Write include('a', 'b') for keys, or include({ a: 1 }) for entries."
    : undefined
}

/** A map also yields pairs, so a list or a matcher may be meant for one of those, and not for a key. */
function judgePairOrKey(
  map: MapReading,
  entries: Entries,
  pattern: unknown,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const pairs = [...map.entries]
  const isPair = isArray(pattern) && pattern.length === 2 && !entries.keys().some(isArray)
  const amongPairs = after(searchItems(sequenceOf(pairs), pattern, expectation), (search) =>
    foundBy(search, (index) => note([index], say`is ${inFull(pairs[index])}`)),
  )
  const byKey = () =>
    isPair ? judgeEntry(entries, pattern[0], pattern[1], expectation) : judgeKey(entries, pattern, expectation)
  return either(amongPairs, byKey, (_, keyed) => keyed)
}

function asValue(entries: Entries, pattern: unknown, expectation: Expectation): MaybeAsync<Slip | undefined> {
  if (isMatcher(pattern)) return undefined
  const values = sequenceOf(pairsOf(entries).map(([, value]) => value))
  return ifHolds(
    after(searchItems(values, pattern, expectation), ({ tally }) => tally.outcome()),
    () => valueForKey(pattern),
  )
}

const INHERITS = cannotTell(() => ({
  but: ['it inherits some of its keys'],
  hint: ['Write haveAttributes({ … }) for those, or haveKey(key) for its own.'],
}))

/** Each pattern is some of the entries, or else a key. */
export function inEntries(
  subject: Fields,
  entries: Entries,
  { patterns, want, expectation }: Sought,
): MaybeAsync<Outcome> {
  if (isClassless(subject) && fieldsOf(Object.getPrototypeOf(subject) as object).length > 0) return INHERITS
  const reading = read(subject)
  const advice = patterns.map((pattern) => adviceOn(reading, subject, entries, pattern)).find(Boolean)
  if (advice) return neverThere(advice)
  const searches = patterns.flatMap((pattern): (() => MaybeAsync<Outcome>)[] => {
    const wanted = entriesSoughtBy(pattern)
    if (wanted) return wanted.map((entry) => () => judgeEntry(entries, ...entry, expectation))
    const mayBePair = isArray(pattern) || (isMatcher(pattern) && !isMap(subject))
    if (reading.shape === 'map' && mayBePair) return [() => judgePairOrKey(reading, entries, pattern, expectation)]
    return [
      () =>
        unlessSlip(judgeKey(entries, pattern, expectation), expectation, () => asValue(entries, pattern, expectation)),
    ]
  })
  // Everything includes no entries, so that cannot be denied.
  return searches.length === 0
    ? want(YES)
    : forEveryPart(
        searches,
        want,
        (search) => search(),
        () => say`the value is ${inFull(subject)}`,
      )
}
