// A field-for-field copy to run a getter on, so that whatever the getter caches or counts is not left on the value.
import { classOf, isSameClass } from '../classes.js'
import { hasOwn, isArray, isObject, tagOf, type Fields } from '../basics.js'
import { membersOf } from './members.js'

const originals = new WeakMap<object, object>()

/** The value that a stand-in copies. Any other value is returned as it is. */
export const originalOf = (value: unknown): unknown => (isObject(value) && originals.get(value)) || value

function copyOfPart(part: unknown): unknown {
  if (!isObject(part) || originals.has(part)) return part
  const type = classOf(part)
  if (isSameClass(type, Map)) return standsFor(part, new Map(part as unknown as Map<unknown, unknown>))
  if (isSameClass(type, Set)) return standsFor(part, new Set(part as unknown as Set<unknown>))
  const canBeCopied = isArray(part) || (tagOf(part) === 'Object' && !membersOf(part).hasPrivateFields)
  return canBeCopied ? standIn(part) : part
}

function standsFor<Copy extends object>(original: object, copy: Copy): Copy {
  originals.set(copy, original)
  return copy
}

// A part is copied when it is first read, so a getter costs no more than what it touches.
const copyingParts: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(copy, key, receiver) {
    if (!hasOwn(copy, key)) return Reflect.get(copy, key, receiver)
    copy[key] = copyOfPart(copy[key])
    return copy[key]
  },
}

/** It has only the enumerable fields, so code that needs anything else throws on it, or gives undefined. */
export function standIn(value: object): Fields {
  // The prototype is set after the fields are copied, so that its setters do not run.
  const copy = isArray(value)
    ? [...value]
    : (Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object | null) as object)
  return standsFor(value, new Proxy(copy as Record<PropertyKey, unknown>, copyingParts))
}
