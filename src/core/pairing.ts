// A maximum matching between patterns and items, by augmenting paths. It knows both only by their indexes.
import { LIMITS, refuseOverLimit } from './limits.js'

export const NONE = -1

const UNTRIED = 0
const FITS = 1
const DOES_NOT_FIT = 2

// Up to this many items, a byte for each is cheaper than a Map of those that were tried.
const DENSE_ROW = 2048
// Once a pattern is left over the verdict is known, and further trials only improve the message.
const TRIALS_FOR_MESSAGE = 2_000_000

export interface PairingProblem {
  readonly itemCount: number
  /** For each pattern, the items to try first; undefined for all of them. */
  readonly candidates: readonly (readonly number[] | undefined)[]
  /** No pattern can fit an item outside its candidates. */
  readonly candidatesAreComplete: boolean
  /** Is asked once at most for each pair. */
  fits(pattern: number, item: number): boolean
  /** Is told when a pattern's search ends. One that is left over stays so, and has by then met every item that will. */
  searched?(pattern: number, paired: boolean): void
}

export class Pairing {
  /** For each pattern its item, or NONE. */
  readonly itemOf: Int32Array
  /** For each item its pattern, or NONE. */
  readonly patternOf: Int32Array
  /** False when the search stopped short, after it had found a pattern that cannot be paired. */
  isMaximum = true

  private readonly everyItem: readonly number[]
  private readonly firstFit: Int32Array
  private readonly answers: (Uint8Array | Map<number, number> | undefined)[]
  /** For each list of candidates, how many at its start are taken. An item that is taken stays so. */
  private readonly takenPrefix = new Map<readonly number[], number>()
  /** For each item that a search has reached, the pattern that it came from. */
  private readonly reachedFrom: Int32Array
  private unreached = new Map<readonly number[], readonly number[]>()
  private trials = 0

  constructor(private readonly problem: PairingProblem) {
    const { candidates, itemCount } = problem
    this.itemOf = new Int32Array(candidates.length).fill(NONE)
    this.firstFit = this.itemOf.slice()
    this.patternOf = new Int32Array(itemCount).fill(NONE)
    this.reachedFrom = this.patternOf.slice()
    this.answers = new Array(candidates.length)
    this.everyItem = Array.from(this.patternOf.keys())

    // The patterns with few candidates choose first, so that the others seldom have to make way.
    const patterns = Array.from(candidates.keys())
    const order = [...patterns.filter((at) => candidates[at]), ...patterns.filter((at) => !candidates[at])]
    let stopAt = Infinity
    for (const pattern of order) {
      this.isMaximum = this.trials < stopAt
      if (!this.isMaximum) break
      const paired = this.pair(pattern)
      if (!paired) stopAt = Math.min(stopAt, this.trials + TRIALS_FOR_MESSAGE)
      problem.searched?.(pattern, paired)
    }
  }

  wasTried(pattern: number, item: number): boolean {
    return this.answer(pattern, item) !== UNTRIED
  }

  private pair(pattern: number): boolean {
    const item = this.freeItemFor(pattern, this.problem.candidates[pattern] ?? this.everyItem)
    if (item === NONE) return this.augmentFrom(pattern)
    this.itemOf[pattern] = item
    this.patternOf[item] = pattern
    return true
  }

  private freeItemFor(pattern: number, items: readonly number[]): number {
    const { patternOf } = this
    let position = 0
    if (items.length > 1) {
      position = this.takenPrefix.get(items) ?? 0
      while (position < items.length && patternOf[items[position] as number] !== NONE) position++
      this.takenPrefix.set(items, position)
    }
    for (; position < items.length; position++) {
      const item = items[position] as number
      if (patternOf[item] === NONE && this.fits(pattern, item)) return item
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
    for (const pattern of queue) {
      const items = (candidatesAreComplete && candidates[pattern]) || this.everyItem
      if (items.length === 0) continue
      const free =
        pattern === start && items === (candidates[start] ?? this.everyItem) ? NONE : this.freeItemFor(pattern, items)
      if (free !== NONE) return this.shiftAlong(pattern, free, queue)
      const unreached: number[] = []
      for (const item of this.unreached.get(items) ?? items) {
        if (this.reachedFrom[item] !== NONE) continue
        if (this.patternOf[item] === NONE || !this.fits(pattern, item)) unreached.push(item)
        else {
          this.reachedFrom[item] = pattern
          queue.push(this.patternOf[item] as number)
        }
      }
      this.unreached.set(items, unreached)
    }
    return false
  }

  private shiftAlong(last: number, free: number, visited: readonly number[]): true {
    const reached = visited.slice(1).map((pattern) => this.itemOf[pattern] as number)
    for (let pattern = last, item = free; item !== NONE;) {
      const released = this.itemOf[pattern] as number
      this.itemOf[pattern] = item
      this.patternOf[item] = pattern
      item = released
      pattern = this.reachedFrom[released] ?? NONE
    }
    for (const item of reached) this.reachedFrom[item] = NONE
    this.unreached = new Map()
    return true
  }

  private answer(pattern: number, item: number): number {
    const row = this.answers[pattern]
    const answer = row === undefined ? UNTRIED : 'get' in row ? row.get(item) : row[item]
    return answer || (this.firstFit[pattern] === item ? FITS : UNTRIED)
  }

  private fits(pattern: number, item: number): boolean {
    const known = this.answer(pattern, item)
    if (known !== UNTRIED) return known === FITS
    if (++this.trials > LIMITS.pairingTrials) refuseOverLimit('pairingTrials')
    const fits = this.problem.fits(pattern, item)
    // Most patterns fit the first item that they try, and need no row.
    if (fits && this.firstFit[pattern] === NONE) this.firstFit[pattern] = item
    else this.remember(pattern, item, fits ? FITS : DOES_NOT_FIT)
    return fits
  }

  private remember(pattern: number, item: number, answer: number): void {
    const { itemCount } = this.problem
    const row = (this.answers[pattern] ??=
      itemCount <= DENSE_ROW ? new Uint8Array(itemCount) : new Map<number, number>())
    if (!('get' in row)) row[item] = answer
    else if (row.set(item, answer).size > itemCount / 64) {
      const dense = new Uint8Array(itemCount)
      for (const [tried, its] of row) dense[tried] = its
      this.answers[pattern] = dense
    }
  }
}
