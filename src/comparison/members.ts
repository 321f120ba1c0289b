// Compares two sets or two maps, one to one and in any order.
import { host } from '../verdict/host.js'
import { unorderedRule } from '../pairing/unordered.js'
import { isClass } from '../values/classes.js'
import { isObject, isSet } from '../values/basics.js'
import type { MapReading, Reading } from '../values/reading.js'
import type { Mode, Walker } from './walker.js'

// Up to this many members are compared pair by pair, since indexing reads a lot in a dense graph.
const FEW_MEMBERS = 24

export function compareMembers(walk: Walker, wanted: Reading, found: Reading, mode: Mode): true {
  if (wanted.shape === 'map' && found.shape === 'map') compareMaps(walk, wanted, found, mode)
  else if (wanted.shape === 'set' && found.shape === 'set') compareSets(walk, wanted.items, found.items, mode)
  return true
}

function pairOff(walk: Walker, patterns: Iterable<unknown>, actual: Iterable<unknown>, mode: Mode): void {
  const list = [...patterns]
  const leeway = list.length > FEW_MEMBERS ? { extraKeys: mode === 'partial' } : 'unindexed'
  walk.ask(patterns, unorderedRule(list, walk.branch(mode), leeway), actual)
}

function compareSets(walk: Walker, patterns: Iterable<unknown>, actual: Iterable<unknown>, mode: Mode): void {
  if (!haveSameMembers(patterns, actual)) pairOff(walk, patterns, actual, mode)
}

function haveSameMembers(one: Iterable<unknown>, other: Iterable<unknown>): boolean {
  if (!isSet(one) || !isSet(other) || one.size !== other.size) return false
  for (const member of one) if (!other.has(member)) return false
  return true
}

/** A query string may have one key several times. */
const valueOf = (values: readonly unknown[]): unknown => (values.length === 1 ? values[0] : values)

/** Whether a tester may find an absent key equal to a key that is present. */
function mayHaveTwins(keys: readonly unknown[], found: MapReading): boolean {
  const absent = keys.filter((key) => found.valuesAt(key).length === 0)
  const hasTwin = (key: unknown) => [...found.entries].some(([other]) => host().askTesters(other, key) === true)
  return absent.length > FEW_MEMBERS || absent.some(hasTwin)
}

function compareMaps(walk: Walker, wanted: MapReading, found: MapReading, mode: Mode): void {
  const keys = new Set<unknown>()
  for (const [key] of wanted.entries) {
    // Such a key cannot be looked up: it may be a pattern, or equal a different object.
    if (isObject(key) || isClass(key)) return pairOff(walk, wanted.entries, found.entries, mode)
    keys.add(key)
  }
  if (walk.hasTesters && mayHaveTwins([...keys], found)) return pairOff(walk, wanted.entries, found.entries, mode)
  for (const mapKey of keys) {
    const expected = valueOf(wanted.valuesAt(mapKey))
    const values = found.valuesAt(mapKey)
    if (values.length > 0) walk.at({ mapKey }, expected, valueOf(values), mode)
    else walk.report({ kind: 'absent', path: [{ mapKey }], expected })
  }
  for (const [mapKey, actual] of found.entries) {
    if (!keys.has(mapKey)) walk.report({ kind: 'unexpected', path: [{ mapKey }], actual })
  }
}
