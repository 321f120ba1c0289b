// What a search can find in a value by key.
import {
  Unreadable,
  callMethod,
  fieldsOf,
  hasMethod,
  hasOwn,
  isDomNode,
  isFunction,
  isNil,
  isObject,
  isPending,
  isPlainObject,
  isRecord,
  orElse,
  propertyOf,
  tagOf,
  tryProperty,
  type Fields,
} from './basics.js'
import { classOf, isSameClass } from './classes.js'
import { isReplyOfMethods, textMethodOf } from './guesses.js'
import { standingFor } from './kinds/taught.js'
import { read } from './read.js'
import type { Reading } from './reading.js'
import { addedStateOf } from './state/added.js'
import { membersOf } from './state/members.js'
import { originalOf, standIn } from './state/stand-in.js'

export interface Entries {
  /** Its keys may be of any kind, and a path names one by `.get(key)`. */
  readonly isMap: boolean
  keys(): unknown[]
  /** Empty if the key is absent. A getter that threw gives an `Unreadable`. */
  valuesAt(key: unknown): readonly unknown[]
}

const isKey = (key: unknown): key is PropertyKey => ['string', 'number', 'symbol'].includes(typeof key)

/** Made by `Object.create`, or as `process.env` is: it has a prototype of its own, but no class. */
export const isClassless = (value: unknown): boolean =>
  isRecord(value) && !isPlainObject(value) && isSameClass(classOf(value), Object) && membersOf(value).getters.size === 0

/** The method by which an instance gives its text, if it has one. */
export const textMethodIn = (value: Fields): string | undefined =>
  textMethodOf(value, (name) => membersOf(value).getters.has(name))

/** An `Unreadable` for a part that a property read would miss, such as an HTML attribute. */
export function hiddenPartOf(value: unknown, key: unknown): Unreadable | undefined {
  if (!isObject(value) || typeof key !== 'string' || isPlainObject(value)) return undefined
  const hidden = (why: string) => new Unreadable(undefined, why)
  if (key in value) {
    const isBehindMethod = isReplyOfMethods(value) && !membersOf(value).getters.has(key) && isFunction(value[key])
    return isBehindMethod ? hidden(`is a method of a reply. Call it first: reply.${key}()`) : undefined
  }
  if (isDomNode(value) && hasMethod(value, 'hasAttribute') && callMethod(value, 'hasAttribute', key))
    return hidden(`is an HTML attribute. Read it first: element.getAttribute('${key}')`)
  return tagOf(value) === 'ReadableStream'
    ? hidden('may be in the stream. Read it first: await response.json()')
    : undefined
}

const ownEntries = (fields: Fields): Entries => ({
  isMap: false,
  keys: () => fieldsOf(fields),
  valuesAt: (key) => (isKey(key) && hasOwn(fields, key) ? [tryProperty(fields, key)] : []),
})

/** An unknown ORM's row still exposes its columns through `toJSON`. */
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
      ...new Set([
        ...fieldsOf(fields),
        ...(isOfUser ? [...getters.keys(), ...fieldsOf(jsonOf(value))] : fieldsOf(addedStateOf(value, reading) ?? {})),
      ]),
    ],
    valuesAt(key) {
      if (!isKey(key)) return []
      const hidden = hiddenPartOf(value, key)
      if (hidden) return [hidden]
      const isColumn = fields !== value && hasOwn(fields, key)
      // Prefer the getter, which may transform the column. For a nested object, though, Mongoose's caches a wrapper.
      if (isColumn && (!getters.has(key) || isPlainObject(fields[key]))) return [fields[key]]
      if (getters.has(key) || hasOwn(value, key)) return [tryProperty(value, key)]
      // Data on a prototype, such as an error's `name`.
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

/** The entries of a map, the fields of a record, or the attributes of an instance. Otherwise undefined. */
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
  if (hasOwn(value, key)) return value[key]
  const reading = read(value)
  if (reading.shape === 'taught') return peek(reading.value, key)
  if (reading.shape === 'map') return reading.valuesAt(key)[0]
  if (reading.shape === 'record' && hasOwn(reading.fields, key)) return reading.fields[key]
  return key in value ? (originalOf(orElse(() => standIn(value)[key], undefined)) ?? value[key]) : undefined
}
