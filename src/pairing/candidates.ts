// An index of items by the literal parts of the patterns. It only narrows the search: real matching confirms.
import { isAsymmetric, isMatcher, requiredFields } from '../core/recognise.js'
import {
  hasField,
  hasProperty,
  isArray,
  isIterable,
  isNil,
  isPlainObject,
  orElse,
  propertyOf,
  type Fields,
} from '../values/kinds.js'
import { UNKNOWN, fingerprint, freshBudget, isKnown, mix, type Budget } from './fingerprint.js'

const { keys } = Object

const DEPTH = 4
const FIELDS = 32
// Each shape costs a pass over the items, so a list in which nearly every pattern has its own gains nothing.
const SHAPES = 256

/** Where a pattern is literal: all of it, or some of its fields. */
type Shape = 'literal' | { readonly ofArray: boolean; readonly fields: readonly (readonly [string, Shape])[] }

interface Outline {
  readonly shape: Shape
  /** Equal for equal shapes. */
  readonly signature: string
  readonly hash: number
}

/** The parts of a pattern that stand for parts of the value. */
export function partsOfPattern(pattern: unknown): Fields | undefined {
  if (isMatcher(pattern)) return requiredFields(pattern)
  return isArray(pattern) || isPlainObject(pattern) ? (pattern as Fields) : undefined
}

/** Undefined for a pattern with no literal part. */
function outline(pattern: unknown, budget: Budget, depth: number): Outline | undefined {
  const whole = fingerprint(pattern, true, budget)
  if (isKnown(whole)) return { shape: 'literal', signature: '', hash: whole }
  // Of a pattern that is too large, the fields at its top are still worth having.
  const parts = depth === DEPTH || (depth > 0 && budget.objects > 0) ? partsOfPattern(pattern) : undefined
  if (!parts) return undefined

  const fields: [string, Shape][] = []
  let signature = isArray(parts) ? '[' : '{'
  let hash = 0
  for (const key of keys(parts).slice(0, FIELDS)) {
    const part = outline(parts[key], budget, depth - 1)
    if (!part) continue
    fields.push([key, part.shape])
    signature += `${key.length}:${key}${part.signature}`
    hash = mix(hash, part.hash)
  }
  return fields.length === 0
    ? undefined
    : { shape: { ofArray: isArray(parts), fields }, signature: `${signature}}`, hash }
}

/** The hash that a pattern of this shape must have in order to match the item. */
function project(item: unknown, shape: Shape): number {
  if (shape === 'literal') return fingerprint(item, false, freshBudget())
  if (isNil(item)) return 0
  // `include({ id: 1 })` looks among the entries of a Map and the items of an array, not at their properties.
  if (isAsymmetric(item) || (!shape.ofArray && isIterable(item))) return UNKNOWN
  let hash = 0
  for (const [key, part] of shape.fields) {
    const own = hasField(item, key)
    if (!own && hasProperty(item, key)) return UNKNOWN
    const field = project(own ? propertyOf(item, key) : undefined, part)
    if (!isKnown(field)) return UNKNOWN
    hash = mix(hash, field)
  }
  return hash
}

function indexBy(shape: Shape, items: readonly unknown[]): (hash: number) => readonly number[] {
  const buckets = new Map<number, number[]>()
  const unknown: number[] = []
  for (let index = 0; index < items.length; index++) {
    const hash = orElse(() => project(items[index], shape), UNKNOWN)
    const bucket = isKnown(hash) ? buckets.get(hash) : unknown
    if (bucket) bucket.push(index)
    else buckets.set(hash, [index])
  }
  if (unknown.length === 0) return (hash) => buckets.get(hash) ?? unknown
  const merged = new Map<number, number[]>()
  return (hash) => {
    const bucket = buckets.get(hash)
    if (!bucket) return unknown
    if (!merged.has(hash)) merged.set(hash, bucket.concat(unknown))
    return merged.get(hash) as number[]
  }
}

/**
 * For each pattern, the indexes of the only items that it could match, or undefined when it could match any.
 * Patterns with the same candidates share one array.
 */
export function candidatesFor(
  patterns: readonly unknown[],
  items: readonly unknown[],
): (readonly number[] | undefined)[] {
  const indexes = new Map<string, (hash: number) => readonly number[]>()
  return Array.from(patterns, (pattern) => {
    const known = outline(pattern, freshBudget(), DEPTH)
    if (!known) return undefined
    let lookUp = indexes.get(known.signature)
    if (!lookUp && indexes.size < SHAPES) {
      lookUp = indexBy(known.shape, items)
      indexes.set(known.signature, lookUp)
    }
    return lookUp?.(known.hash)
  })
}
