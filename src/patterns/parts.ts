// What a pattern is made of. Used by the checks for misuse, the index and the search for near misses.
import { isClass } from '../values/classes.js'
import {
  fieldsOf,
  firstOf,
  isArray,
  isBareLiteral,
  isDomNode,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  tryProperty,
  type Fields,
} from '../values/basics.js'
import { isRange } from '../values/order/range.js'
import { read } from '../values/read.js'
import { isMatcher, ownRule, requiredFields } from './recognise.js'

const { values } = Object

export interface Parts {
  /** A `literal` is an array or a plain object, and a `container` is a Set or a map. */
  readonly holder: 'literal' | 'container' | 'instance' | 'matcher'
  /** Parts that are matched against the value's part with the same key. */
  readonly keyed?: Fields | undefined
  /** The others: the members of a Set, the keys of a map, what a matcher searches for. */
  readonly unkeyed?: readonly unknown[] | undefined
}

// A map that is not a built-in Map may be endless, so only this many entries are read.
const ENTRIES = 1000

/** Whether a part can match values that are not equal to it: a matcher, a range, a RegExp or a class. */
export const isMoreThanValue = (part: unknown): boolean =>
  isObject(part)
    ? !isArray(part) && !isBareLiteral(part) && (isMatcher(part) || isRange(part) || isRegExp(part))
    : isClass(part)

function partsOfMap(entries: readonly (readonly [unknown, unknown])[]): Parts {
  const byName = entries.filter(([key]) => typeof key === 'string') as [string, unknown][]
  const others = entries.filter(([key]) => typeof key !== 'string')
  return { holder: 'container', keyed: Object.fromEntries(byName), unkeyed: others.flat() }
}

/** Undefined for a pattern with no parts, such as a number, a RegExp or a Date. */
export function partsOf(pattern: unknown): Parts | undefined {
  if (!isObject(pattern)) return undefined
  if (isArray(pattern)) return { holder: 'literal', keyed: pattern }
  if (isMatcher(pattern))
    return { holder: 'matcher', keyed: requiredFields(pattern), unkeyed: ownRule(pattern)?.sought }
  if (isRange(pattern) || isDomNode(pattern)) return undefined
  if (isPlainObject(pattern)) return { holder: 'literal', keyed: pattern }
  if (isSet(pattern)) return { holder: 'container', unkeyed: [...pattern] }
  if (isMap(pattern)) return partsOfMap([...pattern])
  const reading = read(pattern)
  if (reading.shape === 'map') return partsOfMap(firstOf(reading.entries, ENTRIES))
  if (reading.shape !== 'record') return undefined
  // The runner may find two errors equal whatever their fields.
  return reading.equalBy
    ? { holder: 'instance', unkeyed: values(pattern) }
    : { holder: 'instance', keyed: reading.fields }
}

/** The fields that a literal or a matcher asks of a value. */
export function fieldsAskedBy(pattern: unknown): Fields | undefined {
  if (isMatcher(pattern)) return requiredFields(pattern)
  return isArray(pattern) || (isPlainObject(pattern) && !isRange(pattern)) ? (pattern as Fields) : undefined
}

// Most patterns are small trees, so visited objects are tracked only beyond these limits.
const UNTRACKED_DEPTH = 4
const UNTRACKED_OBJECTS = 500_000

// An instance may reference a whole application, so a search enters at most this many nested instances.
const INSTANCES = 2

interface Siblings {
  readonly parts: readonly unknown[]
  /** How many instances they lie inside of. */
  readonly instances: number
}

function listOf({ keyed, unkeyed = [] }: Parts): readonly unknown[] {
  return keyed ? [...fieldsOf(keyed).map((key) => tryProperty(keyed, key)), ...unkeyed] : unkeyed
}

/** Skips unreadable parts. The comparison reports them, with their paths. */
function siblingsIn(holder: object, instances: number, enters: (holder: Fields) => boolean): Siblings | undefined {
  try {
    if (isArray(holder)) return { parts: holder.length > UNTRACKED_OBJECTS ? values(holder) : holder, instances }
    if (isBareLiteral(holder)) return { parts: values(holder), instances }
    const parts = enters(holder as Fields) ? partsOf(holder) : undefined
    if (parts?.holder !== 'instance') return parts && { parts: listOf(parts), instances }
    return instances < INSTANCES ? { parts: listOf(parts), instances: instances + 1 } : { parts: [], instances }
  } catch {
    return { parts: [], instances }
  }
}

// A matcher has already checked its own arguments.
const isNoMatcher = (holder: Fields): boolean => !isMatcher(holder)

/**
 * The first leaf of a pattern, at any depth, for which `test` holds.
 *
 * @param test Also told whether the leaf is inside an instance, where RegExps, classes and ranges are plain values.
 */
export function findPart(
  pattern: unknown,
  test: (part: unknown, isInInstance: boolean) => boolean,
  { enters = isNoMatcher, testsPrimitives = false } = {},
): { readonly part: unknown } | undefined {
  const seen = new Set<unknown>()
  let objects = 0
  let level: Siblings[] = [{ parts: [pattern], instances: 0 }]
  // Uses indexes and `typeof` for speed, since this mostly runs before the engine has optimized it.
  for (let depth = 0; level.length > 0; depth++) {
    const below: Siblings[] = []
    for (let group = 0; group < level.length; group++) {
      const { parts, instances } = level[group] as Siblings
      for (let index = 0; index < parts.length; index++) {
        const part = parts[index]
        if (typeof part !== 'object' || part === null) {
          if ((testsPrimitives || typeof part === 'function') && test(part, instances > 0)) return { part }
          continue
        }
        if (depth > UNTRACKED_DEPTH || instances > 0 || ++objects > UNTRACKED_OBJECTS) {
          if (seen.has(part)) continue
          seen.add(part)
        }
        const siblings = siblingsIn(part, instances, enters)
        if (siblings) below.push(siblings)
        else if (test(part, instances > 0)) return { part }
      }
    }
    level = below
  }
  return undefined
}
