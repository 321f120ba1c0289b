// How nearly a value matches a pattern, judged by the literal parts alone so that none of the user's predicates runs.
import { partsOf } from '../../patterns/parts.js'
import { isMatcher, ownRule } from '../../patterns/recognise.js'
import { isObject, isPrimitive, isRegExp, orElse, type Fields } from '../../values/basics.js'
import { peek } from '../../values/entries.js'
import { read } from '../../values/read.js'
import { privateStateOf } from '../../values/state/state.js'
import type { Outcome } from '../../verdict/opaque.js'
import { choose, explanationOf, hasExplanation } from '../../verdict/outcome.js'
import { ALIKE_TEXTS, textLikenessTo } from './text-likeness.js'

const DEPTH = 4
const FIELDS = 32
const LEAVES = 64

// With less in common than this, two values are better shown whole than field by field.
const ALIKE = 1 / 3

interface PatternLeaf {
  readonly path: readonly string[]
  readonly value: unknown
}

/** An atom's text or a taught value's contents. Any other value is returned as it is. */
function essenceOf(value: unknown): unknown {
  const reading = isObject(value) && !isMatcher(value) && !isRegExp(value) ? read(value) : undefined
  if (reading?.shape === 'taught') return essenceOf(reading.value)
  return reading?.shape === 'atom' ? reading.text : value
}

function visiblePartsOf(value: Fields): Fields | undefined {
  const parts = partsOf(value)
  return parts?.holder === 'instance' && parts.keyed === value ? { ...value, ...privateStateOf(value) } : parts?.keyed
}

/** The literal parts of a pattern, as far as they can be read. */
export function leavesOf(pattern: unknown): PatternLeaf[] {
  const leaves: PatternLeaf[] = []
  let budget = LEAVES * DEPTH
  const gather = (part: unknown, path: string[]): void => {
    if (leaves.length >= LEAVES || budget-- <= 0) return
    const value = essenceOf(ownRule(part)?.equalTo?.value ?? part)
    if (isPrimitive(value)) leaves.push({ path, value })
    const parts = isObject(value) && path.length < DEPTH ? visiblePartsOf(value) : undefined
    for (const key of parts ? Object.keys(parts).slice(0, FIELDS) : []) gather(parts?.[key], [...path, key])
  }
  orElse(() => gather(pattern, []), undefined)
  return leaves.filter((leaf) => leaf.path.length > 0)
}

/** What an item has at a path, to set beside a leaf's value. */
export function essenceAt(item: unknown, path: readonly string[]): unknown {
  try {
    let found = item
    for (const key of path) found = isObject(found) ? peek(found, key) : undefined
    return essenceOf(found)
  } catch {
    return undefined
  }
}

function shareOf(leaves: readonly PatternLeaf[], item: unknown): number {
  let equal = 0
  for (const { path, value } of leaves) if (essenceAt(item, path) === value) equal++
  return equal / leaves.length
}

/** Scores an item from 0, for nothing in common with the pattern, to 1. */
export function likenessTo(pattern: unknown): (item: unknown) => number {
  if (typeof pattern === 'string') {
    const score = textLikenessTo(pattern)
    return (item) => (typeof item === 'string' ? score(item) : 0)
  }
  const leaves = leavesOf(pattern)
  return (item) => (leaves.length === 0 ? 0 : shareOf(leaves, item))
}

/** Up to `count` of the candidates that resemble the pattern, the closest first. */
export function closest(pattern: unknown, items: readonly unknown[], candidates: Iterable<number>, count: number) {
  const best: { item: number; likeness: number }[] = []
  const score = likenessTo(pattern)
  const least = typeof pattern === 'string' ? ALIKE_TEXTS : ALIKE
  for (const item of candidates) {
    const likeness = score(items[item])
    if (likeness < least || likeness <= (best[count - 1]?.likeness ?? 0)) continue
    best.push({ item, likeness })
    best.sort((one, other) => other.likeness - one.likeness).splice(count)
  }
  return best
}

/** Whether a failure says how a value differs. A wrong-kind failure counts only if it names a part. */
export function isNearMiss(outcome: Outcome): boolean {
  if (!hasExplanation(outcome)) return false
  const doesApply = choose(outcome, { yes: false, no: true, unknown: true, wrongKind: false })
  return doesApply || !!explanationOf(outcome).findings?.some(({ path }) => path.length > 0)
}
