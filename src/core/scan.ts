// Looks through a pattern without matching it against anything.
import { isClass } from '../values/classes.js'
import { fieldsOf, isArray, isFunction, isMap, isObject, isPlainObject, isRegExp, isSet } from '../values/kinds.js'
import { isRange } from '../values/range.js'
import { isMatcher, ownRule, refuseUncalledFactory } from './recognise.js'
import { checkUsable } from './rule.js'

const { values, getOwnPropertySymbols } = Object

const hasSymbols = (value: object): boolean => getOwnPropertySymbols(value).length > 0

// Most patterns are small trees. Remembering what was seen pays off only for those that may not be.
const UNTRACKED_DEPTH = 4
const UNTRACKED_CONTAINERS = 500_000

function partsOf(value: object): Iterable<unknown> | undefined {
  if (isArray(value)) return value.length > UNTRACKED_CONTAINERS ? values(value) : value
  if (isMatcher(value) || isRange(value)) return undefined
  if (isPlainObject(value)) return hasSymbols(value) ? fieldsOf(value).map((key) => value[key]) : values(value)
  if (isSet(value)) return value
  return isMap(value) ? [...value.keys(), ...value.values()] : undefined
}

/** What cannot be read is left for the comparison to report, with its path. */
function readableParts(value: object): Iterable<unknown> | undefined {
  try {
    return partsOf(value)
  } catch {
    return []
  }
}

/** Whether `test` holds for any function or object in the pattern that is not just a container of other patterns. */
function someLeaf(pattern: unknown, test: (leaf: unknown) => boolean): boolean {
  const seen = new Set<unknown>()
  let containers = 0
  let level: Iterable<unknown>[] = [[pattern]]
  for (let depth = 0; level.length > 0; depth++) {
    const below: Iterable<unknown>[] = []
    for (const siblings of level) {
      for (const value of siblings) {
        if (!isObject(value) && !isFunction(value)) continue
        if (depth > UNTRACKED_DEPTH || ++containers > UNTRACKED_CONTAINERS) {
          if (seen.has(value)) continue
          seen.add(value)
        }
        const parts = isFunction(value) ? undefined : readableParts(value)
        if (parts) below.push(parts)
        else if (test(value)) return true
      }
    }
    level = below
  }
  return false
}

/** Whether a pattern matches nothing but an equal value. */
export const isLiteral = (pattern: unknown): boolean =>
  !someLeaf(pattern, (leaf) => isMatcher(leaf) || isRange(leaf) || isRegExp(leaf) || isClass(leaf))

/** Refuses an unfinished matcher or an uncalled factory anywhere in a pattern, though matching may never reach it. */
export function checkPattern<Pattern>(pattern: Pattern): Pattern {
  someLeaf(pattern, (leaf) => {
    refuseUncalledFactory(leaf)
    const rule = ownRule(leaf)
    if (rule) checkUsable(rule, false)
    return false
  })
  return pattern
}
