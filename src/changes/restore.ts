// Limits on what is rebuilt. A message prints less than this anyway.
import { PRINTED_AS } from '../verdict/phrase.js'
import { classNameOf } from '../values/classes.js'
import { isDomNode } from '../values/basics.js'
import type { Reading } from '../values/reading.js'
import { CONTENTS } from '../values/state/state.js'
import { Copy } from './snapshot.js'

const DEPTH = 5
const OBJECTS = 200
const ITEMS = 200

const ELIDED = { [PRINTED_AS]: '…' }

/** Turns a snapshot into an object that prints as the value did at that time. */
export function restore(snapshot: unknown): unknown {
  let objectsLeft = OBJECTS

  const rebuild = (copy: unknown, depth: number): unknown => {
    if (!(copy instanceof Copy)) return copy
    if (depth > DEPTH || objectsLeft-- <= 0) return ELIDED
    const { source, reading, shape, bytes } = copy
    if (shape === 'closed') return source
    if (isDomNode(source)) return copy.values[copy.keys.indexOf('markup')]
    const name = reading?.name ?? classNameOf(source)
    const printedAs = (past: Reading) => ({ [PRINTED_AS]: { name, ...past } })
    if (reading?.shape === 'atom') return printedAs(reading)
    if (bytes) return printedAs({ shape: 'bytes', items: bytes })

    const [keys = [], values = []] = [copy.keys, copy.values].map((parts) =>
      parts.map((part, index) => (index < ITEMS ? rebuild(part, depth + 1) : ELIDED)),
    )
    if (reading?.shape === 'taught') return printedAs({ ...reading, value: values[0] })
    if (shape === 'list') return reading ? printedAs({ shape, items: values }) : values
    if (shape === 'set') return printedAs({ shape, items: keys })
    const entries = keys.map((key, index) => [key, values[index]] as const)
    if (shape === 'map') return printedAs({ shape, entries, valuesAt: () => [] })
    const [only] = entries
    if (entries.length === 1 && only?.[0] === CONTENTS)
      return printedAs({ shape: 'taught', owner: copy.type, value: only[1] })
    const fields = Object.fromEntries(entries.filter(([key]) => key !== CONTENTS) as [PropertyKey, unknown][])
    return reading ? printedAs({ shape: 'record', fields }) : fields
  }
  return rebuild(snapshot, 0)
}
