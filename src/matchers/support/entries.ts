// Searches by key, in whatever stands in for Ruby's Hash.
import { compare } from '../../comparison/comparison.js'
import { patternRule } from '../../comparison/pattern.js'
import { after, mapInTurn, sequenceOf, type MaybeAsync } from '../../core/async.js'
import { SHOWN } from '../../core/limits.js'
import { note, unmet, type Finding, type Outcome, type Step } from '../../core/outcome.js'
import { expected, inFull, received, say } from '../../core/phrase.js'
import { isMatcher } from '../../core/recognise.js'
import { judgeItem } from '../../core/rule.js'
import { closest } from '../../pairing/likeness.js'
import { entriesOf, isClassless, type Entries } from '../../values/entries.js'
import { Thrown, isObject, isPlainObject, isPrimitive } from '../../values/kinds.js'
import { isRange } from '../../values/range.js'
import { read } from '../../values/read.js'
import { faultIn, searchItems } from './search.js'
import type { Fault } from './several.js'

export const stepTo = ({ isMap }: Entries, key: unknown): Step => (isMap ? { mapKey: key } : (key as PropertyKey))

/** Some of the entries that are sought, as a plain object or a map gives them. Undefined for any other pattern. */
export function entriesSoughtBy(pattern: unknown): [key: unknown, value: unknown][] | undefined {
  if (!isObject(pattern) || isMatcher(pattern) || isRange(pattern)) return undefined
  const isHash = isPlainObject(pattern) || isClassless(pattern) || read(pattern).shape === 'map'
  const entries = isHash ? entriesOf(pattern) : undefined
  return entries?.keys().map((key) => [key, entries.valuesAt(key)[0]])
}

/** Every key with every value that is under it. */
export const pairsOf = (entries: Entries): [unknown, unknown][] =>
  [...new Set(entries.keys())].flatMap((key) => entries.valuesAt(key).map((value): [unknown, unknown] => [key, value]))

const isThere = (entries: Entries, key: unknown, value = entries.valuesAt(key)[0]): Finding =>
  note([stepTo(entries, key)], say`is there, with ${inFull(value)}`)

function noSuchKey(entries: Entries, key: unknown): Finding {
  const keys = entries.keys()
  const [nearest] = closest(key, keys, keys.keys(), 1)
  const others =
    nearest && keys.length > SHOWN
      ? say`the nearest of ${keys.length} is ${received(keys[nearest.item])}`
      : say`the keys are ${inFull(keys)}`
  return note([], say`no key matches ${expected(key)}; ${others}`)
}

/** A key that is a pattern has to be tried on each that is there. */
const isExact = (entries: Entries, key: unknown): boolean =>
  isPrimitive(key) || (entries.isMap && entries.valuesAt(key).length > 0)

export function keyFault(entries: Entries, key: unknown, negated: boolean): MaybeAsync<Fault> {
  if (isExact(entries, key)) {
    const values = entries.valuesAt(key)
    if (values.length > 0) return negated ? () => isThere(entries, key, values[0]) : undefined
    return negated ? undefined : () => noSuchKey(entries, key)
  }
  const keys = entries.keys()
  return after(searchItems(sequenceOf(keys), key), (search) =>
    faultIn({ ...search, missing: () => noSuchKey(entries, key) }, negated, (index) => isThere(entries, keys[index])),
  )
}

export function entryFault(entries: Entries, key: unknown, pattern: unknown, negated: boolean): MaybeAsync<Fault> {
  if (!isExact(entries, key)) {
    const pairs = pairsOf(entries)
    const missing = (): Finding => ({ kind: 'missing', path: [], expected: new Map([[key, pattern]]), times: 1 })
    return after(searchItems(sequenceOf(pairs), [key, pattern]), (search) =>
      faultIn({ ...search, missing }, negated, (index) => isThere(entries, ...(pairs[index] as [unknown, unknown]))),
    )
  }
  const path = [stepTo(entries, key)]
  const values = entries.valuesAt(key)
  if (values.length === 0) return negated ? undefined : () => ({ kind: 'absent', path, expected: pattern })
  const rule = patternRule(pattern)
  const judge = (value: unknown) => (value instanceof Thrown ? compare(pattern, value) : judgeItem(rule, value))
  return after(mapInTurn(values, judge), (outcomes): Fault => {
    const match = outcomes.findIndex(({ held }) => held)
    if (match >= 0) return negated ? () => isThere(entries, key, values[match]) : undefined
    const [outcome] = outcomes as [Outcome]
    return negated && !outcome.isInDoubt ? undefined : () => unmet(path, rule, values[0], outcome)
  })
}
