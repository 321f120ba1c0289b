// Hashes values, so that most unequal pairs need no comparison. Equal values always share a hash.
//
// Like `toEqual`, a hash ignores classes, key order and undefined fields. It is used by the search for twins, the
// index, `beUnique` and `change`.
import { firstOf, isArray, isPending, isPlainObject, isSet, tagOf, type Fields } from './basics.js'
import { isTaught } from './kinds/taught.js'
import { isOrdinary, read } from './read.js'
import type { Reading } from './reading.js'
import { CONTENTS, privateStateOf } from './state/state.js'

const { keys } = Object
const { imul, ceil } = Math
const { isNaN: isNotANumber } = Number

/** How much of a value is read, so that the cost is bounded whatever the value. */
export interface Reach {
  /** A list has the same hash in any order. */
  readonly ignoresOrder?: boolean | undefined
  readonly depth: number
  readonly items: number
  readonly members: number
  readonly objects: number
}

const USUAL_REACH: Reach = { depth: 6, items: 32, members: 1000, objects: 300 }

// Of a longer text, this many characters are read, evenly spread.
const CHARACTERS = 4096

/** The hash of a value that might equal anything. */
export const NO_HASH = NaN

export const isHash = (hash: number): boolean => !isNotANumber(hash)

export function mix(one: number, other: number): number {
  const mixed = imul(one ^ imul(other, 0x9e3779b1), 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

function hashLongText(text: string): number {
  let hash = text.length
  const stride = ceil(text.length / CHARACTERS)
  for (let index = 0; index < text.length; index += stride) hash = imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

/** Hashes can be compared only if they come from one hasher. */
export class Hasher {
  /**
   * True while every value so far has the same hash as any literal pattern that it matches (`NO_HASH` aside). Turns
   * false on a value whose reading goes beyond `toEqual`, since a plain copy of its fields may equal it.
   */
  isExact = true
  /** How many more objects may be read. All parts of one value share this budget. */
  objectsLeft = 0
  private isWild: ((value: unknown) => boolean) | undefined
  /** Primitives are numbered as they are met, since a Map hashes a string far faster than unoptimized code can. */
  private readonly numbers = new Map<unknown, number>()
  private readonly reach: Reach

  constructor(reach?: Partial<Reach>) {
    this.reach = { ...USUAL_REACH, ...reach }
  }

  /**
   * Resets the budget for the next value.
   *
   * @param isWild True for parts that may equal different-looking values, such as matchers.
   */
  start(isWild?: (value: unknown) => boolean): this {
    this.objectsLeft = this.reach.objects
    this.isWild = isWild
    return this
  }

  of(value: unknown, depth = this.reach.depth): number {
    if (this.isWild?.(value)) return NO_HASH
    if (typeof value !== 'object' || value === null) return this.ofPrimitive(value)
    if (depth === 0) return 1
    return --this.objectsLeft < 0 ? NO_HASH : this.ofObject(value as Fields, depth)
  }

  protected ofObject(value: Fields, depth: number): number {
    if (isPlainObject(value)) return this.ofFields(value, depth - 1)
    if (isArray(value) && !isTaught(value)) return this.ofItems(value, depth - 1)
    if (isSet(value) && !isTaught(value)) return this.ofMembers(value, depth - 1)
    const reading = read(value)
    const { shape } = reading
    const isToldByTag =
      shape === 'bytes' || ((shape === 'atom' || shape === 'set' || shape === 'map') && tagOf(value) !== 'Object')
    if (!isToldByTag && !isArray(value) && !isOrdinary(value, reading)) this.isExact = false
    // Each runner compares errors and elements in its own way, but all of them compare the text.
    if (shape === 'record' && reading.equalBy)
      return this.of(reading.equalBy === 'error' ? value.message : value.textContent, 0)
    const hash = this.ofReading(reading, depth)
    return isOrdinary(value, reading) && isHash(hash) ? hash + this.ofPrivateState(value, depth - 1) : hash
  }

  protected ofReading(reading: Reading, depth: number): number {
    switch (reading.shape) {
      case 'taught':
        return this.of(reading.value, depth)
      case 'atom':
        return this.ofPrimitive(reading.text)
      case 'bytes':
        return this.ofBytes(reading.items)
      case 'closed':
        return 1
      case 'record':
        return this.ofFields(reading.fields, depth - 1)
      case 'map':
        return this.ofMembers(reading.entries, depth)
      case 'set':
        return this.ofMembers(reading.items, depth - 1)
      case 'list':
        if (reading.isOneShot) return 1
        return this.ofItems(
          isArray(reading.items) ? reading.items : firstOf(reading.items, this.reach.items),
          depth - 1,
        )
    }
  }

  private ofPrimitive(value: unknown): number {
    if (typeof value === 'number' && value === (value | 0)) return mix(1, value)
    // The engine hashes a long text by its length alone.
    if (typeof value === 'string' && value.length > CHARACTERS) return hashLongText(value)
    const { numbers } = this
    const known = numbers.get(value)
    if (known !== undefined) return known
    const hash = mix(2, numbers.size)
    numbers.set(value, hash)
    return hash
  }

  private ofBytes(items: Uint8Array): number {
    let hash = items.length
    for (let index = 0; index < items.length; index++) hash = mix(hash, this.ofPrimitive(items[index]))
    return hash
  }

  private ofPrivateState(value: Fields, depth: number): number {
    const state = privateStateOf(value)
    if (state || isPending(value)) this.isExact = false
    return state ? this.ofFields(state, depth) + this.of(state[CONTENTS], depth) : 0
  }

  private ofItems(items: readonly unknown[], depth: number): number {
    if (this.reach.ignoresOrder) return this.ofMembers(items, depth)
    let sum = 2
    for (let index = 0; index < items.length && index < this.reach.items; index++) {
      const item = items[index]
      if (item === undefined) continue
      const hash = this.of(item, depth)
      if (!isHash(hash)) return NO_HASH
      sum = (sum + mix(index, hash)) | 0
    }
    return sum
  }

  private ofFields(record: Fields, depth: number): number {
    let sum = 3
    const names = keys(record)
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string
      const field = record[name]
      if (field === undefined) continue
      const hash = this.of(field, depth)
      if (!isHash(hash)) return NO_HASH
      sum = (sum + mix(this.ofPrimitive(name), hash)) | 0
    }
    return sum
  }

  /** Hashes every member: with no order, equal collections could give different samples. */
  private ofMembers(members: Iterable<unknown>, depth: number): number {
    let sum = 4
    let count = 0
    for (const member of members) {
      const hash = this.of(member, depth)
      if (!isHash(hash) || ++count > this.reach.members) return NO_HASH
      sum = (sum + mix(5, hash)) | 0
    }
    return sum
  }
}
