// Numbers that equal values share, so that unequal ones need not be compared. Unequal values may share one too.
import { isAsymmetric, isMatcher } from '../core/recognise.js'
import { hashBytes, hashPrimitive, mix } from '../values/hashing.js'
import { firstOf, isArray, isObject, isPending, isPlainObject, isRegExp, tagOf, type Fields } from '../values/kinds.js'
import { isRange } from '../values/range.js'
import { isOrdinary, read } from '../values/read.js'
import type { Reading, RecordReading } from '../values/reading.js'
import { CONTENTS, privateStateOf } from '../values/state.js'
import { hasReaders } from '../values/taught.js'

const { keys } = Object
const { isNaN: isNotANumber } = Number

// A fingerprint reads no further than this, so its cost is bounded whatever the value.
const DEPTH = 5
const ITEMS = 32
const MEMBERS = 1000
const OBJECTS = 300

/** No number says what this could be equal to. */
export const UNKNOWN = NaN

export const isKnown = (hash: number): boolean => !isNotANumber(hash)

/** Like `toEqual`, it ignores classes, the order of keys, and what is undefined. */
export class Fingerprinter {
  /**
   * Every value so far has the fingerprint of any literal pattern that it matches, unless either is `UNKNOWN`. That
   * ends with a value that is read by more than `toEqual` sees, since a plain copy of its fields may be equal to it.
   */
  isExact = true
  /** How many more objects may be read. The fingerprints of the parts of one value share them. */
  objectsLeft = OBJECTS
  private readonly hasReaders = hasReaders()

  /** @param isJudged Tells the parts of a pattern that a tester rules on, which may be equal to anything. */
  constructor(
    private readonly side: 'patterns' | 'items',
    readonly isJudged?: (value: unknown) => boolean,
  ) {}

  /** Starts on another value. */
  reset(): this {
    this.objectsLeft = OBJECTS
    return this
  }

  of(value: unknown, depth = DEPTH): number {
    const isPattern = this.side === 'patterns'
    if (this.isJudged?.(value)) return UNKNOWN
    if (!isObject(value)) return isPattern && typeof value === 'function' ? UNKNOWN : hashPrimitive(value)
    if (--this.objectsLeft < 0) return UNKNOWN
    if (isArray(value) && !this.hasReaders) return depth === 0 ? 1 : this.ofItems(value, depth - 1)
    if (isPattern ? isMatcher(value) || isRange(value) : isAsymmetric(value)) return UNKNOWN
    if (isPlainObject(value)) return depth === 0 ? 1 : this.ofFields(value, depth - 1)
    if (isPattern && isRegExp(value)) return UNKNOWN
    return this.ofReading(value, read(value), depth)
  }

  private ofReading(value: Fields, reading: Reading, depth: number): number {
    const { shape } = reading
    const isToldByTag =
      shape === 'bytes' || ((shape === 'atom' || shape === 'set' || shape === 'map') && tagOf(value) !== 'Object')
    if (!isToldByTag && !isArray(value) && !isOrdinary(value, reading)) this.isExact = false
    if (shape === 'taught') return this.of(reading.value, depth)
    if (shape === 'atom') return hashPrimitive(reading.text)
    if (shape === 'bytes') return hashBytes(reading.items)
    if (shape === 'closed' || depth === 0) return 1
    if (shape === 'record') return this.ofRecord(value, reading, depth - 1)
    if (shape === 'map') return this.ofMembers(reading.entries, depth)
    if (shape === 'set') return this.ofMembers(reading.items, depth - 1)
    return reading.isOneShot ? 1 : this.ofItems(isArray(value) ? value : firstOf(reading.items, ITEMS), depth - 1)
  }

  private ofRecord(value: Fields, { fields, equalBy }: RecordReading, depth: number): number {
    if (equalBy) return hashPrimitive(equalBy === 'error' ? value.message : value.textContent)
    const hash = this.ofFields(fields, depth)
    const hidden = fields === value ? privateStateOf(value) : undefined
    if (hidden || isPending(value)) this.isExact = false
    if (!hidden || !isKnown(hash)) return hash
    return hash + this.ofFields(hidden, depth) + this.of(hidden[CONTENTS], depth)
  }

  private ofItems(items: readonly unknown[], depth: number): number {
    let sum = 2
    for (let index = 0; index < items.length && index < ITEMS; index++) {
      const item = items[index]
      if (item === undefined) continue
      const hash = this.of(item, depth)
      if (!isKnown(hash)) return UNKNOWN
      sum = (sum + mix(index, hash)) | 0
    }
    return sum
  }

  private ofFields(record: Fields, depth: number): number {
    let sum = 3
    for (const key of keys(record)) {
      const field = record[key]
      if (field === undefined) continue
      const hash = this.of(field, depth)
      if (!isKnown(hash)) return UNKNOWN
      sum = (sum + mix(key.length + (key.charCodeAt(0) << 8), hash)) | 0
    }
    return sum
  }

  /** Order does not count, so no part of them can stand for all. */
  private ofMembers(members: Iterable<unknown>, depth: number): number {
    let sum = 4
    let count = 0
    for (const member of members) {
      const hash = this.of(member, depth)
      if (!isKnown(hash) || ++count > MEMBERS) return UNKNOWN
      sum = (sum + mix(5, hash)) | 0
    }
    return sum
  }
}
