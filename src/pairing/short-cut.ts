// The short cut of values/simple.ts, under the equality testers and readers that this test file has.
import { host, hostIfAny } from '../verdict/host.js'
import { isAsymmetric, isMatcher } from '../patterns/recognise.js'
import { isRegExp } from '../values/basics.js'
import { isRange } from '../values/order/range.js'
import { areSurelyEqual, type Ruling } from '../values/simple.js'
import { hasReaders } from '../values/kinds/taught.js'

/** True only if the pattern surely matches. False says nothing. */
export type ShortCut = (pattern: unknown, actual: unknown) => boolean

/** A tester has no say on a pattern that is more than a value. */
const byTesters: Ruling = (pattern, actual) => {
  if (isMatcher(pattern) || isAsymmetric(actual)) return false
  const ruling = host().askTesters(actual, pattern)
  return ruling && !isRange(pattern) && !isRegExp(pattern)
}

const withTesters: ShortCut = (pattern, actual) => areSurelyEqual(pattern, actual, byTesters)

/** Undefined once `readAs` has been used, since any prototype may then have a reader. */
export function shortCut(): ShortCut | undefined {
  if (hasReaders()) return undefined
  return hostIfAny()?.testers.length ? withTesters : areSurelyEqual
}
