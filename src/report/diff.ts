import { shared } from '../runtime/shared.js'
import { isArray, isDate, isFunction, isMap, isObject, isPlainObject, isSet, orElse } from '../values/basics.js'
import { hostIfAny } from '../verdict/host.js'
import { isHarmless } from './escape.js'
import { diffOfLines } from './text-diff.js'
import { clip } from './text.js'

/**
 * Words the difference between two values. The order of its arguments is that of the runners' own `diff`.
 *
 * @example
 * const differ: Differ = (expected, actual) => `wanted ${String(expected)}, got ${String(actual)}`
 * configure({ differ })
 * configure({ differ: undefined })
 */
export type Differ = (expected: unknown, actual: unknown) => string | null | undefined

export const settings = shared<{ differ?: Differ | undefined }>('settings', () => ({}))

const DIFF_LIMIT = 3000
const PARTS = 300

/** Two strings, of which at least one has several lines. */
export const areTexts = (one: unknown, other: unknown): boolean =>
  typeof one === 'string' && typeof other === 'string' && [one, other].some((text) => /\n./s.test(text))

/** Whether `test` holds for every part of a value that is small enough to hand to code with no limits of its own. */
function isSmallAnd(root: unknown, test: (part: unknown) => boolean): boolean {
  const parts = [root]
  let characters = 0
  try {
    for (const part of parts) {
      if (typeof part === 'string') characters += part.length
      if (!test(part) || characters > DIFF_LIMIT) return false
      if (!isObject(part)) continue
      const inner = isSet(part) || isMap(part) ? [...part] : Object.values(part)
      // A cycle ends here too.
      if (parts.length + Math.max(inner.length, isArray(part) ? part.length : 0) > PARTS) return false
      parts.push(...inner)
    }
    return true
  } catch {
    return false
  }
}

/** The runner's diff prints a string or a key as it is, control characters and all. */
const printsSafely = (part: unknown): boolean =>
  typeof part === 'string' ? isHarmless(part) : !isPlainObject(part) || Object.keys(part).every(isHarmless)

const suitsRunnersDiff = (value: unknown): boolean => isSmallAnd(value, printsSafely)

/** Whether a value on an error survives the runner's workers and JSON reports. */
export const isPortable = (value: unknown): boolean =>
  suitsRunnersDiff(value) &&
  isSmallAnd(value, (part) =>
    isObject(part)
      ? isArray(part) || isPlainObject(part) || isDate(part) || isSet(part) || isMap(part)
      : !isFunction(part) && typeof part !== 'bigint' && typeof part !== 'symbol',
  )

export function firstDifference(one: string, other: string): number {
  let index = 0
  while (index < one.length && one.charCodeAt(index) === other.charCodeAt(index)) index++
  return index
}

/** The line that holds an index: its number from 1, and where it starts. */
export function lineAt(text: string, index: number): { number: number; start: number } {
  let [number, start] = [1, 0]
  for (let end = text.indexOf('\n'); end >= 0 && end < index; end = text.indexOf('\n', start))
    [number, start] = [number + 1, end + 1]
  return { number, start }
}

/** The configured differ's diff, or else the runner's. Undefined where there is none, or it would be too large. */
export function printDiff(expected: unknown, actual: unknown): string | undefined {
  const { differ } = settings()
  let diff: string | null | undefined
  if (differ) diff = differ(expected, actual)
  else if (suitsRunnersDiff(expected) && suitsRunnersDiff(actual))
    diff = orElse(() => hostIfAny()?.diff(expected, actual), undefined)
  else if (areTexts(expected, actual)) diff = diffOfLines(String(expected), String(actual))
  return diff && !diff.includes('no visual difference') ? clip(diff, DIFF_LIMIT) : undefined
}
