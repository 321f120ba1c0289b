// The commonest unordered comparison, in which every pattern is a literal with a twin (an equal value) among the items.
// It needs no matching, and so little code that it is quick before the engine has optimized any.
import { orElse } from '../values/basics.js'
import { Hasher, type Reach } from '../values/hasher.js'
import { shortCut } from './short-cut.js'

const END = -1

// Twins are hashed by their top level only.
const TOP: Reach = { depth: 1, items: 32, members: 1000, objects: Infinity }

function pairOff(
  patterns: readonly unknown[],
  items: readonly unknown[],
  ignoresOrder: boolean,
  twins: number[],
): void {
  const areTwins = shortCut(ignoresOrder)
  // Patterns are mostly alike, so give up if the short cut cannot even match the first one with itself.
  if (!areTwins(patterns[0], patterns[0])) return
  const hasher = new Hasher({ ...TOP, ignoresOrder }).start()
  // The free items of each hash form a chain.
  const first = new Map<number, number>()
  const next = new Int32Array(items.length)
  for (let item = items.length - 1; item >= 0; item--) {
    const hash = hasher.of(items[item])
    next[item] = first.get(hash) ?? END
    first.set(hash, item)
  }
  // Items that differ only deep down share a hash, and are better served by the index.
  let missesLeft = items.length
  for (let at = 0; at < patterns.length; at++) {
    const pattern = patterns[at]
    const hash = hasher.of(pattern)
    let previous = END
    let item = first.get(hash) ?? END
    while (item !== END && !areTwins(pattern, items[item])) {
      if (missesLeft-- === 0) return
      previous = item
      item = next[item] as number
    }
    if (item === END) return
    twins.push(item)
    if (previous === END) first.set(hash, next[item] as number)
    else next[previous] = next[item] as number
  }
}

/** The index of each pattern's twin, up to the first pattern without one. The full comparison decides the rest. */
export function findTwins(patterns: readonly unknown[], items: readonly unknown[], ignoresOrder = false): number[] {
  const twins: number[] = []
  orElse(() => pairOff(patterns, items, ignoresOrder, twins), undefined)
  return twins
}
