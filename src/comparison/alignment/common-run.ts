// The longest run of patterns and items that match in order, by Myers' algorithm.
export type Fits = (pattern: number, item: number) => boolean

export type Pair = readonly [pattern: number, item: number]

/** A path through the edit graph, as far as it has come. */
interface Trail {
  readonly pattern: number
  readonly item: number
  /** How many pairs matched just before this point. */
  readonly run: number
  readonly previous: Trail | undefined
}

// The search is quadratic in the number of edits, so it stops after this many trials.
const TRIALS = 100_000

function pairsOf(last: Trail): Pair[] {
  const pairs: Pair[] = []
  for (let trail: Trail | undefined = last; trail; trail = trail.previous) {
    for (let back = 1; back <= trail.run; back++) pairs.push([trail.pattern - back, trail.item - back])
  }
  return pairs.reverse()
}

/** Undefined if the two differ too much. With `openEnd`, the items after the last pattern do not count. */
export function commonRun(patterns: number, items: number, fits: Fits, openEnd = false): Pair[] | undefined {
  let trialsLeft = TRIALS + 2 * patterns
  const slide = (pattern: number, item: number, previous?: Trail): Trail => {
    let run = 0
    while (pattern + run < patterns && item + run < items && fits(pattern + run, item + run)) run++
    trialsLeft -= run + 1
    return { pattern: pattern + run, item: item + run, run, previous }
  }
  const isDone = (trail: Trail | undefined) => trail?.pattern === patterns && (openEnd || trail.item === items)

  // One trail for each diagonal that this many edits can reach.
  let trails: (Trail | undefined)[] = [slide(0, 0)]
  while (trialsLeft > 0) {
    const done = trails.find(isDone)
    if (done) return pairsOf(done)
    const earlier = trails
    trails = Array.from({ length: earlier.length + 1 }, (_, diagonal) => {
      const [byRemoving, byInserting] = [earlier[diagonal - 1], earlier[diagonal]]
      const canRemove = byRemoving && byRemoving.pattern < patterns
      const canInsert = byInserting && byInserting.item < items
      if (canInsert && (!canRemove || byInserting.pattern > byRemoving.pattern))
        return slide(byInserting.pattern, byInserting.item + 1, byInserting)
      return canRemove ? slide(byRemoving.pattern + 1, byRemoving.item, byRemoving) : undefined
    })
    trialsLeft -= trails.length
  }
  return undefined
}
