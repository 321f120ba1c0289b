// Earlier values as live objects, for the user's equality testers to rule on.
import { hasField, hasOwn, isArray, isDate, isMap, isSet, isTypedArray } from '../values/basics.js'
import { membersOf } from '../values/state/members.js'
import { dateAt } from '../values/order/numbers.js'
import { Copy } from './snapshot.js'

export class Reviver {
  private readonly revived = new Map<Copy, unknown>()

  /** @param isIntact Whether an object is unchanged since it was copied. */
  constructor(private readonly isIntact: (copy: Copy) => boolean) {}

  revive(copy: unknown): unknown {
    if (!(copy instanceof Copy)) return copy
    if (!this.revived.has(copy))
      this.revived.set(copy, copy.reading && this.isIntact(copy) ? copy.source : this.rebuild(copy))
    return this.revived.get(copy)
  }

  /** Rebuilds an object from its copy. A getter's result becomes a field, since private state cannot be restored. */
  rebuild(copy: Copy): unknown {
    const { source, shape, keys, values } = copy
    if (copy.bytes) return isTypedArray(source) ? copy.bytes : copy.bytes.buffer
    if (isDate(source)) return dateAt(values[0] as number)
    const shell = shellOf(copy)
    this.revived.set(copy, shell)
    if (shell instanceof Set) for (const key of keys) shell.add(this.revive(key))
    if (shell instanceof Map) keys.forEach((key, index) => shell.set(this.revive(key), this.revive(values[index])))
    if (shape === 'list' && isArray(shell)) values.forEach((value, index) => this.define(shell, index, value, true))
    const fields = shape === 'record' ? copy : copy.fields
    fields?.keys.forEach((key, index) => {
      const name = key as PropertyKey
      if (name === 'length' && isArray(shell)) {
        Reflect.set(shell, name, fields.values[index])
        return
      }
      const wasGetter = membersOf(source).getters.has(name) || (hasOwn(source, name) && !hasField(source, name))
      this.define(shell, name, fields.values[index], !wasGetter)
    })
    return shell
  }

  /** A part is revived only if a tester reads it, and most testers look at no more than the class. */
  private define(shell: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
    // A runner's equality may not read an array's items through getters.
    const part = isArray(shell) ? { value: this.revive(value) } : { get: () => this.revive(value) }
    Object.defineProperty(shell, key, { ...part, enumerable, configurable: true })
  }
}

function shellOf({ source, reading, shape }: Copy): object {
  if (!reading && isArray(source)) return []
  if (isSet(source)) return new Set()
  if (isMap(source)) return new Map()
  // Without its state, a shell that had the class would equal any other such shell.
  const isWhole = shape === 'record' || reading?.hasOwnState
  return Object.create(isWhole ? (Object.getPrototypeOf(source) as object | null) : null) as object
}
