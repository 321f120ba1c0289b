// Numbers that equal values share, so that unequal ones need not be compared. Unequal values may share one too.
import { isAsymmetric, isMatcher } from '../core/recognise.js'
import { isArray, isDate, isObject, isPlainObject, isRecord, tagOf, type Fields } from '../values/kinds.js'

const { imul, ceil, min } = Math
const { keys } = Object
const { isNaN: isNotANumber } = Number

// A fingerprint reads no further than this, so its cost is bounded whatever the value.
const DEPTH = 5
const ITEMS = 32
const CHARACTERS = 256
const OBJECTS = 300

/** No number says what this could be equal to. It spreads through sums. */
export const UNKNOWN = NaN

export const isKnown = (hash: number): boolean => !isNotANumber(hash)

export function mix(one: number, other: number): number {
  const mixed = imul(one ^ imul(other, 0x9e3779b1), 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

export function hashText(text: string): number {
  let hash = text.length
  const stride = text.length > CHARACTERS ? ceil(text.length / CHARACTERS) : 1
  for (let index = 0; index < text.length; index += stride) hash = imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === 'string') return hashText(value)
  if (typeof value === 'number' && value === (value | 0)) return mix(1, value)
  return typeof value === 'function' ? 0 : hashText(String(value))
}

/** How many more objects may be read. Several fingerprints of the parts of one value share it. */
export interface Budget {
  objects: number
}

export const freshBudget = (): Budget => ({ objects: OBJECTS })

/**
 * A value and any literal pattern that it matches have the same fingerprint, unless either is `UNKNOWN`.
 * Like `toEqual`, it ignores classes, the order of keys, and what is undefined.
 */
export function fingerprint(value: unknown, isPattern: boolean, budget: Budget, depth = DEPTH): number {
  if (!isObject(value)) return isPattern && typeof value === 'function' ? UNKNOWN : hashPrimitive(value)
  if (--budget.objects < 0) return UNKNOWN
  if (isArray(value)) return depth === 0 ? 1 : hashItems(value, isPattern, budget, depth - 1)
  if (isPattern ? isMatcher(value) : isAsymmetric(value)) return UNKNOWN
  if (isPlainObject(value) || isRecord(value)) {
    return depth === 0 ? 1 : hashFields(value, isPattern, budget, depth - 1)
  }
  if (isDate(value)) return hashPrimitive(+value)
  // Any other object matches only a pattern that is UNKNOWN itself, unless it can pass for a record.
  return isPattern || tagOf(value) === 'Object' ? UNKNOWN : 0
}

function hashItems(items: readonly unknown[], isPattern: boolean, budget: Budget, depth: number): number {
  let sum = 2
  for (let index = min(items.length, ITEMS) - 1; index >= 0; index--) {
    const item = items[index]
    if (item === undefined) continue
    const hash = fingerprint(item, isPattern, budget, depth)
    if (!isKnown(hash)) return UNKNOWN
    sum = (sum + mix(index, hash)) | 0
  }
  return sum
}

function hashFields(record: Fields, isPattern: boolean, budget: Budget, depth: number): number {
  let sum = 3
  for (const key of keys(record)) {
    const field = record[key]
    if (field === undefined) continue
    const hash = fingerprint(field, isPattern, budget, depth)
    if (!isKnown(hash)) return UNKNOWN
    sum = (sum + mix(key.length + (key.charCodeAt(0) << 8), hash)) | 0
  }
  return sum
}
