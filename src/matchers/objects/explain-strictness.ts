// Where two values differ for `toStrictEqual` alone: in a class, an undefined field or a hole.
import { hasOwn, isMap } from '../../values/basics.js'
import { isIndex } from '../../values/state/added.js'
import type { Path } from '../../verdict/explanation.js'
import {
  SHOWN,
  classNameOf,
  classOf,
  fieldsOf,
  inFull,
  isArray,
  isMatcher,
  isObject,
  isSameClass,
  note,
  orElse,
  say,
  type Fields,
  type Finding,
} from '../kit.js'

// The search is for a message only, so it gives up after this many objects.
const OBJECTS = 200_000

const hasPrototype = (value: object): boolean => Object.getPrototypeOf(value) !== null

function otherClass(expected: object, actual: object): string | undefined {
  if (hasPrototype(expected) !== hasPrototype(actual))
    return hasPrototype(actual) ? 'has a prototype; expected none' : 'has no prototype'
  const [wanted, found] = [classNameOf(expected), classNameOf(actual)]
  if (wanted !== found) return `its class is ${found}, not ${wanted}`
  return isSameClass(classOf(expected), classOf(actual))
    ? undefined
    : `is of a different class that is also named ${found}`
}

function absence(expected: Fields, actual: Fields, key: PropertyKey): string | undefined {
  const gap = isArray(actual) ? 'a hole' : 'absent'
  if (!hasOwn(actual, key)) return expected[key] === undefined ? `is ${gap}; expected undefined` : undefined
  return !hasOwn(expected, key) && actual[key] === undefined ? `is undefined; expected it to be ${gap}` : undefined
}

export function strictDifferences(expected: unknown, actual: unknown): Finding[] {
  const findings: Finding[] = []
  const seen = new Set<unknown>()
  const pairs: [unknown, unknown, Path][] = [[expected, actual, []]]
  const visit = (wanted: Fields, found: Fields, path: Path) => {
    const mismatch = otherClass(wanted, found)
    if (mismatch) findings.push(note(path, path.length > 0 ? say`${mismatch}; received ${inFull(found)}` : [mismatch]))
    if (isMap(wanted) && isMap(found))
      for (const [mapKey, value] of wanted) pairs.push([value, found.get(mapKey), [...path, { mapKey }]])
    for (const key of new Set([...fieldsOf(wanted), ...fieldsOf(found)])) {
      const gap = absence(wanted, found, key)
      if (gap) findings.push(note([...path, isArray(found) && isIndex(key) ? Number(key) : key], [gap]))
      else if (isObject(wanted[key])) pairs.push([wanted[key], found[key], [...path, key]])
    }
  }
  for (const [wanted, found, path] of pairs) {
    if (findings.length >= SHOWN || seen.size > OBJECTS) break
    if (!isObject(wanted) || !isObject(found) || wanted === found || isMatcher(wanted) || seen.has(found)) continue
    seen.add(found)
    orElse(() => visit(wanted, found, path), undefined)
  }
  return findings
}
