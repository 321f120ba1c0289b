import { isMatcher, requiredFields } from '../core/recognise.js'
import { isArray, isPlainObject, type Fields } from '../values/kinds.js'
import { isRange } from '../values/range.js'

/** The parts of a pattern that stand for parts of the value. */
export function partsOfPattern(pattern: unknown): Fields | undefined {
  if (isMatcher(pattern)) return requiredFields(pattern)
  return isArray(pattern) || (isPlainObject(pattern) && !isRange(pattern)) ? (pattern as Fields) : undefined
}
