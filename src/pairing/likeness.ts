// How nearly a value matches a pattern, judged by the literal parts alone so that none of the user's predicates runs.
import { isMatcher } from '../core/recognise.js'
import { isDate, isObject, isPrimitive, isRecord, orElse } from '../values/kinds.js'
import { partsOfPattern } from './candidates.js'

const DEPTH = 4
const FIELDS = 32
const LEAVES = 64

// With less in common than this, two values are better shown whole than field by field.
const ALIKE = 1 / 3

interface Leaf {
  readonly path: readonly string[]
  readonly value: unknown
}

function leavesOf(pattern: unknown): Leaf[] {
  const leaves: Leaf[] = []
  let budget = LEAVES * DEPTH
  const gather = (value: unknown, path: string[]): void => {
    if (leaves.length >= LEAVES || budget-- <= 0) return
    if (isPrimitive(value) || isDate(value)) {
      leaves.push({ path, value })
      return
    }
    const parts = partsOfPattern(value) ?? (!isMatcher(value) && isRecord(value) ? value : undefined)
    if (!parts || path.length >= DEPTH) return
    for (const key of Object.keys(parts).slice(0, FIELDS)) gather(parts[key], [...path, key])
  }
  gather(pattern, [])
  return leaves.filter((leaf) => leaf.path.length > 0)
}

function shareOf(leaves: readonly Leaf[], item: unknown): number {
  let equal = 0
  for (const { path, value } of leaves) {
    let found = item
    for (const key of path) found = isObject(found) ? found[key] : undefined
    if (found === value || (isObject(value) && isDate(found) && +found === +value)) equal++
  }
  return equal / leaves.length
}

/** Up to `count` of the candidates that resemble the pattern, the closest first. */
export function closest(pattern: unknown, items: readonly unknown[], candidates: Iterable<number>, count: number) {
  const best: { item: number; likeness: number }[] = []
  const leaves = leavesOf(pattern)
  if (leaves.length === 0) return best
  for (const item of candidates) {
    const likeness = orElse(() => shareOf(leaves, items[item]), 0)
    if (likeness < ALIKE || likeness <= (best[count - 1]?.likeness ?? 0)) continue
    best.push({ item, likeness })
    best.sort((one, other) => other.likeness - one.likeness).splice(count)
  }
  return best
}
