// An index of items by a number or an instant, for patterns such as `beWithin` that give bounds for one.
import { isAsymmetric, ownRule } from '../core/recognise.js'
import type { Span } from '../core/rule.js'
import { peek } from '../values/entries.js'
import { isDate, isObject, isPlainObject, orElse } from '../values/kinds.js'
import { roughPlaceOf, spanBetween } from '../values/order.js'
import { isRange } from '../values/range.js'
import { partsOfPattern } from './parts.js'

const DEPTH = 3

interface Bounded extends Span {
  readonly path: readonly string[]
}

interface Sorted {
  readonly indexes: Int32Array
  readonly places: Float64Array
}

function boundsIn(pattern: unknown, path: readonly string[]): Bounded | undefined {
  const span = isRange(pattern) ? spanBetween(pattern.low, pattern.high) : ownRule(pattern)?.span
  if (span) return { ...span, path }
  const parts = path.length < DEPTH ? partsOfPattern(pattern) : undefined
  for (const key of parts ? Object.keys(parts) : []) {
    const part = parts?.[key]
    const bounded = isObject(part) && boundsIn(part, [...path, key])
    if (bounded) return bounded
  }
  return undefined
}

/** How many of the places come before the first that `isPast` holds for. */
function countUntil(places: Float64Array, isPast: (place: number) => boolean): number {
  let [low, high] = [0, places.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (isPast(places[middle] as number)) high = middle
    else low = middle + 1
  }
  return low
}

export class SpanIndex {
  /** No pattern so far can match an item that is not among its candidates, testers aside. */
  isExact = true
  private readonly sorted = new Map<string, Sorted>()

  constructor(private readonly items: readonly unknown[]) {}

  /** A view of one sorted list, so that wide bounds cost no memory. Undefined for a pattern with no bounds. */
  candidatesFor(pattern: unknown): Int32Array | undefined {
    const bounded = orElse(() => boundsIn(pattern, []), undefined)
    if (!bounded) return undefined
    const { path, low, high } = bounded
    const name = JSON.stringify(path)
    const sorted = this.sorted.get(name) ?? this.sortBy(path)
    this.sorted.set(name, sorted)
    const { indexes, places } = sorted
    return indexes.subarray(
      countUntil(places, (place) => place >= low),
      countUntil(places, (place) => place > high),
    )
  }

  private sortBy(path: readonly string[]): Sorted {
    const all = this.items.map((item) => orElse(() => this.placeOf(item, path), undefined))
    // Whatever has no place is left out, and is tried only if a pattern finds nothing else.
    const indexes = Int32Array.from(all.keys()).filter((index) => !Number.isNaN(all[index] ?? NaN))
    if (indexes.length < all.length) this.isExact = false
    indexes.sort((one, other) => (all[one] as number) - (all[other] as number) || 0)
    return { indexes, places: Float64Array.from(indexes, (index) => all[index] as number) }
  }

  private placeOf(item: unknown, path: readonly string[]): number | undefined {
    let part = item
    for (const key of path) {
      if (!isPlainObject(part) || isAsymmetric(part)) this.isExact = false
      part = peek(part, key)
    }
    if (typeof part !== 'number' && !isDate(part)) this.isExact = false
    return roughPlaceOf(part)
  }
}
