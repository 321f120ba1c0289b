// The entries of a plain object or a Map, which stand in for Ruby's Hash.
import { patternRule } from '../../comparison/pattern.js'
import { after, sequenceOf, type MaybeAsync } from '../../core/async.js'
import { FAILED, note, unmet, type Finding, type Outcome, type Step } from '../../core/outcome.js'
import { expected, received, say } from '../../core/phrase.js'
import { isMatcher } from '../../core/recognise.js'
import { classNameOf } from '../../values/classes.js'
import { fieldsOf, hasOwn, isMap, isPlainObject, isPrimitive, isRecord, type Fields } from '../../values/kinds.js'
import { searchItems } from './search.js'
import { forEveryPart } from './several.js'

export type Keyed = Fields | ReadonlyMap<unknown, unknown>

type Fault = (() => Finding) | undefined

/** `process.env` has a prototype of its own, but no class. */
export const isKeyed = (value: unknown): value is Keyed =>
  isPlainObject(value) ||
  isMap(value) ||
  (isRecord(value) && classNameOf(value) === 'Object' && fieldsOf(Object.getPrototypeOf(value) as object).length === 0)

export const keysOf = (keyed: Keyed): unknown[] => (isMap(keyed) ? [...keyed.keys()] : fieldsOf(keyed))

export const valueAt = (keyed: Keyed, key: unknown): unknown =>
  isMap(keyed) ? keyed.get(key) : keyed[key as PropertyKey]

export const stepTo = (keyed: Keyed, key: unknown): Step => (isMap(keyed) ? { mapKey: key } : (key as PropertyKey))

const entriesOf = (keyed: Keyed) => keysOf(keyed).map((key) => ({ key, value: [valueAt(keyed, key)] }))

/** Whether this very key is there; undefined for a pattern, which has to be tried on each key. */
function hasExactKey(keyed: Keyed, key: unknown): boolean | undefined {
  if (isMap(keyed)) return keyed.has(key) || (isPrimitive(key) ? false : undefined)
  if (!isPrimitive(key)) return undefined
  return ['string', 'number', 'symbol'].includes(typeof key) && hasOwn(keyed, key as PropertyKey)
}

/** @param value A list of the one pattern for the value, or empty for any value. */
function entryFault(keyed: Keyed, key: unknown, value: readonly unknown[], negated: boolean): MaybeAsync<Fault> {
  const found = (at: unknown) => () => note([stepTo(keyed, at)], say`is there, with ${received(valueAt(keyed, at))}`)
  const missingKey = () => note([], say`no key matches ${expected(key)}; the keys are ${received(keysOf(keyed))}`)
  const exact = hasExactKey(keyed, key)
  if (exact === undefined) {
    const keys = keysOf(keyed)
    const entries = value.length > 0 ? keys.map((its) => [its, valueAt(keyed, its)]) : keys
    const wanted = value.length > 0 ? [key, ...value] : key
    return after(searchItems(sequenceOf(entries), wanted, Boolean), ({ times, index }): Fault => {
      const isThere = times > 0
      if (isThere !== negated) return undefined
      if (negated) return found(keys[index])
      return value.length > 0
        ? () => ({ kind: 'missing', path: [], expected: new Map([[key, value[0]]]), times: 1 })
        : missingKey
    })
  }
  const path = [stepTo(keyed, key)]
  if (!exact && negated) return undefined
  if (!exact) return value.length > 0 ? () => ({ kind: 'absent', path, expected: value[0] }) : missingKey
  if (value.length === 0) return negated ? found(key) : undefined
  const [rule, actual] = [patternRule(value[0]), valueAt(keyed, key)]
  return after(rule.judge(actual, false), (outcome): Fault => {
    if (outcome.held !== negated) return undefined
    return negated ? found(key) : () => unmet(path, rule, actual, outcome)
  })
}

export const hasKey = (keyed: Keyed, key: unknown, negated: boolean): MaybeAsync<Outcome> =>
  forEveryPart([key], () => entryFault(keyed, key, [], negated))

/** Each pattern is some of the entries, or else a key. */
export function includesEntries(keyed: Keyed, patterns: readonly unknown[], negated: boolean): MaybeAsync<Outcome> {
  const wanted = patterns.flatMap((pattern) =>
    isKeyed(pattern) && !isMatcher(pattern) ? entriesOf(pattern) : [{ key: pattern, value: [] }],
  )
  // Everything includes no entries, so that cannot be denied.
  if (wanted.length === 0 && negated) return FAILED
  return forEveryPart(wanted, ({ key, value }) => entryFault(keyed, key, value, negated))
}
