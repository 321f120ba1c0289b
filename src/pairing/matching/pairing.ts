// A maximum matching between patterns and items, by augmenting paths. It knows both only by their indexes.
import type { Candidates } from '../index/candidates.js'
import { Trials } from './trials.js'

export const NONE = -1

// Once a pattern is left over the verdict is known, and further trials only improve the message.
const TRIALS_FOR_MESSAGE = 2_000_000
// The budget for searches that find nothing: this many trials per item, plus `VAIN_TRIALS`.
const VAIN_TRIALS_PER_ITEM = 20
const VAIN_TRIALS = 20_000

export interface PairingProblem {
  readonly itemCount: number
  /** For each pattern, the items to try first; undefined for all of them. */
  readonly candidates: readonly (Candidates | undefined)[]
  /** No pattern can fit an item outside its candidates. */
  readonly candidatesAreComplete: boolean
  /** Called at most once for each pair. */
  readonly fits: (pattern: number, item: number) => boolean
  /** Called when a pattern's search ends. An unpaired pattern stays unpaired, and is tried on no further item. */
  readonly searched: (pattern: number, paired: boolean) => void
}

/** An item that is taken stays taken, though it may pass from one pattern to another. */
export class Pairing {
  /** For each pattern its item, or NONE. */
  readonly itemOf: Int32Array
  /** For each item its pattern, or NONE. */
  readonly patternOf: Int32Array
  readonly trials: Trials
  /** False when the search stopped short, after it had found a pattern that cannot be paired. */
  isMaximum = true

  private readonly everyItem: number[] = []
  /** A linked list of the items that may be free. Its head and end are the entry after the last item. */
  private readonly nextFree: Int32Array
  /** For each list of candidates, how many at its start are taken. */
  private readonly takenPrefix = new Map<Candidates, number>()
  /** For each item that a search has reached, the pattern that it came from. */
  private readonly reachedFrom: Int32Array
  private unreached = new Map<Candidates, Candidates>()

  constructor(private readonly problem: PairingProblem) {
    const { candidates, itemCount } = problem
    this.itemOf = new Int32Array(candidates.length).fill(NONE)
    this.patternOf = new Int32Array(itemCount).fill(NONE)
    this.reachedFrom = this.patternOf.slice()
    this.trials = new Trials(candidates.length, itemCount, problem.fits)
    this.nextFree = new Int32Array(itemCount + 1)
    for (let item = 0; item < itemCount; item++) {
      this.everyItem.push(item)
      this.nextFree[item] = item + 1
    }

    this.pairAll()
  }

  private pairAll(): void {
    const { candidates, itemCount } = this.problem
    const { trials } = this
    let stopAt = Infinity
    let vainTrialsLeft = VAIN_TRIALS + VAIN_TRIALS_PER_ITEM * itemCount
    // Patterns with candidates go first, so that pairs seldom have to be reassigned.
    for (const isIndexed of [true, false]) {
      for (let pattern = 0; pattern < candidates.length; pattern++) {
        if (!!candidates[pattern] !== isIndexed) continue
        const before = trials.count
        if (before >= stopAt || vainTrialsLeft < 0) this.pairIfCheap(pattern)
        else if (!this.pair(pattern)) {
          stopAt = Math.min(stopAt, trials.count + TRIALS_FOR_MESSAGE)
          vainTrialsLeft -= trials.count - before
        }
      }
    }
  }

  /** Used once the verdict is known and the budget for the message is spent. */
  private pairIfCheap(pattern: number): void {
    const candidates = this.problem.candidates[pattern]
    const item = candidates && candidates.length <= VAIN_TRIALS_PER_ITEM ? this.freeItemFor(pattern, candidates) : NONE
    if (item === NONE) this.isMaximum = false
    else this.shiftAlong(pattern, item)
    this.problem.searched(pattern, item !== NONE)
  }

  private pair(pattern: number): boolean {
    const candidates = this.problem.candidates[pattern]
    const item = candidates ? this.freeItemFor(pattern, candidates) : this.scanFor(pattern)
    if (item !== NONE) this.shiftAlong(pattern, item)
    const paired = item !== NONE || this.augmentFrom(pattern)
    this.problem.searched(pattern, paired)
    return paired
  }

  /** The first search for a pattern without candidates. This is the hot loop when patterns cannot be indexed. */
  private scanFor(pattern: number): number {
    const { nextFree, patternOf } = this
    const { fits, itemCount } = this.problem
    let trials = 0
    let previous = itemCount
    let item = nextFree[previous] as number
    for (; item < itemCount; item = nextFree[item] as number) {
      if (patternOf[item] !== NONE) nextFree[previous] = nextFree[item] as number
      else {
        trials++
        if (fits(pattern, item)) break
        previous = item
      }
    }
    this.trials.noteScan(pattern, item, trials)
    return item < itemCount ? item : NONE
  }

  private freeItemFor(pattern: number, items: Candidates): number {
    const { patternOf } = this
    let position = 0
    if (items.length > 1) {
      position = this.takenPrefix.get(items) ?? 0
      while (position < items.length && patternOf[items[position] as number] !== NONE) position++
      this.takenPrefix.set(items, position)
    }
    for (; position < items.length; position++) {
      const item = items[position] as number
      if (patternOf[item] === NONE && this.trials.fits(pattern, item)) return item
    }
    return NONE
  }

  /**
   * Looks, breadth first, for a chain of patterns that can each move on to another item. The items that a failed
   * search reached can never be on such a chain, so they stay marked and no later search visits them.
   */
  private augmentFrom(start: number): boolean {
    const { candidates, candidatesAreComplete } = this.problem
    const queue = [start]
    const reached: number[] = []
    for (const pattern of queue) {
      const items = (candidatesAreComplete && candidates[pattern]) || this.everyItem
      const hasTriedFreeItems = pattern === start && items === (candidates[start] ?? this.everyItem)
      const free = hasTriedFreeItems ? NONE : this.freeItemFor(pattern, items)
      if (free !== NONE) {
        this.shiftAlong(pattern, free)
        for (const item of reached) this.reachedFrom[item] = NONE
        this.unreached = new Map()
        return true
      }
      const unreached: number[] = []
      for (const item of this.unreached.get(items) ?? items) {
        if (this.reachedFrom[item] !== NONE) continue
        if (this.patternOf[item] === NONE || !this.trials.fits(pattern, item)) unreached.push(item)
        else {
          this.reachedFrom[item] = pattern
          reached.push(item)
          queue.push(this.patternOf[item] as number)
        }
      }
      this.unreached.set(items, unreached)
    }
    return false
  }

  /** The last pattern of a chain takes the free item, and each before it takes the item that is thus released. */
  private shiftAlong(last: number, free: number): void {
    this.trials.noteTaken(free)
    for (let pattern = last, item = free; ;) {
      const released = this.itemOf[pattern] as number
      this.itemOf[pattern] = item
      this.patternOf[item] = pattern
      if (released === NONE) return
      item = released
      pattern = this.reachedFrom[released] as number
    }
  }
}
