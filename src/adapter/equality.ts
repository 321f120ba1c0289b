// The runner's own equality, kept from running for ever or overflowing the stack.
import type { Host } from '../verdict/host.js'
import { LIMITS, refuseOverLimit, withinStack } from '../usage/limits.js'
import { isObject } from '../values/basics.js'
import { PairSet } from '../values/pair-set.js'
import type { MatcherContext, Tester } from './runner.js'

const UNWATCHED_PAIRS = 1000

/** A tester that only counts pairs, to stop the runner on a dense graph: runners do not remember compared pairs. */
function watchdog(): Tester {
  const counts = { pairs: 0, repeatedComparisons: 0, memberComparisons: 0 }
  const seen = new PairSet()
  return (actual, expected) => {
    if (!isObject(actual) || !isObject(expected) || actual === expected || ++counts.pairs < UNWATCHED_PAIRS)
      return undefined
    const isNew = seen.add(actual, expected)
    const limit = isNew ? 'memberComparisons' : 'repeatedComparisons'
    if ((!isNew || seen.partnersOf(actual) > 1) && ++counts[limit] > LIMITS[limit]) refuseOverLimit(limit)
    return undefined
  }
}

type Equality = Pick<Host, 'equals' | 'strictlyEquals' | 'testers' | 'askTesters'>

/** A way to run the runner's `toStrictEqual`, or the testers that make a strict `equals` the same as that. */
export type Strictness = ((actual: unknown, expected: unknown) => boolean) | readonly Tester[]

export function equalityOf(context: MatcherContext, toStrictEqual: Strictness): Equality {
  const { customTesters: testers, equals, utils } = context
  const allTesters = () => [...testers, utils.iterableEquality]
  return {
    testers,
    equals: (actual, expected) => withinStack(() => equals(actual, expected, [watchdog(), ...allTesters()])),
    strictlyEquals(actual, expected) {
      if (typeof toStrictEqual !== 'function')
        return withinStack(() => equals(actual, expected, [watchdog(), ...allTesters(), ...toStrictEqual], true))
      // The runner's matcher reads the live list, which is the only way to put the watchdog on it.
      const live = testers as Tester[]
      const guard = watchdog()
      live.unshift(guard)
      try {
        return withinStack(() => toStrictEqual(actual, expected))
      } finally {
        live.splice(live.indexOf(guard), 1)
      }
    },
    askTesters(actual, expected) {
      const all = allTesters()
      for (const tester of testers) {
        const ruling = tester.call({ equals }, actual, expected, all)
        if (ruling !== undefined) return !!ruling
      }
      return undefined
    },
  }
}
