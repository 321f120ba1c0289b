// Explains what an unordered comparison left over. Nothing here bears on the verdict.
import { hostIfAny } from '../core/host.js'
import { SHOWN } from '../core/limits.js'
import type { Finding } from '../core/outcome.js'
import { isLiteral } from '../core/scan.js'
import { isObject, orElse } from '../values/kinds.js'
import { UNKNOWN, fingerprint, freshBudget } from './fingerprint.js'
import { closest } from './likeness.js'

export interface Leftovers {
  readonly patterns: readonly unknown[]
  readonly items: readonly unknown[]
  /** An item's index means something to the user, as it does not in a Set or a Map. */
  readonly isOrdered: boolean
  /** The indexes of the patterns, and of the items, that were not paired. */
  readonly missing: readonly number[]
  readonly extra: readonly number[]
  /** How an item differs from a pattern, when that can be had without running the user's code again. */
  differences(pattern: number, item: number): Finding | undefined
}

/** Each leftover pattern beside the item most like it, by the index of each. */
function counterparts({ patterns, items, missing, extra, differences }: Leftovers) {
  const near = missing
    .slice(0, SHOWN)
    .flatMap((pattern) => closest(patterns[pattern], items, extra, SHOWN).map((match) => ({ pattern, ...match })))
    .sort((one, other) => other.likeness - one.likeness)
  const [pattern = 0, item = 0] = [missing[0], extra[0]]
  // A last pattern made of matchers has no literal part to judge by, but only one item that it can have meant.
  if (missing.length === 1 && extra.length === 1 && isObject(items[item]) && !isLiteral(patterns[pattern])) {
    near.push({ pattern, item, likeness: 0 })
  }

  const pairs: { pattern: number; item: number; finding: Finding }[] = []
  for (const { pattern, item } of near) {
    if (pairs.some((pair) => pair.pattern === pattern || pair.item === item)) continue
    const finding = differences(pattern, item)
    if (finding) pairs.push({ pattern, item, finding })
  }
  return pairs.sort((one, other) => one.item - other.item)
}

/** The first few distinct values with how often each occurs, and how many other values there are. */
function tally(values: readonly unknown[], indexes: readonly number[]) {
  const groups: { index: number; hash: number; times: number }[] = []
  let others = 0
  for (const index of indexes) {
    const value = values[index]
    const hash = orElse(() => fingerprint(value, true, freshBudget()), UNKNOWN)
    const group = groups.find(
      (its) =>
        Object.is(values[its.index], value) || (its.hash === hash && hostIfAny()?.equals(values[its.index], value)),
    )
    if (group) group.times++
    else if (groups.length < SHOWN) groups.push({ index, hash, times: 1 })
    else others++
  }
  return { groups, others }
}

export function explainLeftovers(leftovers: Leftovers): { findings: Finding[]; more: number } {
  const { patterns, items } = leftovers
  const pairs = counterparts(leftovers)
  const [pairedPatterns, pairedItems] = [
    new Set(pairs.map((pair) => pair.pattern)),
    new Set(pairs.map((pair) => pair.item)),
  ]
  const missing = tally(
    patterns,
    leftovers.missing.filter((index) => !pairedPatterns.has(index)),
  )
  const extra = tally(
    items,
    leftovers.extra.filter((index) => !pairedItems.has(index)),
  )

  // Many missing items must not crowd out the extra ones, which are as often the clue.
  const room = SHOWN - pairs.length
  const shownMissing = missing.groups.slice(0, Math.max(Math.ceil(room / 2), room - extra.groups.length))
  const shownExtra = extra.groups.slice(0, room - shownMissing.length)
  const hidden = [...missing.groups.slice(shownMissing.length), ...extra.groups.slice(shownExtra.length)]
  return {
    findings: [
      ...pairs.map((pair) => pair.finding),
      ...shownMissing.map(({ index, times }): Finding => ({
        kind: 'missing',
        path: [],
        expected: patterns[index],
        times,
      })),
      ...shownExtra.map(({ index, times }): Finding => ({
        kind: 'extra',
        path: [],
        actual: items[index],
        index: leftovers.isOrdered ? index : undefined,
        times,
      })),
    ],
    more: hidden.reduce((sum, group) => sum + group.times, missing.others + extra.others),
  }
}
