import { isArray, isPlainObject, tagOf, type Fields } from './basics.js'
import { KNOWN_KINDS } from './kinds/known-kinds.js'
import type { Kind, Reading } from './reading.js'
import { isClosed } from './state/state.js'
import { taughtReading } from './kinds/taught.js'

const { getPrototypeOf } = Object

const ORDINARY: Kind = {
  is: () => true,
  read: (value) =>
    isClosed(value) ? { shape: 'closed', hasOwnState: true } : { shape: 'record', fields: value, hasOwnState: true },
}

// The tag is checked too, since a Proxy of a Date has Date's prototype but not its internal slots.
const kindsByPrototype = new WeakMap<object, { tag: string; kind: Kind }>()

export function kindOf(value: Fields): Kind {
  const prototype = getPrototypeOf(value) as object | null
  const tag = tagOf(value)
  const known = prototype && kindsByPrototype.get(prototype)
  if (known?.tag === tag) return known.kind
  const kind = KNOWN_KINDS.find((its) => its.is(value, tag)) ?? ORDINARY
  // Objects with no class share a prototype but not a kind, so they are not cached.
  if (prototype && getPrototypeOf(prototype)) kindsByPrototype.set(prototype, { tag, kind })
  return kind
}

export const isOfNoKind = (value: Fields): boolean => kindOf(value) === ORDINARY

/** What an object holds. Reading it changes nothing in it. */
export function read(value: Fields): Reading {
  const taught = taughtReading(value)
  if (taught) return taught
  if (isArray(value)) return { shape: 'list', items: value }
  if (isPlainObject(value)) return { shape: 'record', fields: value, hasOwnState: true }
  const kind = kindOf(value)
  try {
    return kind.read(value)
  } catch {
    // The value only looks like this kind, as a mock or a bare prototype does.
    return ORDINARY.read(value)
  }
}

/** Whether it is read by its own fields, as `toEqual` reads it. */
export const isOrdinary = (value: object, reading: Reading): boolean =>
  reading.shape === 'record' && reading.fields === value && !reading.equalBy
