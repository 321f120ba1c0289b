import { timesAsWords, type Count } from '../../../verdict/counts.js'
import { say } from '../../../verdict/phrase.js'
import type { Expectation } from '../../../verdict/expectation.js'
import type { Explanation } from '../../../verdict/explanation.js'
import type { Want } from '../../../verdict/negation.js'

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
