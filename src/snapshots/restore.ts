import { PRINTED_AS } from '../core/phrase.js'
import { isDate, isDomNode, isFunction, isRegExp } from '../values/kinds.js'
import { dateAt } from '../values/numbers.js'
import { CONTENTS, Copy } from './snapshot.js'

// A message prints less than this.
const DEPTH = 5
const OBJECTS = 200

const ELIDED = { [PRINTED_AS]: '…' }

/** A stand-in for a snapshot's value that prints as the value did at that time. */
export function restore(snapshot: unknown): unknown {
  let objectsLeft = OBJECTS

  const rebuild = (copy: unknown, depth: number): unknown => {
    if (!(copy instanceof Copy)) return copy
    if (depth > DEPTH || objectsLeft-- <= 0) return ELIDED
    const { source, type } = copy
    const valueOf = (key: unknown) => copy.values[copy.keys.indexOf(key)]
    if (isDate(source)) return dateAt(valueOf(CONTENTS) as number)
    if (isRegExp(source)) return source
    if (isDomNode(source)) return valueOf('markup')

    const [keys = [], values = []] = [copy.keys, copy.values].map((parts) =>
      parts.map((part) => rebuild(part, depth + 1)),
    )
    if (copy.kind === 'list') return values
    if (copy.kind === 'set') return new Set(keys)
    if (copy.kind === 'map') return new Map(keys.map((key, index) => [key, values[index]]))
    // It has the class only by name: the real prototype's getters would look for private fields.
    const named = Object.create(isFunction(type) && type.name !== 'Object' ? { constructor: type } : null) as object
    keys.forEach((key, index) => {
      const name = key === CONTENTS ? 'contents' : (key as PropertyKey)
      Object.defineProperty(named, name, { value: values[index], enumerable: true, configurable: true })
    })
    return named
  }
  return rebuild(snapshot, 0)
}
