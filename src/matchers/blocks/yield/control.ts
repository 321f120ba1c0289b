import type { Yielding } from '../../../typing/subjects.js'
import { isCountSettled } from '../../../verdict/counts.js'
import {
  checkArity,
  countAsWords,
  countChains,
  fitsCount,
  isCounted,
  say,
  timesAsWords,
  verdict,
  type Count,
  type Counts,
  type Matcher,
  type Watcher,
} from '../../kit.js'
import { yielding } from './yielding.js'

/**
 * What `yieldControl` gives.
 *
 * @example
 * const callBack: YieldControlMatcher = yieldControl()
 * expect((probe) => [1, 2].forEach(probe)).to(callBack.twice())
 */
export interface YieldControlMatcher extends Matcher<Yielding, 'block'>, Counts<YieldControlMatcher> {}

function counting(count: Count): YieldControlMatcher {
  const watch = (): Watcher => {
    let times = 0
    let stopped = false
    return {
      probe: {
        called() {
          times++
        },
        hasSeenEnough() {
          stopped = isCountSettled(count, times)
          return stopped
        },
      },
      finish: () =>
        verdict(fitsCount(count, times), () => ({
          but: times ? say`it yielded ${stopped ? 'at least ' : ''}${timesAsWords(times)}` : ['it did not yield'],
        })),
    }
  }
  return yielding(
    'yieldControl',
    'yield control',
    () => (isCounted(count) ? [countAsWords(count)] : []),
    watch,
    countChains(count, counting),
  )
}

/**
 * The block calls the probe that it is given, at least once or as the count says.
 *
 * @example
 * expect((probe: Probe) => [1, 2].forEach(probe)).to(yieldControl().twice())
 */
export function yieldControl(): YieldControlMatcher {
  checkArity('yieldControl().exactly(n)', arguments, 0)
  return counting({})
}
