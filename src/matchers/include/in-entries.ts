import { after, sequenceOf, type MaybeAsync } from '../../core/async.js'
import { FAILED, note, type Outcome } from '../../core/outcome.js'
import { inFull, say } from '../../core/phrase.js'
import { isMatcher, requiredFields } from '../../core/recognise.js'
import { isClassless, textMethodOf, type Entries } from '../../values/entries.js'
import {
  fieldsOf,
  isArray,
  isMap,
  isNumeric,
  isObject,
  isPlainObject,
  isRegExp,
  type Fields,
} from '../../values/kinds.js'
import { read } from '../../values/read.js'
import type { MapReading, Reading } from '../../values/reading.js'
import { isTextual, search } from '../../values/regexp.js'
import { entriesSoughtBy, entryFault, keyFault } from '../support/entries.js'
import { adviceOnStore, neverThere } from '../support/never-there.js'
import { faultIn, searchItems } from '../support/search.js'
import { forEveryPart, type Fault } from '../support/several.js'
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
  if (isClassless(subject) && fieldsOf(Object.getPrototypeOf(subject) as object).length > 0) {
    return 'It inherits some of its keys. Write haveAttributes({ … }) for those, or haveKey(key) for its own.'
  }
  const onStore = adviceOnStore(subject, wanted?.map(([key]) => key) ?? [pattern], reading)
  if (onStore || wanted) return onStore
  const textMethod = isTextual(pattern) ? textMethodOf(subject) : undefined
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
function pairOrKeyFault(map: MapReading, entries: Entries, pattern: unknown, negated: boolean): MaybeAsync<Fault> {
  const pairs = [...map.entries]
  return after(searchItems(sequenceOf(pairs), pattern), (found) => {
    if (found.times > 0) return faultIn(found, negated, (index) => note([index], say`is ${inFull(pairs[index])}`))
    const isPair = isArray(pattern) && pattern.length === 2 && !entries.keys().some(isArray)
    return isPair ? entryFault(entries, pattern[0], pattern[1], negated) : keyFault(entries, pattern, negated)
  })
}

/** Each pattern is some of the entries, or else a key. */
export function inEntries(subject: Fields, entries: Entries, { patterns, negated }: Sought): MaybeAsync<Outcome> {
  const reading = read(subject)
  const advice = patterns.map((pattern) => adviceOn(reading, subject, entries, pattern)).find(Boolean)
  if (advice) return neverThere(advice)
  const searches = patterns.flatMap((pattern): (() => MaybeAsync<Fault>)[] => {
    const wanted = entriesSoughtBy(pattern)
    if (wanted)
      return wanted.map(
        ([key, value]) =>
          () =>
            entryFault(entries, key, value, negated),
      )
    const mayBePair = isArray(pattern) || (isMatcher(pattern) && !isMap(subject))
    return [
      () =>
        reading.shape === 'map' && mayBePair
          ? pairOrKeyFault(reading, entries, pattern, negated)
          : keyFault(entries, pattern, negated),
    ]
  })
  // Everything includes no entries, so that cannot be denied.
  if (searches.length === 0 && negated) return FAILED
  return forEveryPart(searches, (faultOf) => faultOf())
}
