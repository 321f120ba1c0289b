// Finds, for the patterns that were left over, the leftover items that they most likely meant.
import { SHOWN } from '../../usage/limits.js'
import { isLiteral } from '../../patterns/scan.js'
import { isObject } from '../../values/basics.js'
import { closest, essenceAt, leavesOf } from './likeness.js'

export interface Counterpart {
  readonly pattern: number
  readonly item: number
  readonly likeness: number
}

// Up to this many items, the first few patterns are scored against them all.
const SCORED = 1000
// After the first few, a pattern is scored only if one item alone shares a value with it. At most this many are tried.
const PATTERNS = 5000

/** The leftover items by the value that each has at a path. */
class ByValue {
  private readonly paths = new Map<string, Map<unknown, number[]>>()

  constructor(
    private readonly items: readonly unknown[],
    private readonly extra: readonly number[],
  ) {}

  /** The items that share the pattern's rarest value with it. */
  sharingMost(pattern: unknown): readonly number[] {
    let rarest: readonly number[] = []
    for (const { path, value } of leavesOf(pattern)) {
      const sharing = this.at(path).get(value)
      if (sharing && (rarest.length === 0 || sharing.length < rarest.length)) rarest = sharing
      if (rarest.length === 1) break
    }
    return rarest
  }

  private at(path: readonly string[]): Map<unknown, number[]> {
    const name = path.join('.')
    let byValue = this.paths.get(name)
    if (byValue) return byValue
    byValue = new Map()
    for (const item of this.extra) {
      const value = essenceAt(this.items[item], path)
      const others = byValue.get(value)
      if (others) others.push(item)
      else byValue.set(value, [item])
    }
    this.paths.set(name, byValue)
    return byValue
  }
}

/** The likeliest first. A pattern or an item may be in several. */
export function findCounterparts(
  patterns: readonly unknown[],
  items: readonly unknown[],
  missing: readonly number[],
  extra: readonly number[],
): Counterpart[] {
  const byValue = new ByValue(items, extra)
  const found: Counterpart[] = []
  let unkeyed = 0
  for (const [turn, pattern] of missing.slice(0, PATTERNS).entries()) {
    const value = patterns[pattern]
    const isScoredOnAll = turn < SHOWN && (extra.length <= SCORED || typeof value === 'string')
    const candidates = isScoredOnAll ? extra : byValue.sharingMost(value)
    if (turn < SHOWN || candidates.length === 1) {
      found.push(
        ...closest(value, items, candidates.slice(0, 10 * SCORED), SHOWN).map((match) => ({ pattern, ...match })),
      )
    } else if (++unkeyed > SHOWN) break
  }
  const [pattern = 0, item = 0] = [missing[0], extra[0]]
  // A sole leftover pattern with matchers may have no literal part to score, but must mean the sole leftover item.
  if (missing.length === 1 && extra.length === 1 && isObject(items[item]) && !isLiteral(patterns[pattern])) {
    found.push({ pattern, item, likeness: 0 })
  }
  return found.sort((one, other) => other.likeness - one.likeness)
}
