// Searches by key, in whatever stands in for Ruby's Hash.
import { patternRule } from '../../comparison/pattern.js'
import { closest } from '../../pairing/near-misses/likeness.js'
import { isMatcher } from '../../patterns/recognise.js'
import { SHOWN } from '../../usage/limits.js'
import { Unreadable, isArray, isObject, isPlainObject, isPrimitive } from '../../values/basics.js'
import { entriesOf, isClassless, type Entries } from '../../values/entries.js'
import { isRange } from '../../values/order/range.js'
import { read } from '../../values/read.js'
import { after, sequenceOf, type MaybeAsync } from '../../verdict/async.js'
import type { Expectation } from '../../verdict/expectation.js'
import { note, unmet, type Finding, type Step } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { cannotTell } from '../../verdict/outcome.js'
import { expected, inFull, received, say } from '../../verdict/phrase.js'
import type { Rule } from '../../verdict/rule.js'
import { ifHolds, unlessSlip } from '../../verdict/strict.js'
import { SOME, counted, type Part } from '../../verdict/tally.js'
import { whyPartIsUnread } from '../../verdict/unknown.js'
import { askAboutPart, foundBy, searchItems } from './search.js'
import { found } from './several.js'
import { atPath, keyAsPath } from './slips.js'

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

export function judgeKey(entries: Entries, key: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  const missing = () => noSuchKey(entries, key)
  if (isExact(entries, key)) {
    const values = entries.valuesAt(key)
    const [value] = values
    if (value instanceof Unreadable && value.why)
      return cannotTell(() => ({ findings: [note([stepTo(entries, key)], whyPartIsUnread(value))] }))
    const outcome = found(values.length > 0, values.length > 0 ? () => isThere(entries, key, value) : missing)
    return unlessSlip(outcome, expectation, () => (atPath(entries, key).length > 0 ? keyAsPath(key) : undefined))
  }
  const keys = entries.keys()
  return after(searchItems(sequenceOf(keys), key, expectation), ({ tally }) =>
    foundBy({ tally, missing }, (index) => isThere(entries, keys[index])),
  )
}

/** A query string may have one key several times. Axios keeps its cookies as one list, and each of them counts too. */
function valuesFor(rule: Rule, entries: Entries, key: unknown): readonly unknown[] {
  const values = entries.valuesAt(key)
  const [cookies] =
    entries.isMap && !rule.opposite && typeof key === 'string' && key.toLowerCase() === 'set-cookie' ? values : []
  return isArray(cookies) ? [cookies, ...cookies] : values
}

export function judgeEntry(
  entries: Entries,
  key: unknown,
  pattern: unknown,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  if (!isExact(entries, key)) {
    const pairs = pairsOf(entries)
    const missing = (): Finding => ({ kind: 'missing', path: [], expected: new Map([[key, pattern]]), times: 1 })
    return after(searchItems(sequenceOf(pairs), [key, pattern], expectation), ({ tally }) =>
      foundBy({ tally, missing }, (index) => isThere(entries, ...(pairs[index] as [unknown, unknown]))),
    )
  }
  const path = [stepTo(entries, key)]
  const rule = patternRule(pattern)
  const values = valuesFor(rule, entries, key)
  const judge = (value: unknown) => askAboutPart(rule, value, expectation)
  if (values.length === 0) {
    const byPath = () => after(counted(SOME, sequenceOf(atPath(entries, key)), judge), (tally) => tally.outcome())
    return unlessSlip(
      found(false, () => ({ kind: 'absent', path, expected: pattern })),
      expectation,
      () => ifHolds(byPath(), () => keyAsPath(key)),
    )
  }
  return after(counted(SOME, sequenceOf(values), judge), (tally) => {
    const missing = () => {
      const { index, outcome } = (tally.unknowns.first[0] ?? tally.misses.first[0]) as Part
      return unmet(path, rule, values[index], outcome)
    }
    return foundBy({ tally, missing }, (index) => isThere(entries, key, values[index]))
  })
}
