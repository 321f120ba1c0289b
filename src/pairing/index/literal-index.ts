// An index of items by the literal parts of the patterns.
import { isMoreThanValue, partsOf } from '../../patterns/parts.js'
import { isAsymmetric, ownRule } from '../../patterns/recognise.js'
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
} from '../../values/basics.js'
import { peek } from '../../values/entries.js'
import { Hasher, NO_HASH, isHash, mix } from '../../values/hasher.js'
import { isTaught } from '../../values/kinds/taught.js'
import type { Leeway } from '../leeway.js'

const { keys } = Object

const DEPTH = 4
const FIELDS = 32
// Each shape costs a scan of the items, so indexing does not pay when most patterns have different shapes.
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

const mayHoldRecords = (pattern: unknown): boolean => (isArray(pattern) ? pattern.some(isObject) : !!partsOf(pattern))

export class LiteralIndex {
  private readonly lookUps = new Map<string, LookUp>()
  private readonly hasher: Hasher
  private readonly isWild: (part: unknown) => boolean

  /** @param isJudged Tells the parts that a tester rules on, which are then not taken as literal. */
  constructor(
    private readonly items: readonly unknown[],
    private readonly leeway: Leeway = {},
    private readonly isJudged?: (value: unknown) => boolean,
  ) {
    this.hasher = new Hasher({ ignoresOrder: leeway.order })
    this.isWild = isJudged ? (part) => isJudged(part) || isMoreThanValue(part) : isMoreThanValue
  }

  /** No pattern so far can match an item that is not among its candidates, testers aside. */
  get isExact(): boolean {
    return this.hasher.isExact
  }

  /** Undefined for a pattern with no literal part. Patterns with the same candidates share one array. */
  candidatesFor(pattern: unknown): readonly number[] | undefined {
    let outline: Outline | undefined
    try {
      this.hasher.start(this.isWild)
      outline = this.outline(pattern, DEPTH)
    } catch {
      // The comparison will hit the same error, and report it with its path.
    }
    if (!outline) return undefined
    const { signature, shape, hash } = outline
    if (!this.lookUps.has(signature) && this.lookUps.size < SHAPES) this.lookUps.set(signature, this.indexBy(shape))
    return this.lookUps.get(signature)?.(hash)
  }

  private outline(pattern: unknown, depth: number): Outline | undefined {
    const equal = ownRule(pattern)?.equalTo
    if (equal) return this.outline(equal.value, depth)
    const whole = this.leeway.extraKeys && mayHoldRecords(pattern) ? NO_HASH : this.hasher.of(pattern)
    if (isHash(whole)) return { shape: 'literal', signature: '', hash: whole }
    // A pattern that is too large to hash can still be indexed by its top-level fields.
    const mayDescend = depth === DEPTH || (depth > 0 && this.hasher.objectsLeft > 0)
    const parts = mayDescend && isObject(pattern) && !this.isJudged?.(pattern) ? this.keyedPartsOf(pattern) : undefined
    if (!parts || (this.leeway.order && isArray(parts))) return undefined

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

  private keyedPartsOf(pattern: Fields): Fields | undefined {
    const parts = partsOf(pattern)
    // An ORM row or a map may match a value that lacks those properties.
    if (parts?.holder === 'container' || (parts?.holder === 'instance' && parts.keyed !== pattern))
      this.hasher.isExact = false
    return parts?.keyed
  }

  /** The hash that a pattern of this shape must have in order to match the item. */
  private project(item: unknown, shape: Shape): number {
    if (shape === 'literal') return this.hasher.start(isAsymmetric).of(item)
    if (isNil(item)) return 0
    // `include({ id: 1 })` looks among the items of a list, not at its properties.
    if (isAsymmetric(item) || (!shape.ofArray && isArray(item))) return NO_HASH
    const isPlain = isPlainObject(item) || isArray(item)
    let hash = 0
    for (const [key, part] of shape.fields) {
      const isOwn = hasField(item, key)
      // The comparison may read a getter, a column or an entry differently, so this hash is only a guess.
      if (!isPlain && (!isOwn || isIterable(item) || isTaught(item))) this.hasher.isExact = false
      const field = this.project(isOwn || isPlain ? propertyOf(item, key) : peek(item, key), part)
      if (!isHash(field)) return NO_HASH
      hash = mix(hash, field)
    }
    return hash
  }

  private indexBy(shape: Shape): LookUp {
    const buckets = new Map<number, number[]>()
    const unknown: number[] = []
    for (let index = 0; index < this.items.length; index++) {
      const hash = orElse(() => this.project(this.items[index], shape), NO_HASH)
      const bucket = isHash(hash) ? buckets.get(hash) : unknown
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
