import { hashBytes, hashPrimitive, mix } from '../values/hashing.js'
import { Copy } from './snapshot.js'

const DEPTH = 6

export const identityOf = (value: unknown): unknown => (value instanceof Copy ? value.source : value)

/** Hashes of copies, by which the items of two collections are paired before they are compared. */
export class Looks {
  private readonly hashes = Array.from({ length: DEPTH + 1 }, () => new Map<Copy, number>())

  areSame(before: unknown, after: unknown): boolean {
    return Object.is(identityOf(before), identityOf(after)) || this.hash(before) === this.hash(after)
  }

  hash(copy: unknown, depth = DEPTH): number {
    if (!(copy instanceof Copy)) return hashPrimitive(copy)
    if (depth === 0) return 0
    const known = this.hashes[depth]?.get(copy)
    if (known !== undefined) return known
    let sum = copy.bytes ? hashBytes(copy.bytes) : 0
    for (let index = 0; index < copy.keys.length || index < copy.values.length; index++) {
      if (copy.shape === 'record' && copy.values[index] === undefined) continue
      const key = copy.shape === 'list' ? index : this.hash(copy.keys[index], depth - 1)
      sum = (sum + mix(key, this.hash(copy.values[index], depth - 1))) | 0
    }
    this.hashes[depth]?.set(copy, sum)
    return sum
  }

  /** For each entry of `before`, that of `after` with the same key, or failing that one that looks the same. */
  pairEntries(before: Copy, after: Copy): Map<number, number> {
    const partnerOf = new Map<number, number>()
    const unpaired = new Set(after.keys.keys())
    const byIdentity = (copy: Copy, index: number) => identityOf(copy.keys[index])
    const byLooks = (copy: Copy, index: number) =>
      copy.keys[index] instanceof Copy ? mix(this.hash(copy.keys[index]), this.hash(copy.values[index])) : Symbol()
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
