// Which patterns have been tried on which items, so that none is tried twice.
import { LIMITS, refuseOverLimit } from '../../usage/limits.js'

const UNTRIED = 0
const FITS = 1
const DOES_NOT_FIT = 2

// Up to this many items, a byte for each is cheaper than a Map of those that were tried.
const DENSE_ROW = 2048

export class Trials {
  count = 0

  /** Most patterns fit the first item that they try, and need no row. */
  private readonly firstFit: Int32Array
  private readonly rows: (Uint8Array | Map<number, number> | undefined)[]
  /** A scan tries every free item up to the one that fits, so it is enough to know when it ran and where it ended. */
  private readonly scanEnd: Int32Array
  private readonly takenBeforeScan: Int32Array
  /** For each item, how many items were taken before it. */
  private readonly takenAs: Int32Array
  private taken = 0

  constructor(
    patternCount: number,
    private readonly itemCount: number,
    private readonly test: (pattern: number, item: number) => boolean,
  ) {
    this.firstFit = new Int32Array(patternCount).fill(-1)
    this.scanEnd = this.firstFit.slice()
    this.takenBeforeScan = new Int32Array(patternCount)
    this.takenAs = new Int32Array(itemCount).fill(itemCount)
    this.rows = new Array<undefined>(patternCount)
  }

  wasTried(pattern: number, item: number): boolean {
    return this.answer(pattern, item) !== UNTRIED
  }

  fits(pattern: number, item: number): boolean {
    const known = this.answer(pattern, item)
    if (known !== UNTRIED) return known === FITS
    this.add(1)
    const fits = this.test(pattern, item)
    if (fits && this.firstFit[pattern] === -1) this.firstFit[pattern] = item
    else this.remember(pattern, item, fits ? FITS : DOES_NOT_FIT)
    return fits
  }

  /** @param end The item that fitted, or the number of items if none did. */
  noteScan(pattern: number, end: number, trials: number): void {
    this.scanEnd[pattern] = end
    this.takenBeforeScan[pattern] = this.taken
    this.add(trials)
  }

  noteTaken(item: number): void {
    this.takenAs[item] = this.taken++
  }

  private add(trials: number): void {
    if ((this.count += trials) > LIMITS.pairingTrials) refuseOverLimit('pairingTrials')
  }

  private answer(pattern: number, item: number): number {
    const scanEnd = this.scanEnd[pattern] as number
    if (item <= scanEnd && (this.takenAs[item] as number) >= (this.takenBeforeScan[pattern] as number)) {
      return item === scanEnd ? FITS : DOES_NOT_FIT
    }
    if (this.firstFit[pattern] === item) return FITS
    const row = this.rows[pattern]
    return (row && ('get' in row ? row.get(item) : row[item])) ?? UNTRIED
  }

  private remember(pattern: number, item: number, answer: number): void {
    const { itemCount } = this
    this.rows[pattern] ??= itemCount <= DENSE_ROW ? new Uint8Array(itemCount) : new Map<number, number>()
    const row = this.rows[pattern]
    if (!('get' in row)) row[item] = answer
    else if (row.set(item, answer).size > itemCount / 64) {
      const dense = new Uint8Array(itemCount)
      for (const [tried, its] of row) dense[tried] = its
      this.rows[pattern] = dense
    }
  }
}
