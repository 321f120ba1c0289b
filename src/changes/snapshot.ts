// A copy of all the state that can be read from a value, which later mutation cannot reach.
import { drain, itemsOf } from '../subjects/collection.js'
import { MatcherUsageError } from '../usage/errors.js'
import { LIMITS, refuseOverLimit } from '../usage/limits.js'
import {
  Unreadable,
  fieldsOf,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  isRevoked,
  tagOf,
  tryCall,
  tryProperty,
  type Fields,
} from '../values/basics.js'
import { classOf } from '../values/classes.js'
import { readerOfClosure } from '../values/guesses.js'
import { copyOfItems } from '../values/kinds/bytes.js'
import { isGlobal } from '../values/kinds/dom.js'
import { isTaught } from '../values/kinds/taught.js'
import { read } from '../values/read.js'
import type { Reading } from '../values/reading.js'
import { addedStateOf } from '../values/state/added.js'
import { asState } from '../values/state/getters.js'
import { membersOf } from '../values/state/members.js'
import { originalOf } from '../values/state/stand-in.js'
import { CONTENTS, inheritedStateOf, ownStateOf } from '../values/state/state.js'
import { unshownStateOf } from '../values/state/unshown.js'
import type { Expectation } from '../verdict/expectation.js'

const { ownKeys } = Reflect

/** An object as it was. Its keys and values are primitives, functions, or further copies. */
export class Copy {
  /** For an atom, `values` holds only its text. For a taught value, only its reading. */
  shape: Reading['shape'] = 'record'
  keys: unknown[] = []
  values: unknown[] = []
  bytes: Uint8Array | undefined
  /** The object's properties, if its shape is not a record. */
  fields: Copy | undefined
  /** It has state, but offers no way to read it. */
  unreadable = false
  /** Under `strict`: a description of state that could not be copied. */
  unshown: string | undefined
  /** Undefined for an array or a plain object. */
  reading: Reading | undefined
  readonly type: unknown

  constructor(readonly source: Fields) {
    // Each function is its own type, so two functions differ whatever they hold.
    if (isFunction(source)) this.type = source
    else this.type = isRevoked(source) ? undefined : classOf(source)
  }
}

/** Works through a queue instead of recursing, so that no depth of nesting overflows the stack. */
class Copier {
  private readonly copies = new Map<object, Copy>()
  private getterResults = 0

  constructor(private readonly expectation: Expectation) {}

  copyAll(value: unknown): unknown {
    const root = this.copyOf(value)
    // A Map's iterator also visits the entries that are added on the way.
    for (const copy of this.copies.values()) this.fill(copy)
    if (!(root instanceof Copy)) return root
    // A root that holds only functions is a store made of closures. Deeper down, it is more likely a table of
    // callbacks.
    if (root.shape === 'record' && root.values.length > 0) root.unreadable ||= root.values.every(isFunction)
    root.unreadable ||= root.shape === 'closed' && isGlobal(root.source)
    return root
  }

  private copyOf(part: unknown): unknown {
    if (!isObject(part) && !(isFunction(part) && readerOfClosure(part))) return part
    // What a getter gave may hold stand-ins.
    const value = this.getterResults > 0 ? (originalOf(part) as Fields) : (part as Fields)
    let copy = this.copies.get(value)
    if (copy) return copy
    copy = new Copy(value)
    this.copies.set(value, copy)
    if (this.copies.size > LIMITS.copiedObjects) refuseOverLimit('copiedObjects')
    return copy
  }

  private copyEach(values: Iterable<unknown>): unknown[] {
    const copies: unknown[] = []
    for (const value of values) copies.push(this.copyOf(value))
    return copies
  }

  private fill(copy: Copy): void {
    const { source } = copy
    if (copy.type === undefined && isRevoked(source)) {
      copy.shape = 'closed'
      copy.unreadable = true
    } else if (isFunction(source) || isPlainObject(source)) this.fillPlain(copy)
    else if (isArray(source) && !isTaught(source)) this.fillArray(copy, source)
    else this.fillFrom(read(source), copy)
  }

  /** For a store made of closures, copies its current value as well as its fields. */
  private fillPlain(copy: Copy): void {
    const readValue = readerOfClosure(copy.source)
    if (!isFunction(copy.source)) this.addOwnState(copy)
    if (readValue) this.add(copy, CONTENTS, asState(tryCall(readValue)))
  }

  /** It is copied as a record if it has a hole, a property or a getter. */
  private fillArray(copy: Copy, source: readonly unknown[]): void {
    if (membersOf(source).getters.size > 0) return this.fillInstance(copy)
    const keys = ownKeys(source)
    if (keys.length !== source.length + 1 || keys[source.length] !== 'length') {
      const [names] = ownStateOf(source)
      if (names.length !== source.length + 1 || names[source.length] !== 'length') return this.addOwnState(copy)
    }
    copy.shape = 'list'
    copy.values = this.copyEach(source)
  }

  private fillFrom(reading: Reading, copy: Copy): void {
    copy.reading = reading
    if (this.expectation.isStrict && reading.shape !== 'taught') copy.unshown = unshownStateOf(copy.source)
    // Reading an iterator would use it up.
    const isOneShot = reading.shape === 'list' && reading.isOneShot
    if (isOneShot || (reading.hasOwnState && (reading.shape === 'record' || reading.shape === 'closed')))
      return this.fillInstance(copy)
    copy.shape = reading.shape
    switch (reading.shape) {
      case 'record':
        return this.addFields(copy, { ...addedStateOf(copy.source, reading), ...reading.fields })
      case 'closed':
        // Holding the window or a promise does not make the holder unreadable.
        copy.unreadable = !isGlobal(copy.source) && tagOf(copy.source) !== 'Promise'
        return
      case 'bytes':
        copy.bytes = copyOfItems(reading.items)
        break
      case 'taught':
        copy.values = [this.copyOf(reading.value)]
        return
      case 'atom':
        copy.values = [reading.text]
        break
      case 'list':
        copy.values = this.copyEach(this.counted(this.itemsOf(reading.items)))
        break
      case 'set':
        copy.keys = this.copyEach(reading.items)
        break
      case 'map':
        for (const [key, value] of reading.entries) this.add(copy, this.copyOf(key), value)
    }
    const extra =
      reading.hasOwnState && !reading.bookkeeping
        ? undefined
        : { ...addedStateOf(copy.source, reading), ...(reading.shape === 'atom' && reading.fields) }
    copy.fields = new Copy(copy.source)
    if (extra) this.addFields(copy.fields, extra)
    else this.addMembers(copy.fields)
  }

  /** An ORM's collection throws until it has been loaded, and that is a state like any other. */
  private itemsOf(iterable: Iterable<unknown>): readonly unknown[] {
    try {
      return drain(itemsOf(iterable, this.expectation))
    } catch (error) {
      if (error instanceof MatcherUsageError) throw error
      return [asState(new Unreadable(error))]
    }
  }

  private fillInstance(copy: Copy): void {
    this.addMembers(copy)
    const hasMethods = copy.values.length > 0 || membersOf(copy.source).hasMethods
    copy.unreadable = hasMethods && copy.values.every(isFunction)
  }

  /** The getters come first, since one that reads private state may leave a cache in a field. */
  private addMembers(copy: Copy): void {
    const inherited = inheritedStateOf(copy.source)
    this.addOwnState(copy)
    for (const key of ownKeys(inherited)) {
      if (!hasOwn(copy.source, key)) this.add(copy, key, this.counted(inherited[key]))
    }
  }

  private addOwnState(copy: Copy): void {
    const [keys, values] = ownStateOf(copy.source)
    copy.keys = keys
    copy.values = this.copyEach(values)
  }

  private addFields(copy: Copy, fields: Fields): void {
    for (const key of fieldsOf(fields)) this.add(copy, key, asState(tryProperty(fields, key)))
  }

  private add(copy: Copy, key: unknown, value: unknown): void {
    copy.keys.push(key)
    copy.values.push(this.copyOf(value))
  }

  private counted<Value>(value: Value): Value {
    if (isObject(value) && ++this.getterResults > LIMITS.getterResults) refuseOverLimit('getterResults')
    return value
  }
}

/** A primitive or a function as it is, and any other value as a `Copy`. */
export const snapshot = (value: unknown, expectation: Expectation): unknown => new Copier(expectation).copyAll(value)
