// What a pattern is made of. Every search through a pattern goes by this: for misuse, for the index, for near misses.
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
  /** Each of these stands for the part of the value that has its key. */
  readonly keyed?: Fields | undefined
  /** The others: the members of a Set, the keys of a map, what a matcher searches for. */
  readonly unkeyed?: readonly unknown[] | undefined
}

// Of a map that is not the language's own, and may be endless, this many entries are read.
const ENTRIES = 1000

/** Whether it may match a value that looks unlike it, where a pattern is read loosely. */
export const isMoreThanValue = (part: unknown): boolean =>
  isObject(part)
    ? !isArray(part) && !isBareLiteral(part) && (isMatcher(part) || isRange(part) || isRegExp(part))
    : isClass(part)

function partsOfMap(entries: readonly (readonly [unknown, unknown])[]): Parts {
  const byName = entries.filter(([key]) => typeof key === 'string') as [string, unknown][]
  const others = entries.filter(([key]) => typeof key !== 'string')
  return { holder: 'container', keyed: Object.fromEntries(byName), unkeyed: others.flat() }
}

/** Undefined for a pattern that is all of a piece, such as a number, a RegExp or a Date. */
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

// Most patterns are small trees. Remembering what was seen pays off only for those that may not be.
const UNTRACKED_DEPTH = 4
const UNTRACKED_OBJECTS = 500_000

// An instance may lead to a whole application, so a search goes through no more than this many in a row.
const INSTANCES = 2

interface Siblings {
  readonly parts: readonly unknown[]
  /** How many instances they lie inside of. */
  readonly instances: number
}

function listOf({ keyed, unkeyed = [] }: Parts): readonly unknown[] {
  return keyed ? [...fieldsOf(keyed).map((key) => tryProperty(keyed, key)), ...unkeyed] : unkeyed
}

/** What cannot be read is left for the comparison to report, with its path. */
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

// A matcher has looked through its own arguments.
const isNoMatcher = (holder: Fields): boolean => !isMatcher(holder)

/**
 * The first part of a pattern, at any depth, for which `test` holds. A part that has parts is looked into, and not tested.
 *
 * @param test Is also told whether the part lies inside an instance, where only a matcher is more than a value.
 */
export function findPart(
  pattern: unknown,
  test: (part: unknown, isInInstance: boolean) => boolean,
  { enters = isNoMatcher, testsPrimitives = false } = {},
): { readonly part: unknown } | undefined {
  const seen = new Set<unknown>()
  let objects = 0
  let level: Siblings[] = [{ parts: [pattern], instances: 0 }]
  // By index and with `typeof`, since most patterns are searched before the engine has optimized this.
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
