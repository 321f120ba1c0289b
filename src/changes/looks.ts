import { Hasher, mix, type Reach } from '../values/hasher.js'
import type { Fields } from '../values/basics.js'
import type { Reading } from '../values/reading.js'
import { Copy } from './snapshot.js'

// Members are paired by hash alone, so only the depth is limited.
const WHOLE: Reach = { depth: 6, items: Infinity, members: Infinity, objects: Infinity }

export const identityOf = (value: unknown): unknown => (value instanceof Copy ? value.source : value)

function readingOf({ shape, keys, values, bytes }: Copy): Reading {
  if (bytes) return { shape: 'bytes', items: bytes }
  if (shape === 'set') return { shape, items: keys }
  if (shape !== 'record' && shape !== 'map') return { shape: 'list', items: values }
  const entries = keys.map((key, index) => [key, values[index]] as const)
  // As in equality, a field that is undefined is as good as absent.
  return {
    shape: 'map',
    entries: entries.filter(([, value]) => shape === 'map' || value !== undefined),
    valuesAt: () => [],
  }
}

/** Hashes of copies, by which the items of two collections are paired before they are compared. */
export class Looks extends Hasher {
  private readonly hashes = Array.from({ length: WHOLE.depth + 1 }, () => new Map<Copy, number>())

  constructor() {
    super(WHOLE)
    this.start()
  }

  areSame(before: unknown, after: unknown): boolean {
    return Object.is(identityOf(before), identityOf(after)) || this.of(before) === this.of(after)
  }

  protected override ofObject(value: Fields, depth: number): number {
    if (!(value instanceof Copy)) return super.ofObject(value, depth)
    const hash = this.hashes[depth]?.get(value) ?? this.ofReading(readingOf(value), depth)
    this.hashes[depth]?.set(value, hash)
    return hash
  }

  /** Pairs the entries of `before` and `after` by identical key, or failing that by hash. */
  pairEntries(before: Copy, after: Copy): Map<number, number> {
    const partnerOf = new Map<number, number>()
    const unpaired = new Set(after.keys.keys())
    const byIdentity = (copy: Copy, index: number) => identityOf(copy.keys[index])
    const byLooks = (copy: Copy, index: number) =>
      copy.keys[index] instanceof Copy ? mix(this.of(copy.keys[index]), this.of(copy.values[index])) : Symbol()
    for (const label of [byIdentity, byLooks]) {
      const waiting = new Map<unknown, number[]>()
      for (const index of [...unpaired].reverse()) {
        const its = label(after, index)
        const others = waiting.get(its)
        if (others) others.push(index)
        else waiting.set(its, [index])
      }
      for (const index of before.keys.keys()) {
        const partner = partnerOf.has(index) ? undefined : waiting.get(label(before, index))?.pop()
        if (partner !== undefined && unpaired.delete(partner)) partnerOf.set(index, partner)
      }
    }
    return partnerOf
  }
}
