// Compares two objects, where a record in the pattern names only some of the keys.
import { checkedLength } from '../usage/limits.js'
import {
  fieldsOf,
  hasOwn,
  isArray,
  isFunction,
  isMap,
  isPlainObject,
  isRecord,
  isSet,
  tryProperty,
  type Fields,
} from '../values/basics.js'
import { isCollection } from '../values/collections.js'
import { entriesOf, type Entries } from '../values/entries.js'
import { standingFor } from '../values/kinds/taught.js'
import { isRange } from '../values/order/range.js'
import { isOrdinary, read } from '../values/read.js'
import { isIndex } from '../values/state/added.js'
import { privateStateOf } from '../values/state/state.js'
import { received, say } from '../verdict/phrase.js'
import { compareMembers } from './members.js'
import { compareAddedGetters, compareObjects } from './objects.js'
import type { Walker } from './walker.js'

const READ_AS = 'Tell how to read it with readAs(Class, (value) => …).'

/** A plain object, or an instance with no state but its fields. Any other object is compared whole. */
export function isPartialRecord(pattern: unknown): boolean {
  if (!isRecord(pattern) || isRange(pattern)) return false
  if (isPlainObject(pattern)) return true
  return isOrdinary(pattern, read(pattern)) && fieldsOf(pattern).length > 0 && !privateStateOf(pattern)
}

/** True when the pair matches, or its differences have been reported in more detail. */
export function comparePartly(walk: Walker, pattern: Fields, actual: Fields): boolean {
  if (isPartialRecord(pattern)) return compareKeys(walk, pattern, actual)
  const items = standingFor(actual)
  if (isArray(pattern) && isArray(items)) {
    walk.items(checkedLength(pattern), checkedLength(items), 'partial')
    return compareAdded(walk, pattern, actual)
  }
  const areKeyed = (isSet(pattern) && isSet(actual)) || (isMap(pattern) && isMap(actual))
  const [wanted, found] = [read(pattern), read(actual)]
  if (areKeyed && wanted.shape === found.shape && wanted.shape !== 'taught')
    return compareMembers(walk, wanted, found, 'partial') && compareAdded(walk, pattern, actual)
  return compareObjects(walk, pattern, actual, 'pattern')
}

/** Compares the fields that were added to an array, a Set or a Map in the pattern. */
function compareAdded(walk: Walker, pattern: Fields, actual: Fields): boolean {
  const added = fieldsOf(pattern).filter((key) => !isArray(pattern) || !isIndex(key))
  for (const key of added) {
    const expected = tryProperty(pattern, key)
    if (key in actual) walk.at(key, expected, tryProperty(actual, key), 'partial')
    else if (expected !== undefined) walk.report({ kind: 'absent', path: [key], expected })
  }
  return compareAddedGetters(walk, pattern, actual)
}

function compareKeys(walk: Walker, pattern: Fields, actual: Fields): boolean {
  const keys = fieldsOf(pattern)
  // Otherwise a list would match `{ key: undefined }`, since it lacks the key.
  const entries = entriesOf(actual)
  if (!entries && isCollection(actual) && !keys.some((key) => key in actual)) return false
  for (const key of keys) {
    const expected = tryProperty(pattern, key)
    const values = valuesAt(actual, entries, key)
    const step = entries?.isMap && entries.valuesAt(key).length > 0 ? { mapKey: key } : key
    // A query string may have one key several times.
    if (values.length > 0) walk.at(step, expected, values.length === 1 ? values[0] : values, 'partial')
    else if (!entries && read(actual).shape === 'closed')
      walk.cannotTell(say`${received(actual)} has no state that can be read`, READ_AS)
    else if (expected !== undefined) walk.report({ kind: 'absent', path: [key], expected, holder: actual })
  }
  return true
}

/** The entries or attributes at a key, or else the property. Ignores `Object.prototype` and a map's methods. */
function valuesAt(actual: Fields, entries: Entries | undefined, key: PropertyKey): readonly unknown[] {
  const values = entries?.valuesAt(key) ?? []
  if (values.length > 0 || !(key in actual) || hasOwn(Object.prototype, key)) return values
  const value = tryProperty(actual, key)
  return entries?.isMap && isFunction(value) ? [] : [value]
}
