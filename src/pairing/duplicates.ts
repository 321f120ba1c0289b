// Finds the equal values in a list. It splits the list into groups by one field after another, until the groups are
// small. Equal values always stay in one group, where real comparison confirms them.
import { hostIfAny } from '../verdict/host.js'
import { LIMITS, refuseOverLimit } from '../usage/limits.js'
import { isAsymmetric } from '../patterns/recognise.js'
import { Hasher, NO_HASH, isHash } from '../values/hasher.js'
import { isArray, isObject, isPlainObject, isRecord, orElse, type Fields } from '../values/basics.js'
import { isOrdinary, read } from '../values/read.js'
import { privateStateOf } from '../values/state/state.js'

/** Indexes in the list, in order. */
export type Group = readonly number[]
/** One part of each value, by the value's index. */
type Part = (index: number) => unknown

const FEW = 3
// A tester may rule only on certain pairs, which can be found only by trying every pair.
const FEW_WITH_TESTERS = 200
// Testers are asked about each value and one sample of each type. With more types, every pair is tried.
const TYPES = 32
const DEPTH = 32
// How many parts are read, on average for each value. Without a bound, equal cyclic values would be split for ever.
const PARTS = 2000

const OBJECT = Symbol('object')

function groupedBy(group: Group, keyOf: (index: number, position: number) => unknown): Group[] {
  const groups = new Map<unknown, number[]>()
  group.forEach((index, position) => {
    const key = keyOf(index, position)
    const members = groups.get(key)
    if (members) members.push(index)
    else groups.set(key, [index])
  })
  return [...groups.values()].filter((members) => members.length > 1)
}

function oneOfEachType(values: readonly unknown[]): unknown[] {
  const typeOf = (value: unknown): unknown => {
    if (isObject(value)) return Object.getPrototypeOf(value)
    return value === null ? 'null' : typeof value
  }
  return [...new Map(values.map((value) => [typeOf(value), value])).values()]
}

/** The fields that any equal value has too. ORM columns and private fields count only among values of one class. */
function fieldsToSplitBy(value: Fields, isOneClass: boolean): Fields | undefined {
  const reading = read(value)
  if (reading.shape === 'taught') return isOneClass ? { value: reading.value } : undefined
  if (isArray(value) || isPlainObject(value)) return value
  if (reading.shape !== 'record' || reading.equalBy) return undefined
  if (isOneClass) return { ...reading.fields, ...(reading.fields === value && privateStateOf(value)) }
  return isRecord(value) && isOrdinary(value, reading) ? value : undefined
}

class Splitter {
  private readonly runner = hostIfAny()
  private readonly hasTesters = !!this.runner?.testers.length

  constructor(private partsLeft: number) {}

  split(group: Group, part: Part, depth: number): Group[] {
    const few = this.hasTesters && depth === 0 ? FEW_WITH_TESTERS : FEW
    if (group.length <= few || depth > DEPTH || this.partsLeft < 0) return [group]
    this.partsLeft -= group.length
    // The comparison will report an unreadable part.
    return orElse(() => {
      const values = group.map(part)
      if (this.areJudged(values)) return [group]
      return groupedBy(group, (_, at) => (isObject(values[at]) ? OBJECT : values[at])).flatMap((members) =>
        isObject(part(members[0] as number)) ? this.splitObjects(members, part, depth) : [members],
      )
    }, [group])
  }

  /** A tester may rule only on a mixed pair, such as a Date and a string. */
  private areJudged(values: readonly unknown[]): boolean {
    const samples = this.hasTesters ? oneOfEachType(values) : []
    return samples.length > TYPES || values.some((value) => this.isJudged(value, samples))
  }

  /** Whether a matcher or a tester may find the value equal to a different-looking one. */
  private isJudged(value: unknown, others: readonly unknown[] = []): boolean {
    if (isAsymmetric(value)) return true
    return this.hasTesters && [value, ...others].some((other) => this.runner?.askTesters(value, other) !== undefined)
  }

  private splitObjects(group: Group, part: Part, depth: number): Group[] {
    const objects = group.map(part) as Fields[]
    const isOneClass = new Set(objects.map((object): unknown => Object.getPrototypeOf(object))).size === 1
    const records = objects.map((object) => fieldsToSplitBy(object, isOneClass))
    if (records.includes(undefined)) return this.splitByHash(group, objects, isOneClass)

    const recordAt = new Map(group.map((index, at) => [index, records[at] as Fields]))
    const keysAt = (index: number) => {
      const record = recordAt.get(index) as Fields
      return Object.keys(record).filter((key) => record[key] !== undefined)
    }
    // A tester may find undefined equal to a defined value.
    const alike = this.hasTesters ? [group] : groupedBy(group, (index) => keysAt(index).sort().join())
    return alike.flatMap((members) => {
      let groups = [members]
      for (const key of keysAt(members[0] as number)) {
        groups = groups.flatMap((rest) => this.split(rest, (index) => recordAt.get(index)?.[key], depth + 1))
        if (groups.every((rest) => rest.length <= FEW)) break
      }
      return groups
    })
  }

  private splitByHash(group: Group, objects: readonly Fields[], isOneClass: boolean): Group[] {
    const hasher = new Hasher()
    const hashes = objects.map((object) => hasher.start((part) => this.isJudged(part)).of(object))
    if (!hashes.every(isHash) || !(isOneClass || hasher.isExact)) return [group]
    return groupedBy(group, (_, at) => hashes[at])
  }
}

/** Each group of two or more equal values, as their indexes, in order of first appearance. */
export function findDuplicates(values: readonly unknown[], areEqual: (one: number, other: number) => boolean): Group[] {
  const suspects = new Splitter(PARTS * values.length).split([...values.keys()], (index) => values[index], 0)
  let trialsLeft = LIMITS.uniquenessTrials + values.length
  const duplicates = suspects.flatMap((group) => {
    const kinds: [number, ...number[]][] = []
    for (const index of group) {
      const kind = kinds.find(([first]) => {
        if (--trialsLeft < 0) refuseOverLimit('uniquenessTrials')
        return areEqual(first, index)
      })
      if (kind) kind.push(index)
      else kinds.push([index])
    }
    return kinds.filter((kind) => kind.length > 1)
  })
  return duplicates.sort(([one], [other]) => one - other)
}

/**
 * Returns a function that tells whether a value equals one that it saw earlier. It may miss a repeat, but never invents
 * one.
 */
export function watchForRepeat(areEqual: (one: unknown, other: unknown) => boolean): (value: unknown) => boolean {
  const hasher = new Hasher()
  const earlier = new Map<unknown, unknown>()
  return (value) => {
    const key = isObject(value) ? orElse(() => hasher.start(isAsymmetric).of(value), NO_HASH) : value
    if (earlier.has(key) && areEqual(earlier.get(key), value)) return true
    earlier.set(key, value)
    return false
  }
}
