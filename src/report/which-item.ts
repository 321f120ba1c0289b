// Names an item of a collection by a field that tells it from the others.
import { fieldsOf, isNil, isObject, isPrimitive, isRevoked, orElse, tryProperty } from '../values/basics.js'
import { peek } from '../values/entries.js'
import { read } from '../values/read.js'
import type { Item } from './leaves.js'
import { print, printField } from './print.js'

const NAME = /^(_?id|key|sku|name)$/i

// At most this many other items are compared.
const COMPARED = 200

/** `in { sku: "B-7", … }`. The field is not one that is at fault. */
export function whichItem({ value, among, faults }: Item): string {
  const reading = isObject(value) && !isRevoked(value) ? read(value) : undefined
  const fields = reading?.shape === 'record' && !reading.equalBy ? reading.fields : {}
  const keys = fieldsOf(fields)
  const others = among.slice(0, COMPARED).filter((other) => other !== value)
  // Prefers a value that few other items share, and then a key such as `id` or `name`.
  const costOf = (key: PropertyKey): number => {
    const own = tryProperty(fields, key)
    if (isNil(own) || !isPrimitive(own)) return Infinity
    const sharing = others.filter((other) => orElse(() => peek(other, key), undefined) === own).length
    return sharing + (NAME.test(String(key)) ? 0 : 0.5)
  }
  const [best] = keys
    .filter((key) => !faults.includes(key))
    .slice(0, COMPARED)
    .map((key) => ({ key, cost: costOf(key) }))
    .sort((one, other) => one.cost - other.cost || 0)
  return best ? `in { ${printField(fields, best.key, 40)}${keys.length > 1 ? ', …' : ''} }` : `in ${print(value, 40)}`
}
