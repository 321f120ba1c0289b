// What no parsed JSON can hold. A pattern with such a part would never match, and its negation would always pass.
import { findPart, isMoreThanValue } from '../../../patterns/parts.js'
import { isOrdinary } from '../../../values/read.js'
import { isArray, isMatcher, isObject, read, type Fields } from '../../kit.js'

const isUnwritable = (part: unknown): boolean =>
  isObject(part) ? !isMoreThanValue(part) : typeof part === 'bigint' || typeof part === 'symbol' || Number.isNaN(part)

/** A row, a Set or an error has parts, but is equal to nothing that JSON gives. */
const mayBeInJson = (holder: Fields): boolean =>
  isMatcher(holder) || isArray(holder) || isOrdinary(holder, read(holder))

/** The first such part of a pattern, if it has one. */
export const partNotInJson = (pattern: unknown): unknown =>
  findPart(pattern, isUnwritable, { enters: mayBeInJson, testsPrimitives: true })?.part
