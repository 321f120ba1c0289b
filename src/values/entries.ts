// What a search can find in a value by key.
import { classOf, isSameClass } from './classes.js'
import {
  callMethod,
  fieldsOf,
  hasMethod,
  hasOwn,
  isFunction,
  isNil,
  isObject,
  isPending,
  isPlainObject,
  isRecord,
  orElse,
  propertyOf,
  tryProperty,
  type Fields,
} from './basics.js'
import { membersOf } from './state/members.js'
import { read } from './read.js'
import type { Reading } from './reading.js'
import { originalOf, standIn } from './state/stand-in.js'
import { hasReaders, standingFor } from './kinds/taught.js'

export interface Entries {
  /** Its keys may be of any kind, and a path names one by `.get(key)`. */
  readonly isMap: boolean
  keys(): unknown[]
  /** None where the key is absent. A getter that threw gives a `Thrown`. */
  valuesAt(key: unknown): readonly unknown[]
}

const isKey = (key: unknown): key is PropertyKey => ['string', 'number', 'symbol'].includes(typeof key)

/** Made by `Object.create`, or as `process.env` is: it has a prototype of its own, but no class. */
export const isClassless = (value: unknown): boolean =>
  isRecord(value) && !isPlainObject(value) && isSameClass(classOf(value), Object) && membersOf(value).getters.size === 0

const TEXT_METHODS = ['text', 'content', 'textContent']

/** The method by which an instance gives its text, as a browser's page, a response or a mounted component does. */
export const textMethodOf = (value: Fields): string | undefined =>
  isPlainObject(value)
    ? undefined
    : TEXT_METHODS.find((name) => !membersOf(value).getters.has(name) && isFunction(tryProperty(value, name)))

const ownEntries = (fields: Fields): Entries => ({
  isMap: false,
  keys: () => fieldsOf(fields),
  valuesAt: (key) => (isKey(key) && hasOwn(fields, key) ? [tryProperty(fields, key)] : []),
})

/** A row of an ORM that is not known here still tells its columns by `toJSON`. */
function jsonOf(value: Fields): Fields {
  if (!hasMethod(value, 'toJSON')) return {}
  const json =
    orElse(() => callMethod(standIn(value), 'toJSON'), undefined) ??
    orElse(() => callMethod(value, 'toJSON'), undefined)
  return isPlainObject(json) ? json : {}
}

export function attributesOf(value: Fields, reading: Reading): Entries {
  const fields = reading.shape === 'record' && !reading.equalBy ? reading.fields : value
  const { getters } = membersOf(value)
  const isOfUser = !!reading.hasOwnState
  return {
    isMap: false,
    keys: () => [
      ...new Set([...fieldsOf(fields), ...(isOfUser ? [...getters.keys(), ...fieldsOf(jsonOf(value))] : [])]),
    ],
    valuesAt(key) {
      if (!isKey(key)) return []
      const isColumn = fields !== value && hasOwn(fields, key)
      // A column's getter may transform it. But for a nested object Mongoose's makes a wrapper, which it keeps.
      if (isColumn && (!getters.has(key) || isPlainObject(fields[key]))) return [fields[key]]
      if (getters.has(key) || hasOwn(value, key)) return [tryProperty(value, key)]
      // What a prototype holds as data, as an error's does its name.
      if (key in value && !isFunction(tryProperty(value, key)) && key !== '__proto__') return [tryProperty(value, key)]
      if (!isOfUser) return []
      const isStored =
        hasMethod(value, 'has') &&
        hasMethod(value, 'get') &&
        orElse(() => callMethod(value, 'has', key) === true, false)
      if (isStored) return [callMethod(value, 'get', key)]
      return ownEntries(jsonOf(value)).valuesAt(key).map(originalOf)
    },
  }
}

/** The entries of a map, the fields of a record, or the attributes of an instance. Undefined for what has none. */
export function entriesOf(subject: unknown): Entries | undefined {
  const value = standingFor(subject)
  if (!isObject(value) || (isPending(value) && !isPlainObject(value))) return undefined
  if (isPlainObject(value) || isClassless(value)) return ownEntries(value)
  const reading = read(value)
  if (reading.shape === 'map') {
    return {
      isMap: true,
      keys: () => Array.from(reading.entries, ([key]) => key),
      valuesAt: (key) => reading.valuesAt(key),
    }
  }
  return reading.shape === 'record' || reading.shape === 'atom' ? attributesOf(value, reading) : undefined
}

/** One part of a value, for a guess that no verdict depends on. A getter is run on a stand-in where it can be. */
export function peek(value: unknown, key: PropertyKey): unknown {
  if (!isObject(value)) return isNil(value) ? undefined : propertyOf(value, key)
  if (hasOwn(value, key) && !hasReaders()) return value[key]
  const reading = read(value)
  if (reading.shape === 'taught') return hasOwn(value, key) ? value[key] : peek(reading.value, key)
  if (reading.shape === 'map') return reading.valuesAt(key)[0]
  if (reading.shape === 'record' && hasOwn(reading.fields, key)) return reading.fields[key]
  return key in value ? (originalOf(orElse(() => standIn(value)[key], undefined)) ?? value[key]) : undefined
}
