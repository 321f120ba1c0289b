// The short cut of values/simple.ts, under the equality testers that this test file has.
import { isAsymmetric, isMatcher } from '../patterns/recognise.js'
import { isRegExp } from '../values/basics.js'
import { isRange } from '../values/order/range.js'
import { areSurelyEqual, type Ruling } from '../values/simple.js'
import { host, hostIfAny } from '../verdict/host.js'

/** True only if the pattern surely matches. False says nothing. */
export type ShortCut = (pattern: unknown, actual: unknown) => boolean

/** A tester's ruling does not count for a matcher, a range or a RegExp. */
const byTesters: Ruling = (pattern, actual) => {
  if (isMatcher(pattern) || isAsymmetric(actual)) return false
  const ruling = host().askTesters(actual, pattern)
  return ruling && !isRange(pattern) && !isRegExp(pattern)
}

const withTesters: ShortCut = (pattern, actual) => areSurelyEqual(pattern, actual, byTesters)

/** @param ignoresOrder Two lists are equal in any order. */
export function shortCut(ignoresOrder = false): ShortCut {
  const hasTesters = !!hostIfAny()?.testers.length
  if (ignoresOrder)
    return (pattern, actual) => areSurelyEqual(pattern, actual, hasTesters ? byTesters : undefined, true)
  return hasTesters ? withTesters : areSurelyEqual
}
