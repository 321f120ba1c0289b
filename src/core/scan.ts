// Looks through a pattern without matching it against anything.
import { isClass } from '../values/classes.js'
import { fieldsOf, isArray, isBareLiteral, isMap, isPlainObject, isRegExp, isSet } from '../values/kinds.js'
import { isRange } from '../values/range.js'
import { checkUsable } from '../verdict/rule.js'
import { isMatcher, ownRule, refuseUncalledFactory } from './recognise.js'

const { values } = Object

// Most patterns are small trees. Remembering what was seen pays off only for those that may not be.
const UNTRACKED_DEPTH = 4
const UNTRACKED_CONTAINERS = 500_000

function partsOf(value: object): readonly unknown[] | undefined {
  if (isArray(value)) return value.length > UNTRACKED_CONTAINERS ? values(value) : value
  if (isBareLiteral(value)) return values(value) as unknown[]
  if (isMatcher(value) || isRange(value)) return undefined
  if (isPlainObject(value)) return fieldsOf(value).map((key) => value[key])
  if (isSet(value)) return [...value]
  return isMap(value) ? [...value.keys(), ...value.values()] : undefined
}

/** What cannot be read is left for the comparison to report, with its path. */
function readableParts(value: object): readonly unknown[] | undefined {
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
  let level: (readonly unknown[])[] = [[pattern]]
  // By index and with `typeof`, since most patterns are scanned before the engine has optimized this.
  for (let depth = 0; level.length > 0; depth++) {
    const below: (readonly unknown[])[] = []
    for (let group = 0; group < level.length; group++) {
      const siblings = level[group] as readonly unknown[]
      for (let index = 0; index < siblings.length; index++) {
        const value = siblings[index]
        if (value === null || (typeof value !== 'object' && typeof value !== 'function')) continue
        if (depth > UNTRACKED_DEPTH || ++containers > UNTRACKED_CONTAINERS) {
          if (seen.has(value)) continue
          seen.add(value)
        }
        const parts = typeof value === 'function' ? undefined : readableParts(value)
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
    if (rule) checkUsable(rule)
    return false
  })
  return pattern
}
