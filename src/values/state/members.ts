// What a class gives its instances, and whether it keeps state where no field shows it.
import { isMap, isSet, type Callable } from '../basics.js'
import { handsThisOn, isBound, isNative, namesPrivateField } from '../guesses.js'

const { getPrototypeOf, getOwnPropertyDescriptor } = Object

export interface Members {
  /** The getters that an instance inherits, short of those that every object has. */
  readonly getters: ReadonlyMap<PropertyKey, Callable>
  /** The getters whose source names a private field. */
  readonly privateGetters: readonly (readonly [PropertyKey, Callable])[]
  readonly hasMethods: boolean
  readonly hasPrivateFields: boolean
  /** Its class is not written in JavaScript, so its state may lie outside the language. */
  readonly isOfNativeClass: boolean
  /** It has private fields, or code that may reach state elsewhere by the instance's identity. */
  readonly mayHideState: boolean
}

const NONE: Members = {
  getters: new Map(),
  privateGetters: [],
  hasMethods: false,
  hasPrivateFields: false,
  isOfNativeClass: false,
  mayHideState: false,
}

const known = new WeakMap<object, Members>()

/** The members that a value inherits. */
export function membersOf(value: object): Members {
  const prototype = getPrototypeOf(value) as object | null
  if (!prototype || !getPrototypeOf(prototype)) return NONE
  let members = known.get(prototype)
  if (!members) {
    members = survey(prototype)
    known.set(prototype, members)
  }
  return members
}

function isState(prototype: object, key: PropertyKey): boolean {
  // A getter under a symbol is a protocol, or an internal.
  if (typeof key === 'symbol') return false
  // A Set's or Map's size follows from its entries, and `timeStamp` differs between otherwise equal events.
  if (key === 'size') return !isSet(prototype) && !isMap(prototype)
  return key !== 'timeStamp' || !('stopPropagation' in prototype)
}

function survey(prototype: object): Members {
  const inherited = membersOf(prototype)
  const getters = new Map(inherited.getters)
  let { hasMethods, hasPrivateFields, isOfNativeClass, mayHideState } = inherited
  for (const key of Reflect.ownKeys(prototype)) {
    const { get, value } = getOwnPropertyDescriptor(prototype, key) as { get?: Callable; value?: unknown }
    if (get && isState(prototype, key)) getters.set(key, get)
    else getters.delete(key)
    hasMethods ||= !get && key !== 'constructor'
    hasPrivateFields ||= namesPrivateField(get ?? value)
    isOfNativeClass ||= key === 'constructor' && isNative(value)
    mayHideState ||=
      hasPrivateFields || (key !== 'constructor' && [handsThisOn, isNative, isBound].some((is) => is(get ?? value)))
  }
  const privateGetters = [...getters].filter(([, get]) => namesPrivateField(get))
  return { getters, privateGetters, hasMethods, hasPrivateFields, isOfNativeClass, mayHideState }
}
