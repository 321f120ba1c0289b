// The readings that several kinds of value share.
import { callMethod, hasMethod, isArray, orElse, tagOf, tryProperty, type Fields } from '../basics.js'
import { classNameOf } from '../classes.js'
import type { AtomReading, MapReading, Reading, RecordReading } from '../reading.js'

/** The `bookkeeping` for a reading that already includes the added fields. */
export const EVERY_FIELD = /^/

export const atom = (text: unknown, more?: Partial<AtomReading>): AtomReading => ({ shape: 'atom', text, ...more })

export const record = (fields: unknown, more?: Partial<RecordReading>): RecordReading => ({
  shape: 'record',
  fields: fields as Fields,
  ...more,
})

export const store = (value: unknown, more?: Partial<RecordReading>): RecordReading =>
  record({ value }, { isStore: true, ...more })

/** A record of these properties, and of any that the user has added. */
export function picked(value: Fields, names: readonly string[], more?: Partial<RecordReading>): RecordReading {
  const keys = [...names.filter((name) => name in value), ...Object.keys(value)]
  return record(Object.fromEntries(keys.map((key) => [key, value[key]])), { bookkeeping: EVERY_FIELD, ...more })
}

/** An ORM's row: its columns, and any field that the user's class has added beside the ORM's bookkeeping. */
export function row(value: Fields, columns: unknown, bookkeeping: RegExp, more?: Partial<RecordReading>): Reading {
  const added = Object.keys(value).filter((key) => !bookkeeping.test(key))
  const fields = { ...(columns as Fields) }
  for (const key of added) fields[key] = tryProperty(value, key)
  return record(fields, { bookkeeping: EVERY_FIELD, ...more })
}

/** Anything that yields pairs, and has `has` and `get`. */
export function map(value: Fields, more?: Partial<MapReading>): MapReading {
  return {
    shape: 'map',
    entries: value as unknown as Map<unknown, unknown>,
    isOrdered: tagOf(value) !== 'Map',
    valuesAt(key) {
      // Headers throws on a name that no header could have.
      if (!orElse(() => callMethod(value, 'has', key), false)) return []
      if (more?.holdsText && hasMethod(value, 'getSetCookie') && /^set-cookie$/i.test(String(key)))
        return callMethod(value, 'getSetCookie') as string[]
      // Bun's Headers has a getAll that throws on every name but one.
      const all = hasMethod(value, 'getAll') && orElse(() => callMethod(value, 'getAll', key), false)
      if (isArray(all) && more?.holdsText !== undefined) return all
      // A cache's `get` counts as a use of the entry.
      return [callMethod(value, hasMethod(value, 'peek') ? 'peek' : 'get', key)]
    },
    ...more,
  }
}

export const items = (value: unknown) => value as Iterable<unknown>

/** An atom that prints as `Name("text")`. */
export const quoted = (value: Fields, text: string, more?: Partial<AtomReading>): AtomReading =>
  atom(text, { printed: () => `${classNameOf(value)}(${JSON.stringify(text)})`, ...more })
