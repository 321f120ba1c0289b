// An index of items by a number or an instant, for patterns such as `beWithin` that give bounds for one.
import { partsOf } from '../../patterns/parts.js'
import { isAsymmetric, ownRule } from '../../patterns/recognise.js'
import { isArray, isDate, isObject, isPlainObject, orElse } from '../../values/basics.js'
import { peek } from '../../values/entries.js'
import { roughPlaceOf, spanBetween } from '../../values/order/order.js'
import { isRange } from '../../values/order/range.js'
import type { Span } from '../../verdict/rule.js'
import type { Leeway } from '../leeway.js'

const DEPTH = 3

interface Bounded extends Span {
  readonly path: readonly string[]
}

interface Sorted {
  readonly indexes: Int32Array
  readonly places: Float64Array
}

function boundsIn(pattern: unknown, path: readonly string[], leeway: Leeway): Bounded | undefined {
  const span = isRange(pattern) ? spanBetween(pattern.low, pattern.high) : ownRule(pattern)?.span
  if (span) return { low: span.low, high: span.high, path }
  const parts = path.length < DEPTH && !(leeway.order && isArray(pattern)) ? partsOf(pattern)?.keyed : undefined
  for (const key of parts ? Object.keys(parts) : []) {
    const part = parts?.[key]
    const bounded = isObject(part) && boundsIn(part, [...path, key], leeway)
    if (bounded) return bounded
  }
  return undefined
}

/** How many places are below the bound, or equal to it if `orAt`. */
function countBelow(places: Float64Array, bound: number, orAt: boolean): number {
  let low = 0
  let high = places.length
  while (low < high) {
    const middle = (low + high) >> 1
    const place = places[middle] as number
    if (place < bound || (orAt && place === bound)) low = middle + 1
    else high = middle
  }
  return low
}

export class SpanIndex {
  /** No pattern so far can match an item that is not among its candidates, testers aside. */
  isExact = true
  private readonly sorted = new Map<string, Sorted>()

  constructor(
    private readonly items: readonly unknown[],
    private readonly leeway: Leeway = {},
  ) {}

  /** Returns a view of a shared sorted list, to save memory. Undefined for a pattern with no bounds. */
  candidatesFor(pattern: unknown): Int32Array | number[] | undefined {
    const bounded = orElse(() => boundsIn(pattern, [], this.leeway), undefined)
    if (!bounded) return undefined
    const { path, low, high } = bounded
    const name = path.length === 0 ? '' : JSON.stringify(path)
    let sorted = this.sorted.get(name)
    if (!sorted) {
      sorted = this.sortBy(path)
      this.sorted.set(name, sorted)
    }
    const { indexes, places } = sorted
    const start = countBelow(places, low, false)
    const end = countBelow(places, high, true)
    // A view costs more to make than a list of one.
    return end === start + 1 ? [indexes[start] as number] : indexes.subarray(start, end)
  }

  private sortBy(path: readonly string[]): Sorted {
    const all = this.items.map((item) => orElse(() => this.placeOf(item, path), undefined))
    // Items with no number or instant are left out. They are tried only if a pattern finds nothing else.
    const indexes = [...all.keys()].filter((index) => !Number.isNaN(all[index] ?? NaN))
    if (indexes.length < all.length) this.isExact = false
    indexes.sort((one, other) => (all[one] as number) - (all[other] as number) || 0)
    return { indexes: new Int32Array(indexes), places: new Float64Array(indexes.map((index) => all[index] as number)) }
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
