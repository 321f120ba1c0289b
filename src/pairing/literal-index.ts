// An index of items by the literal parts of the patterns.
import { isAsymmetric, isMatcher } from '../core/recognise.js'
import { peek } from '../values/entries.js'
import { mix } from '../values/hashing.js'
import {
  hasField,
  isArray,
  isIterable,
  isNil,
  isObject,
  isPlainObject,
  orElse,
  propertyOf,
  type Fields,
} from '../values/kinds.js'
import { isRange } from '../values/range.js'
import { isOrdinary, read } from '../values/read.js'
import { hasReaders } from '../values/taught.js'
import { Fingerprinter, UNKNOWN, isKnown } from './fingerprint.js'
import { partsOfPattern } from './parts.js'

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

type LookUp = (hash: number) => readonly number[]

export class LiteralIndex {
  private readonly lookUps = new Map<string, LookUp>()
  private readonly ofPatterns: Fingerprinter
  private readonly ofItems = new Fingerprinter('items')

  /** @param isJudged Tells the parts that a tester rules on, which are then not taken as literal. */
  constructor(
    private readonly items: readonly unknown[],
    isJudged?: (value: unknown) => boolean,
  ) {
    this.ofPatterns = new Fingerprinter('patterns', isJudged)
  }

  /** No pattern so far can match an item that is not among its candidates, testers aside. */
  get isExact(): boolean {
    return this.ofPatterns.isExact && this.ofItems.isExact
  }

  /** Undefined for a pattern with no literal part. Patterns with the same candidates share one array. */
  candidatesFor(pattern: unknown): readonly number[] | undefined {
    let outline: Outline | undefined
    try {
      this.ofPatterns.reset()
      outline = this.outline(pattern, DEPTH)
    } catch {
      // The comparison will meet the same fault, and report it with its path.
    }
    if (!outline) return undefined
    const { signature, shape, hash } = outline
    if (!this.lookUps.has(signature) && this.lookUps.size < SHAPES) this.lookUps.set(signature, this.indexBy(shape))
    return this.lookUps.get(signature)?.(hash)
  }

  private outline(pattern: unknown, depth: number): Outline | undefined {
    const whole = this.ofPatterns.of(pattern)
    if (isKnown(whole)) return { shape: 'literal', signature: '', hash: whole }
    // Of a pattern that is too large, the fields at its top are still worth having.
    const mayDescend = depth === DEPTH || (depth > 0 && this.ofPatterns.objectsLeft > 0)
    const parts =
      mayDescend && isObject(pattern) && !this.ofPatterns.isJudged?.(pattern) ? this.partsOf(pattern) : undefined
    if (!parts) return undefined

    const fields: [string, Shape][] = []
    let signature = isArray(parts) ? '[' : '{'
    let hash = 0
    for (const key of keys(parts).slice(0, FIELDS)) {
      const part = this.outline(parts[key], depth - 1)
      if (!part) continue
      fields.push([key, part.shape])
      signature += `${key.length}:${key}${part.signature}`
      hash = mix(hash, part.hash)
    }
    if (fields.length === 0) return undefined
    return { shape: { ofArray: isArray(parts), fields }, signature: `${signature}}`, hash }
  }

  private partsOf(pattern: Fields): Fields | undefined {
    const parts = partsOfPattern(pattern)
    if (parts || isMatcher(pattern) || isRange(pattern)) return parts
    const reading = read(pattern)
    if (reading.shape !== 'record' || reading.equalBy) return undefined
    if (!isOrdinary(pattern, reading)) this.ofPatterns.isExact = false
    return reading.fields
  }

  /** The hash that a pattern of this shape must have in order to match the item. */
  private project(item: unknown, shape: Shape): number {
    if (shape === 'literal') return this.ofItems.reset().of(item)
    if (isNil(item)) return 0
    // `include({ id: 1 })` looks among the items of a list, not at its properties.
    if (isAsymmetric(item) || (!shape.ofArray && isArray(item))) return UNKNOWN
    const isPlain = isPlainObject(item) || isArray(item)
    let hash = 0
    for (const [key, part] of shape.fields) {
      const isOwn = hasField(item, key)
      // A getter, a column or an entry is only a good guess at what the pattern will be given.
      if (!isPlain && (!isOwn || isIterable(item) || hasReaders())) this.ofItems.isExact = false
      const field = this.project(isOwn || isPlain ? propertyOf(item, key) : peek(item, key), part)
      if (!isKnown(field)) return UNKNOWN
      hash = mix(hash, field)
    }
    return hash
  }

  private indexBy(shape: Shape): LookUp {
    const buckets = new Map<number, number[]>()
    const unknown: number[] = []
    for (let index = 0; index < this.items.length; index++) {
      const hash = orElse(() => this.project(this.items[index], shape), UNKNOWN)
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
}
