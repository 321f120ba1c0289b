// What no parsed JSON can hold. A pattern with such a part would never match, and its negation would always pass.
import { isMatcher, ownRule } from '../../core/recognise.js'
import { fieldsOf, isArray, isObject, isRegExp, tryProperty, type Fields } from '../../values/kinds.js'
import { isRange } from '../../values/range.js'
import { isOrdinary, read } from '../../values/read.js'

function partsOf(pattern: Fields): readonly unknown[] | undefined {
  if (isMatcher(pattern)) {
    const rule = ownRule(pattern)
    return [rule?.fields, ...(rule?.sought ?? [])]
  }
  if (isRegExp(pattern) || isRange(pattern)) return []
  if (isArray(pattern)) return pattern
  return isOrdinary(pattern, read(pattern)) ? fieldsOf(pattern).map((key) => tryProperty(pattern, key)) : undefined
}

const isUnwritable = (value: unknown): boolean =>
  typeof value === 'bigint' || typeof value === 'symbol' || Number.isNaN(value)

/** The first such part of a pattern, if it has one. */
export function partNotInJson(pattern: unknown): unknown {
  // A Set's iterator also gives what is added on the way, and gives nothing twice.
  const queue = new Set([pattern])
  for (const part of queue) {
    if (isUnwritable(part)) return part
    if (!isObject(part)) continue
    const parts = partsOf(part)
    if (!parts) return part
    for (const inner of parts) queue.add(inner)
  }
  return undefined
}
