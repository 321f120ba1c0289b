// What `toStrictEqual` demands beyond `toEqual`. Calling that matcher would put a step in the report for each pair.
import { isArray, isObject } from '../../values/basics.js'
import { isSameClass } from '../../values/classes.js'
import type { MatcherContext, Tester } from '../runner.js'

const sameClass: Tester = (actual, expected) => {
  if (!isObject(actual) || !isObject(expected) || (isArray(actual) && isArray(expected))) return undefined
  return isSameClass(actual.constructor, expected.constructor) ? undefined : false
}

/** Also makes the comparison strict again for a list inside a Set or a Map, where it has turned loose. */
const sameList: Tester = function (actual, expected, testers) {
  if (!isArray(actual) || !isArray(expected)) return undefined
  const { equals } = this as Pick<MatcherContext, 'equals'>
  const others = testers.filter((tester) => tester !== sameList)
  return equals(actual, expected, others, true) && equals(Object.keys(actual), Object.keys(expected))
}

function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  return value instanceof DataView ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : undefined
}

const sameBytes: Tester = (actual, expected) => {
  const [one, other] = [bytesOf(actual), bytesOf(expected)]
  return one && other && one.length === other.length && one.every((byte, index) => byte === other[index])
}

export const STRICT_TESTERS = [sameClass, sameList, sameBytes]
