// What a class gives its instances, and whether it keeps state where no field shows it.
import { isFunction, isMap, isSet, type Callable } from '../basics.js'

const { getPrototypeOf, getOwnPropertyDescriptor } = Object

export interface Members {
  /** The getters that an instance inherits, short of those that every object has. */
  readonly getters: ReadonlyMap<PropertyKey, Callable>
  readonly hasMethods: boolean
  readonly hasPrivateFields: boolean
  /** It has private fields, or code that may reach state elsewhere by the instance's identity. */
  readonly mayHideState: boolean
}

// `this.#name` as it is written, as compilers lower it, and as it was done with a WeakMap. A private method is no state.
const PRIVATE_FIELD = /this\.#[\w$]+(?![\w$(])|private_?(field)?_?(get|loose)|\.get\(this\)/i
const HANDS_ITSELF_ON = /\.#|[(,=]\s*this\s*[,);]|\[native code\]/

export const sourceText = (code: unknown): string => (isFunction(code) ? Function.prototype.toString.call(code) : '')

export const namesPrivateField = (code: unknown): boolean => PRIVATE_FIELD.test(sourceText(code))

const NONE: Members = { getters: new Map(), hasMethods: false, hasPrivateFields: false, mayHideState: false }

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
  // The entries tell their own number, and an event's time differs between two that are alike.
  if (key === 'size') return !isSet(prototype) && !isMap(prototype)
  return key !== 'timeStamp' || !('stopPropagation' in prototype)
}

function survey(prototype: object): Members {
  const inherited = membersOf(prototype)
  const getters = new Map(inherited.getters)
  let { hasMethods, hasPrivateFields, mayHideState } = inherited
  for (const key of Reflect.ownKeys(prototype)) {
    const { get, value } = getOwnPropertyDescriptor(prototype, key) as { get?: Callable; value?: unknown }
    if (get && isState(prototype, key)) getters.set(key, get)
    else getters.delete(key)
    hasMethods ||= !get && key !== 'constructor'
    hasPrivateFields ||= namesPrivateField(get ?? value)
    mayHideState ||= hasPrivateFields || (key !== 'constructor' && HANDS_ITSELF_ON.test(sourceText(get ?? value)))
  }
  return { getters, hasMethods, hasPrivateFields, mayHideState }
}
