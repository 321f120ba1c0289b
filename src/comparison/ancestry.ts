// Remembering every pair pays only when a value has a cycle, or is so large that it may have shared parts.
import { LIMITS, refuseOverLimit } from '../usage/limits.js'
import { PairSet } from '../values/pair-set.js'

const UNREMEMBERED_PAIRS = 50_000

/** The pairs of objects that a walk is currently inside. Used to detect cycles. */
export class Ancestry {
  private pairs = 0
  private compared: PairSet | undefined

  constructor(
    private readonly patterns: object[] = [],
    private readonly actuals: object[] = [],
    /** Shared by a walk and all of its branches. */
    readonly totals = { pairs: 0, cycles: 0 },
  ) {}

  /** Whether the walk could go this much deeper within the limit. */
  hasRoomFor(levels: number): boolean {
    return this.patterns.length + levels <= LIMITS.depth
  }

  /** A copy for a separate walk, which may fail without failing this one. */
  branch(): Ancestry {
    return new Ancestry(this.patterns.slice(), this.actuals.slice(), this.totals)
  }

  /** Whether the pair is equal, if already known. Otherwise enters the pair, and the caller must call `leave`. */
  enter(pattern: object, actual: object): boolean | undefined {
    // As in toEqual, a cycle equals only a cycle that closes at the same place.
    const patternDepth = this.patterns.indexOf(pattern)
    const actualDepth = this.actuals.indexOf(actual)
    if (patternDepth >= 0 || actualDepth >= 0) {
      // Branches share no memory, so a dense graph of Sets would be walked along every path.
      if (!this.compared && ++this.totals.cycles > LIMITS.repeatedComparisons) refuseOverLimit('repeatedComparisons')
      this.compared ??= new PairSet()
      return patternDepth === actualDepth
    }
    this.totals.pairs++
    if (++this.pairs === UNREMEMBERED_PAIRS) this.compared ??= new PairSet()
    if (this.compared?.add(pattern, actual) === false) return true
    if (this.patterns.length >= LIMITS.depth) refuseOverLimit('depth')
    this.patterns.push(pattern)
    this.actuals.push(actual)
    return undefined
  }

  leave(): void {
    this.patterns.pop()
    this.actuals.pop()
  }
}
