import { fitsCount, timesAsWords, type Count } from '../../core/counts.js'
import { verdict, type Outcome } from '../../core/outcome.js'
import { say } from '../../core/phrase.js'

/** What one `include` asks of its subject. */
export interface Sought {
  readonly patterns: readonly unknown[]
  readonly count: Count
  readonly negated: boolean
}

/** @param more Counting stopped early, so there may be more. */
export const countVerdict = (count: Count, times: number, negated: boolean, more?: 'or more'): Outcome =>
  verdict(fitsCount(count, times), negated, () => ({
    but: say`it is there ${more ? 'at least ' : ''}${timesAsWords(times)}`,
  }))
