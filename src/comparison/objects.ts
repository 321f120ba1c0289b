// Compares two objects that are not both literals. They are equal if the runner says so and nothing visible differs.
//
// Each function gives true when the pair is equal, or when its differences have been reported in more detail.
import { isMatcher } from '../patterns/recognise.js'
import { isLiteral } from '../patterns/scan.js'
import { drain, itemsOf } from '../subjects/collection.js'
import { EXAMINED, SHOWN } from '../usage/limits.js'
import {
  fieldsOf,
  hasField,
  isDate,
  isError,
  isIterable,
  isIterator,
  isMap,
  isObject,
  isPlainObject,
  isRecord,
  isSet,
  tagOf,
  tryProperty,
  type Class,
  type Fields,
} from '../values/basics.js'
import { classOf, isInstance, isSameClass } from '../values/classes.js'
import { differingItems } from '../values/kinds/bytes.js'
import { items } from '../values/kinds/shapes.js'
import { areOneKind } from '../values/kinds/taught.js'
import { isOrdinary, kindOf, read } from '../values/read.js'
import type { Reading } from '../values/reading.js'
import { addedStateOf } from '../values/state/added.js'
import { membersOf } from '../values/state/members.js'
import { CONTENTS, askEquals, privateStateOf } from '../values/state/state.js'
import type { Finding } from '../verdict/explanation.js'
import { host } from '../verdict/host.js'
import { received, say } from '../verdict/phrase.js'
import { compareMembers } from './members.js'
import type { Mode, Walker } from './walker.js'

const READ_AS =
  'Tell how to read it with readAs(Class, (value) => …), or compare a plainer value. For the very same object, write be(…).'
const ROW = 'Its class keeps more than its fields, so no plain object is equal to it. Write haveAttributes({ … }).'

const unequal = (expected: unknown, actual: unknown): Finding => ({ kind: 'unequal', path: [], expected, actual })

/** Custom equality testers are not asked about a length. */
export const otherLength = (wanted: ArrayLike<unknown>, found: ArrayLike<unknown>): Finding => ({
  ...unequal(wanted.length, found.length),
  path: ['length'],
})

export function compareObjects(walk: Walker, pattern: Fields, actual: Fields, mode: Mode): boolean {
  const wanted = read(pattern)
  const found = read(actual)
  const strict = mode === 'pattern' ? 'value' : mode
  if (wanted.shape === 'taught' || found.shape === 'taught') {
    if (wanted.shape !== 'taught' || found.shape !== 'taught') return false
    if (!areOneKind(pattern, actual, [wanted.owner, found.owner])) return false
    if (!isObject(wanted.value)) {
      const ruling = walk.hasTesters ? host().askTesters(found.value, wanted.value) : undefined
      return ruling ?? Object.is(wanted.value, found.value)
    }
    walk.visit(wanted.value, found.value, 'value')
    return true
  }
  if (wanted.shape === 'closed' || found.shape === 'closed') return compareClosed(walk, pattern, actual, wanted, found)
  if (isOrdinary(pattern, wanted) && isOrdinary(actual, found) && isRecord(pattern) && isRecord(actual)) {
    const before = walk.faults
    walk.fields(pattern, actual, isPlainObject(pattern) ? mode : strict)
    return comparePrivateState(walk, pattern, actual) || walk.faults > before
  }
  if (areKeyedAlike(pattern, actual, mode)) {
    compareMembers(walk, wanted, found, mode)
    compareAddedFields(walk, pattern, actual, wanted, found)
    return compareAddedGetters(walk, pattern, actual)
  }
  if (isIterator(pattern) && isIterator(actual)) return compareIterators(walk, pattern, actual, strict)

  const before = walk.faults
  const isOneKind = wanted.shape === found.shape && kindOf(pattern) === kindOf(actual)
  if (isOneKind && !compareVisible(walk, pattern, actual, wanted, found)) return false
  if (isOneKind && !(wanted.shape === 'record' && wanted.hasOwnState))
    compareAddedFields(walk, pattern, actual, wanted, found)
  if (walk.faults > before || (isOneKind && (mode === 'visible' || isSettled(pattern, actual, wanted)))) return true
  if (host().equals(actual, pattern)) return true
  if (!isPlainObject(pattern) || found.shape !== 'record' || found.hasOwnState || found.equalBy) return false
  walk.report(unequal(pattern, actual), ROW)
  return true
}

/** Sets and Maps are paired here, since the runners compare every member with every other, and not one to one. */
function areKeyedAlike(pattern: object, actual: object, mode: Mode): boolean {
  if (!(isSet(pattern) && isSet(actual)) && !(isMap(pattern) && isMap(actual))) return false
  return classOf(pattern) === classOf(actual) || (mode === 'pattern' && !isLiteral(pattern))
}

/** True for bytes and valid Dates of one class, where the runner's slower check would add nothing. */
function isSettled(pattern: Fields, actual: Fields, reading: Reading): boolean {
  if (classOf(pattern) !== classOf(actual)) return false
  return reading.shape === 'bytes' || (reading.shape === 'atom' && isDate(pattern) && !Number.isNaN(reading.text))
}

/** Where a value has private state and no way to read it, `toEqual` finds any two equal. */
function compareClosed(walk: Walker, pattern: Fields, actual: Fields, wanted: Reading, found: Reading): boolean {
  const isUnique = [wanted, found].some((reading) => reading.shape === 'closed' && reading.isUnique)
  if (isUnique || !host().equals(actual, pattern)) return false
  const own = askEquals(pattern, actual)
  if (own !== undefined) return own
  const closed = found.shape === 'closed' ? actual : pattern
  walk.cannotTell(say`${received(closed)} has no state that can be read, so it cannot be compared`, READ_AS)
  return true
}

/** Compares the fields that a subclass or the user added to a known kind. The runners overlook many of them. */
function compareAddedFields(walk: Walker, pattern: Fields, actual: Fields, wanted: Reading, found: Reading): void {
  const [expected, added] = [addedStateOf(pattern, wanted), addedStateOf(actual, found)]
  if (expected || added) walk.fields(expected ?? {}, added ?? {}, 'value')
}

/** Compares the getters that a subclass of Array, Set or Map adds. */
export const compareAddedGetters = (walk: Walker, pattern: Fields, actual: Fields): boolean =>
  membersOf(pattern).getters.size === 0 || comparePrivateState(walk, pattern, actual)

/** An object with only private fields. `toEqual` sees it as equal to any empty object. */
const isAllPrivate = (value: Fields): boolean =>
  isRecord(value) && membersOf(value).hasPrivateFields && fieldsOf(value).length === 0

function comparePrivateState(walk: Walker, pattern: Fields, actual: Fields): boolean {
  if (isAllPrivate(pattern) !== isAllPrivate(actual)) return false
  const wanted = isPlainObject(pattern) ? undefined : privateStateOf(pattern)
  const found = wanted && privateStateOf(actual)
  const before = walk.faults
  if (wanted && found) walk.fields(withoutContents(wanted), withoutContents(found), 'value')
  if (walk.faults > before) return true
  if (wanted && found && CONTENTS in wanted && CONTENTS in found) {
    if (!isObject(wanted[CONTENTS])) return Object.is(wanted[CONTENTS], found[CONTENTS])
    walk.visit(wanted[CONTENTS], found[CONTENTS], 'value')
  }
  // A platform class such as KeyObject has its own tag, and keeps its state in native code.
  const isOpaque =
    membersOf(pattern).hasPrivateFields || !(isRecord(pattern) || isIterable(pattern) || isError(pattern))
  return !isOpaque || askEquals(pattern, actual) !== false
}

const withoutContents = (state: Fields): Fields =>
  CONTENTS in state ? Object.fromEntries(Object.entries(state)) : state

/** Not left to the runner, which would hang on endless iterators and use up one that is needed again. */
function compareIterators(walk: Walker, pattern: Fields, actual: Fields, mode: Mode): boolean {
  if (!isSameClass(classOf(pattern), classOf(actual)) || tagOf(pattern) !== tagOf(actual)) return false
  const wanted = drain(itemsOf(items(pattern), walk.expectation))
  const found = itemsOf(items(actual), walk.expectation)
  if (found.has(wanted.length) || found.seen.length < wanted.length) return false
  walk.items(wanted, found.seen, mode)
  walk.fields(pattern, actual, mode)
  return true
}

/** Compares two values of one kind by the state that their users can see. */
function compareVisible(walk: Walker, pattern: Fields, actual: Fields, wanted: Reading, found: Reading): boolean {
  if (wanted.shape === 'atom' && found.shape === 'atom') {
    return Object.is(wanted.text, found.text) && (!wanted.hasOwnState || comparePrivateState(walk, pattern, actual))
  }
  if (wanted.shape === 'bytes' && found.shape === 'bytes') {
    return tagOf(pattern) === tagOf(actual) && compareBytes(walk, wanted.items, found.items)
  }
  const before = walk.faults
  if (wanted.shape === 'record' && found.shape === 'record') {
    if (wanted.equalBy === 'runner') return host().equals(actual, pattern)
    if (wanted.variant !== found.variant || (wanted.equalBy && !isErrorLike(pattern, actual))) return false
    if (wanted.equalBy) compareErrorParts(walk, pattern, actual)
    else walk.fields(wanted.fields, found.fields, 'visible')
  } else if (wanted.shape === 'list' && found.shape === 'list') {
    const patterns = drain(itemsOf(wanted.items, walk.expectation))
    const source = itemsOf(found.items, walk.expectation)
    // The subject may be endless.
    if (source.has(patterns.length + SHOWN)) return false
    walk.items(patterns, source.seen, 'visible')
  } else compareMembers(walk, wanted, found, 'visible')
  return walk.faults > before || !wanted.hasOwnState || comparePrivateState(walk, pattern, actual)
}

/** The error must be of the expected class or a subclass. A DOMException is compared by name instead. */
function isErrorLike(pattern: Fields, actual: Fields): boolean {
  const isOfKind =
    tagOf(pattern) === 'DOMException' ? pattern.name === actual.name : isInstance(actual, classOf(pattern) as Class)
  return isOfKind && (isMatcher(pattern.message) || pattern.message === actual.message)
}

/** Compares the expected error's fields. The runner decides whether the actual error's extra fields count. */
function compareErrorParts(walk: Walker, pattern: Fields, actual: Fields): void {
  const keys = new Set(['name', ...['cause', 'errors'].filter((key) => key in pattern), ...fieldsOf(pattern)])
  for (const key of keys) {
    const expected = tryProperty(pattern, key)
    // The message is already compared, and stacks always differ.
    if (key === 'message' || key === 'stack' || (expected === undefined && !hasField(pattern, key))) continue
    if (key in actual || expected === undefined) walk.at(key, expected, tryProperty(actual, key), 'value')
    else walk.report({ kind: 'absent', path: [key], expected })
  }
}

function compareBytes(walk: Walker, wanted: Uint8Array, found: Uint8Array): boolean {
  const isExcused = (index: number) => walk.hasTesters && host().askTesters(found[index], wanted[index]) === true
  for (const index of differingItems(wanted, found, EXAMINED, isExcused))
    walk.at(index, wanted[index], found[index], 'value')
  if (wanted.length !== found.length) walk.report(otherLength(wanted, found))
  return true
}
