// What a value has beyond what its kind reads: the fields and private state that a subclass or the user has added.
import { fieldsOf, hasOwn, isFunction, tagOf, tryProperty, type Fields } from '../basics.js'
import { classNameOf } from '../classes.js'
import type { Reading } from '../reading.js'
import { NO_STATE, asState, stateFrom } from './getters.js'
import { membersOf } from './members.js'

// Listing a typed array's keys lists every index, so a longer array is checked only if it is of a subclass.
const SHORT_BYTES = 1000

export const isIndex = (key: PropertyKey): boolean => typeof key === 'string' && /^\d+$/.test(key)

/** Each platform class has its own `Symbol.toStringTag`, while a user's subclass only inherits one. */
function isPlatformGetter(value: object, key: PropertyKey): boolean {
  let owner = Object.getPrototypeOf(value) as object
  while (!hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object
  return hasOwn(owner, Symbol.toStringTag)
}

function addedKeysOf(value: Fields, { shape, bookkeeping, hasOwnState }: Reading): PropertyKey[] {
  if (shape === 'bytes' || tagOf(value) === 'String') {
    const isCheap =
      !(Number(value.length) > SHORT_BYTES) || !/^(Buffer|\w+\d+(Clamped)?Array)$/.test(classNameOf(value))
    return isCheap ? fieldsOf(value).filter((key) => !isIndex(key)) : []
  }
  // Symbol keys count only here, since other kinds keep their internals under symbols.
  if (hasOwnState && !bookkeeping) return fieldsOf(value)
  const keys = Object.keys(value)
  return bookkeeping ? keys.filter((key) => !bookkeeping.test(key) && !isFunction(tryProperty(value, key))) : keys
}

/** Undefined if nothing was added. Only for values of a known kind. */
export function addedStateOf(value: Fields, reading: Reading): Fields | undefined {
  const entries = addedKeysOf(value, reading).map((key): [PropertyKey, unknown] => [key, tryProperty(value, key)])
  // With `hasOwnState`, the getters are read as those of any instance are.
  for (const [key, get] of reading.hasOwnState ? [] : membersOf(value).privateGetters) {
    if (hasOwn(value, key) || isPlatformGetter(value, key)) continue
    const result = stateFrom(value, () => value[key], get)
    if (result !== NO_STATE) entries.push([key, asState(result)])
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
