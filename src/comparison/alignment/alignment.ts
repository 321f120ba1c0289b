// Lines a list up with its patterns, for a message. Nothing here bears on the verdict.
import { indexItems } from '../../pairing/index/candidates.js'
import { likenessTo } from '../../pairing/near-misses/likeness.js'
import { NONE, Pairing } from '../../pairing/matching/pairing.js'
import { isObject } from '../../values/basics.js'
import { commonRun, type Fits, type Pair } from './common-run.js'

export type OpenEnd = 'start' | 'end'

export interface Lists {
  readonly patterns: readonly unknown[]
  readonly items: readonly unknown[]
  readonly fits: Fits
  /** The end at which the items may go on past the patterns. */
  readonly open?: OpenEnd | undefined
}

export type Edit =
  | { readonly kind: 'changed'; readonly pattern: number; readonly item: number }
  | { readonly kind: 'moved'; readonly pattern: number; readonly item: number }
  | { readonly kind: 'inserted'; readonly item: number }
  | { readonly kind: 'removed'; readonly pattern: number }

/** The unmatched patterns and items between two matching pairs. */
interface Gap {
  readonly patterns: readonly number[]
  readonly items: readonly number[]
}

// Bounds on the search for what has moved, and on the table that pairs the items of a gap by their likeness.
const TRIALS_FOR_MOVES = 100_000
const CELLS = 100_000

const between = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, index) => from + index)

export function byPosition({ patterns, items, fits, open }: Lists): Edit[] {
  const shift = open === 'start' ? items.length - patterns.length : 0
  const edits: Edit[] = []
  for (let pattern = 0; pattern < patterns.length; pattern++) {
    const item = pattern + shift
    if (item < 0 || item >= items.length) edits.push({ kind: 'removed', pattern })
    else if (!fits(pattern, item)) edits.push({ kind: 'changed', pattern, item })
  }
  for (let item = patterns.length; !open && item < items.length; item++) edits.push({ kind: 'inserted', item })
  return edits
}

/** The fewest edits that would make the items match, as far as a bounded search finds them. */
export function align(lists: Lists): Edit[] {
  const asTheyLie = byPosition(lists)
  if (asTheyLie.length === 0 || (asTheyLie.length === 1 && asTheyLie[0]?.kind === 'changed' && !lists.open))
    return asTheyLie
  const pairs = matchingPairs(lists)
  const gaps = gapsBetween(pairs, lists)
  const moves = lists.open ? [] : movesAmong(gaps, lists)
  const [movedPatterns, movedItems] = [
    new Set(moves.map(([pattern]) => pattern)),
    new Map(moves.map(([pattern, item]) => [item, pattern])),
  ]
  const found = gaps.flatMap((gap, index) => {
    const rest = {
      patterns: gap.patterns.filter((at) => !movedPatterns.has(at)),
      items: gap.items.filter((at) => !movedItems.has(at)),
    }
    const moved = gap.items.flatMap((item): Edit[] => {
      const pattern = movedItems.get(item)
      return pattern === undefined ? [] : [{ kind: 'moved', pattern, item }]
    })
    const isOpen = lists.open === 'start' ? index === 0 : lists.open === 'end' && index === gaps.length - 1
    return [...moved, ...editsIn(isOpen ? nextToMatches(rest, lists.open) : rest, lists)]
  })
  const edits = withoutStillMoves(found, pairs)
  const isTie = edits.length === asTheyLie.length
  return edits.length > 0 && (edits.length < asTheyLie.length || (isTie && winsTie(edits, lists))) ? edits : asTheyLie
}

/**
 * Drops the "move" of an item whose index is unchanged. The items that moved around it are listed instead, unless there
 * are more of them.
 */
function withoutStillMoves(edits: Edit[], pairs: readonly Pair[]): Edit[] {
  const real = edits.filter((edit) => edit.kind !== 'moved' || edit.pattern !== edit.item)
  const displaced = pairs.filter(([pattern, item]) => pattern !== item)
  if (real.length === edits.length || displaced.length > edits.length - real.length) return real
  const placeOf = (edit: Edit) => (edit.kind === 'removed' ? edit.pattern : edit.item)
  const moves = displaced.map(([pattern, item]): Edit => ({ kind: 'moved', pattern, item }))
  return [...real, ...moves].sort((one, other) => placeOf(one) - placeOf(other))
}

/** In a tie, a primitive reads better as "changed", and a record as "inserted" and "removed". */
function winsTie(edits: readonly Edit[], { patterns, items, open }: Lists): boolean {
  if (edits.some((edit) => edit.kind === 'moved')) return edits.every((edit) => edit.kind === 'moved')
  return (!open && patterns.length !== items.length) || items.some(isObject)
}

function matchingPairs({ patterns, items, fits, open }: Lists): Pair[] {
  const [lastPattern, lastItem] = [patterns.length - 1, items.length - 1]
  if (open === 'end') return commonRun(patterns.length, items.length, fits, true) ?? []
  if (open === 'start') {
    const backwards = commonRun(
      patterns.length,
      items.length,
      (pattern, item) => fits(lastPattern - pattern, lastItem - item),
      true,
    )
    return (backwards ?? []).map(([pattern, item]): Pair => [lastPattern - pattern, lastItem - item]).reverse()
  }
  // The matching start and end are skipped, to save the search's budget for the middle.
  const shorter = Math.min(patterns.length, items.length)
  let [head, tail] = [0, 0]
  while (head < shorter && fits(head, head)) head++
  while (head + tail < shorter && fits(lastPattern - tail, lastItem - tail)) tail++
  const middle = commonRun(patterns.length - head - tail, items.length - head - tail, (pattern, item) =>
    fits(head + pattern, head + item),
  )
  return [
    ...between(0, head).map((at): Pair => [at, at]),
    ...(middle ?? []).map(([pattern, item]): Pair => [head + pattern, head + item]),
    ...between(-tail, 0).map((at): Pair => [patterns.length + at, items.length + at]),
  ]
}

/** The first and last gaps are included even if empty. */
function gapsBetween(pairs: readonly Pair[], { patterns, items }: Lists): Gap[] {
  const gaps: Gap[] = []
  let [nextPattern, nextItem] = [0, 0]
  for (const [pattern, item] of [...pairs, [patterns.length, items.length] as const]) {
    const isEnd = gaps.length === 0 || pattern === patterns.length
    if (isEnd || pattern > nextPattern || item > nextItem)
      gaps.push({ patterns: between(nextPattern, pattern), items: between(nextItem, item) })
    nextPattern = pattern + 1
    nextItem = item + 1
  }
  return gaps
}

/** At an open end, keeps only as many items as there are patterns. */
function nextToMatches({ patterns, items }: Gap, open: OpenEnd | undefined): Gap {
  const start = open === 'start' ? Math.max(0, items.length - patterns.length) : 0
  return { patterns, items: items.slice(start, start + patterns.length) }
}

function movesAmong(gaps: readonly Gap[], lists: Lists): Pair[] {
  const patterns = gaps.flatMap((gap) => gap.patterns)
  const items = gaps.flatMap((gap) => gap.items)
  if (patterns.length === 0 || items.length === 0) return []
  const { candidates } = indexItems(
    patterns.map((at) => lists.patterns[at]),
    items.map((at) => lists.items[at]),
  )
  let trialsLeft = TRIALS_FOR_MOVES + patterns.length
  const { itemOf } = new Pairing({
    itemCount: items.length,
    // With no index, each pattern would be tried on every item.
    candidates: patterns.length * items.length > trialsLeft ? candidates.map((its) => its ?? []) : candidates,
    candidatesAreComplete: true,
    fits: (pattern, item) => trialsLeft-- > 0 && lists.fits(patterns[pattern] as number, items[item] as number),
    searched() {},
  })
  return patterns.flatMap((pattern, at): Pair[] =>
    itemOf[at] === NONE ? [] : [[pattern, items[itemOf[at] as number] as number]],
  )
}

/** Pairs as many of a gap's patterns and items as are alike, keeping their order. The rest are inserted or removed. */
function editsIn({ patterns, items }: Gap, lists: Lists): Edit[] {
  const isSmall = patterns.length * items.length <= CELLS
  const scorers = isSmall ? patterns.map((at) => likenessTo(lists.patterns[at])) : []
  // Any pair counts for a little, so that unlike items in the same place are taken as changed.
  const score = (row: number, column: number) => 0.01 + (scorers[row]?.(lists.items[items[column] as number]) ?? 0)
  const width = items.length + 1
  const best = new Float64Array(isSmall ? (patterns.length + 1) * width : 0)
  const bestFrom = (row: number, column: number) => best[row * width + column] ?? 0
  const ifPaired = (row: number, column: number) => score(row, column) + bestFrom(row + 1, column + 1)
  for (let row = scorers.length - 1; row >= 0; row--) {
    for (let column = items.length - 1; column >= 0; column--) {
      best[row * width + column] = Math.max(ifPaired(row, column), bestFrom(row + 1, column), bestFrom(row, column + 1))
    }
  }

  const edits: Edit[] = []
  let [row, column] = [0, 0]
  while (row < patterns.length || column < items.length) {
    const [pattern, item] = [patterns[row], items[column]]
    if (pattern !== undefined && item !== undefined && ifPaired(row, column) >= bestFrom(row, column)) {
      edits.push({ kind: 'changed', pattern, item })
      row++
      column++
    } else if (pattern !== undefined && (item === undefined || bestFrom(row + 1, column) >= bestFrom(row, column))) {
      edits.push({ kind: 'removed', pattern })
      row++
    } else {
      edits.push({ kind: 'inserted', item: item as number })
      column++
    }
  }
  return edits
}
