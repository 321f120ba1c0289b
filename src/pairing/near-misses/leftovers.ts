// Explains what an unordered comparison left over. Nothing here bears on the verdict.
import { SHOWN } from '../../usage/limits.js'
import { isMoreThanValue } from '../../patterns/parts.js'
import { Hasher, NO_HASH } from '../../values/hasher.js'
import { orElse } from '../../values/basics.js'
import type { Finding } from '../../verdict/explanation.js'
import { findCounterparts } from './counterparts.js'

export interface Leftovers {
  readonly patterns: readonly unknown[]
  readonly items: readonly unknown[]
  /** False for a Set or a Map, where an item's index means nothing to the user. */
  readonly isOrdered: boolean
  /** The indexes of the patterns, and of the items, that were not paired. */
  readonly missing: readonly number[]
  readonly extra: readonly number[]
  /** For two values with no matcher in them. */
  areEqual(one: unknown, other: unknown): boolean
  /** How an item differs from a pattern, when that can be had without running the user's code again. */
  differences(pattern: number, item: number): Finding | undefined
}

/** Pairs each leftover pattern with the most similar item, as indexes. */
function counterparts({ patterns, items, missing, extra, differences }: Leftovers) {
  const [pairedPatterns, pairedItems] = [new Set<number>(), new Set<number>()]
  const pairs: { pattern: number; item: number; finding: Finding }[] = []
  for (const { pattern, item } of findCounterparts(patterns, items, missing, extra)) {
    const finding = pairedPatterns.has(pattern) || pairedItems.has(item) ? undefined : differences(pattern, item)
    if (!finding) continue
    pairs.push({ pattern, item, finding })
    pairedPatterns.add(pattern)
    pairedItems.add(item)
  }
  return pairs.sort((one, other) => one.item - other.item)
}

/** The first few distinct values with how often each occurs, and how many other values there are. */
function tally(values: readonly unknown[], indexes: readonly number[], areEqual: Leftovers['areEqual']) {
  const groups: { index: number; hash: number; times: number }[] = []
  const hasher = new Hasher()
  let others = 0
  for (const index of indexes) {
    const value = values[index]
    const hash = orElse(() => hasher.start(isMoreThanValue).of(value), NO_HASH)
    const group = groups.find(
      (its) => Object.is(values[its.index], value) || (its.hash === hash && areEqual(values[its.index], value)),
    )
    if (group) group.times++
    else if (groups.length < SHOWN) groups.push({ index, hash, times: 1 })
    else others++
  }
  return { groups, others }
}

/** Gives the index of a paired item that is equal to an extra one. */
function originals({ items, extra: unpaired, areEqual }: Leftovers): (extra: number) => number | undefined {
  const hasher = new Hasher({ depth: 2 })
  const hashOf = (item: unknown) => orElse(() => hasher.start(isMoreThanValue).of(item), NO_HASH)
  const hashesOfPaired = () => {
    const extras = new Set(unpaired)
    return items.map((item, index) => (extras.has(index) ? NO_HASH : hashOf(item)))
  }
  let hashes: number[] | undefined
  return (extra) => {
    hashes ??= hashesOfPaired()
    const hash = hashOf(items[extra])
    const alike = [...hashes.keys()].filter((index) => hashes?.[index] === hash)
    return alike.slice(0, SHOWN).find((index) => areEqual(items[index], items[extra]))
  }
}

export function explainLeftovers(leftovers: Leftovers): { findings: Finding[]; more: number } {
  const { patterns, items, areEqual } = leftovers
  const pairs = counterparts(leftovers)
  const original = originals(leftovers)
  const [pairedPatterns, pairedItems] = [
    new Set(pairs.map((pair) => pair.pattern)),
    new Set(pairs.map((pair) => pair.item)),
  ]
  const missing = tally(
    patterns,
    leftovers.missing.filter((index) => !pairedPatterns.has(index)),
    areEqual,
  )
  const extra = tally(
    items,
    leftovers.extra.filter((index) => !pairedItems.has(index)),
    areEqual,
  )

  // Many missing items must not crowd out the extra ones, which are as often the clue.
  const room = Math.max(SHOWN - pairs.length, 4)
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
        repeats: original(index),
        times,
      })),
    ],
    more: hidden.reduce((sum, group) => sum + group.times, missing.others + extra.others),
  }
}
