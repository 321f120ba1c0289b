import { say, timesAsWords, type Count, type Expectation, type Explanation, type Want } from '../../kit.js'

/** What one `include` asks of its subject. */
export interface Sought {
  readonly patterns: readonly unknown[]
  readonly count: Count
  readonly want: Want
  readonly expectation: Expectation
}

/** @param mayBeMore Counting stopped early. */
export const explainCount = (times: number, mayBeMore = false): Explanation => ({
  but: say`it is there ${mayBeMore ? 'at least ' : ''}${timesAsWords(times)}`,
})
