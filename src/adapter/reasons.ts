// Keeps the reason why a matcher failed inside one of the runner's, until the runner has built its message.
//
// The runner never asks for a reason. It only prints the matcher, as it also does for snapshots and later assertions.
import { callSite } from '../usage/call-site.js'
import { host, type Reasons } from '../verdict/host.js'
import type { Expect } from './runner.js'

interface Moment {
  readonly test: unknown
  readonly assertions: number
}

interface Kept {
  /** A matcher may be tried on several values, as on each call of a spy. */
  readonly reasons: (() => string)[]
  readonly failedAt: Moment
  shownAt?: Moment | undefined
}

const REASONS = 3

// The functions in which the runners word a failure. If they get other names, the reason is left out.
const WORDING = /\b(printDiffOrStringify|printExpected|diff) \(/

const isWordingFailure = (): boolean => WORDING.test(callSite().stack ?? '')

/** @param lag By how much the runner's count of assertions rises between a verdict and its message. */
export function reasonsOf(expect: Expect, lag: number): Reasons {
  const kept = new WeakMap<object, Kept>()

  function now(): Moment {
    const { currentTestName, assertionCalls } = expect.getState()
    return { test: currentTestName, assertions: Number(assertionCalls) }
  }

  function isRecent({ test, assertions }: Moment, most: number): boolean {
    const current = now()
    const since = current.assertions - assertions
    return current.test === test && since >= 0 && since <= most
  }

  /** A reason holds its subject, and the matcher may outlive the test. */
  function forgetAtEnd(key: object): void {
    host()
      .currentTest()
      ?.onEnd(() => kept.delete(key))
  }

  return {
    keep(key, reason) {
      const earlier = kept.get(key)
      if (earlier && !earlier.shownAt && isRecent(earlier.failedAt, 0)) {
        if (earlier.reasons.length < REASONS) earlier.reasons.push(reason)
        return
      }
      if (!earlier) forgetAtEnd(key)
      // The runner may try the matcher again while it words the failure.
      const isSameFailure = earlier?.shownAt && isRecent(earlier.shownAt, 0) && isWordingFailure()
      kept.set(key, { reasons: [reason], failedAt: now(), shownAt: isSameFailure ? earlier.shownAt : undefined })
    },
    drop(key) {
      kept.delete(key)
    },
    recall(key) {
      const its = kept.get(key)
      if (!its) return []
      const isCurrent = its.shownAt ? isRecent(its.shownAt, 0) : isRecent(its.failedAt, lag)
      if (!isCurrent || !isWordingFailure()) return []
      its.shownAt = now()
      return its.reasons
    },
  }
}
