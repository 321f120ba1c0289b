// The state of an instance beyond its enumerable fields.
import { nodeExport } from '../../runtime/platform.js'
import {
  Unreadable,
  callMethod,
  fieldsOf,
  hasField,
  hasMethod,
  hasOwn,
  isError,
  isFunction,
  isIterable,
  isObject,
  isPlainObject,
  isRecord,
  orElse,
  tagOf,
  tryProperty,
  type Callable,
  type Fields,
} from '../basics.js'
import { handsThisOn, namesPrivateField } from '../guesses.js'
import { NO_STATE, asState, stateFrom } from './getters.js'
import { membersOf } from './members.js'
import { standIn } from './stand-in.js'

const { getOwnPropertyDescriptor, getOwnPropertyNames, keys } = Object

/** The key for what an instance gives as a whole, by `toJSON` or the like. */
export const CONTENTS = Symbol.for('expect-rspec.contents')

type State = Record<PropertyKey, unknown>

/** Whether a getter or method reads state outside the fields. Code that works on a stand-in usually does not. */
function readsPrivately(value: object, code: Callable): boolean {
  if (namesPrivateField(code)) return true
  const copy = standIn(value)
  const result = orElse(() => code.call(copy), undefined)
  // Code that caches its result in a field must not be run on the real value.
  return result === undefined || (handsThisOn(code) && keys(copy).length === keys(value).length)
}

function put(state: State, key: PropertyKey, result: unknown): void {
  if (result !== NO_STATE) state[key] = asState(result)
}

function addContents(state: State, value: Fields, method: string): void {
  const contents = stateFrom(value, () => callMethod(value, method))
  if (!isPlainObject(contents)) return put(state, CONTENTS, contents)
  for (const key of keys(contents)) if (!hasOwn(value, key) && !(key in state)) state[key] = contents[key]
}

/**
 * State that users can see and `toEqual` cannot: the results of getters, and of `toJSON` or the like, that read private
 * state. Undefined if there is none.
 */
export function privateStateOf(value: Fields): Fields | undefined {
  const { getters, hasPrivateFields, mayHideState } = membersOf(value)
  const names = getOwnPropertyNames(value)
  const hasHiddenFields =
    names.length > keys(value).length || (getters.size > 0 && Object.getOwnPropertySymbols(value).length > 0)
  if (!mayHideState && !hasHiddenFields) return undefined

  const state = Object.create(null) as State
  for (const [key, get] of getters) {
    if (!hasOwn(value, key) && readsPrivately(value, get))
      put(
        state,
        key,
        stateFrom(value, () => value[key], get),
      )
  }
  for (const key of hasHiddenFields ? names : []) {
    const { get, enumerable } = getOwnPropertyDescriptor(value, key) ?? {}
    if (get && !enumerable && key !== 'stack')
      put(
        state,
        key,
        stateFrom(value, () => value[key], get),
      )
  }
  const tellsAll = (name: string) => hasMethod(value, name) && readsPrivately(value, value[name] as Callable)
  const method = hasPrivateFields && !isIterable(value) && ['toJSON', 'valueOf', 'toString'].find(tellsAll)
  if (method) addContents(state, value, method)
  return Reflect.ownKeys(state).length > 0 ? state : undefined
}

/** The value has private fields or native state that nothing exposes, and no public data. */
export const isClosed = (value: Fields): boolean =>
  (membersOf(value).hasPrivateFields || membersOf(value).isOfNativeClass) &&
  fieldsOf(value).every((key) => isFunction(tryProperty(value, key))) &&
  !privateStateOf(value)

/** A hidden field that points straight back to its object is a library's bookkeeping, as in MobX and MikroORM. */
function isAdministration(owner: object, key: PropertyKey, field: unknown): boolean {
  if (!isObject(field) || hasField(owner, key)) return false
  if (typeof key !== 'symbol' && !/^(__|\$)/.test(String(key))) return false
  return Reflect.ownKeys(field).some((its) => getOwnPropertyDescriptor(field, its)?.value === owner)
}

/** JavaScriptCore keeps these beside `stack`. */
const POSITION_KEYS: readonly PropertyKey[] = ['line', 'column', 'sourceURL', 'originalLine', 'originalColumn']

const isOrigin = (value: object, key: PropertyKey): boolean =>
  (key === 'stack' || (POSITION_KEYS.includes(key) && !hasField(value, key))) && isError(value)

/** Every own field of any name, enumerable or not, but for bookkeeping. */
export function ownStateOf(value: object): [keys: PropertyKey[], values: unknown[]] {
  const names: PropertyKey[] = []
  const values: unknown[] = []
  for (const key of Reflect.ownKeys(value)) {
    // Where an error was made differs between two that are equal.
    if (isOrigin(value, key)) continue
    const field = tryProperty(value, key)
    if (isAdministration(value, key, field)) continue
    names.push(key)
    values.push(asState(field))
  }
  return [names, values]
}

/** The results of all getters, since a getter may also show state that is kept outside its object. */
export function inheritedStateOf(value: Fields): Fields {
  const state = Object.assign(Object.create(null), privateStateOf(value)) as State
  const { getters, hasPrivateFields } = membersOf(value)
  for (const [key, get] of getters) {
    // A getter such as `__meta` leads into a framework. If it reads private state, it is in `state` already.
    if (hasOwn(value, key) || key in state || String(key).startsWith('__')) continue
    const copy = standIn(value)
    const result = stateFrom(value, () => copy[key], get)
    const needsOriginal = result === undefined || result instanceof Unreadable
    put(state, key, needsOriginal ? stateFrom(value, () => value[key], get) : result)
  }
  const isBare = Reflect.ownKeys(state).length + Reflect.ownKeys(value).length === 0
  if (isBare && !hasPrivateFields && isRecord(value) && hasMethod(value, 'toJSON')) addContents(state, value, 'toJSON')
  return state
}

/** The result of `one.equals(other)`, if both share that method. */
export function askEquals(one: Fields, other: Fields): boolean | undefined {
  if (tagOf(one) === 'CryptoKey' && tagOf(other) === 'CryptoKey') {
    // Node can compare two keys by way of its own class for them.
    const KeyObject = nodeExport<Fields>('crypto', 'KeyObject')
    const asKeyObject = (key: Fields) => KeyObject && (callMethod(KeyObject, 'from', key) as Fields)
    const [first, second] = [one, other].map((key) => orElse(() => asKeyObject(key), undefined))
    return first && second && askEquals(first, second)
  }
  if (!hasMethod(one, 'equals') || one.equals !== other.equals) return undefined
  const answer = callMethod(one, 'equals', other)
  return typeof answer === 'boolean' ? answer : undefined
}
