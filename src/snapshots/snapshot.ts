// A copy of all the state that can be read from a value, which later mutation cannot reach.
import { drain, itemsOf } from '../core/collection.js'
import { LIMITS, refuseOverLimit } from '../core/limits.js'
import { classNameOf, classOf } from '../values/classes.js'
import { isDomInternal, isGlobal, stateOfNode } from '../values/dom.js'
import {
  hasOwn,
  isArray,
  isDate,
  isDomNode,
  isFunction,
  isIterable,
  isIterator,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  propertyOf,
  tagOf,
  type Fields,
} from '../values/kinds.js'

const { ownKeys } = Reflect
const { getPrototypeOf, getOwnPropertyDescriptors } = Object

/** The key under which a copy holds what is not a property: a Date's time, or what an iterable yields. */
export const CONTENTS = Symbol('contents')

/** An object as it was. Its keys and values are primitives, functions, or further copies. */
export class Copy {
  kind: 'list' | 'record' | 'set' | 'map' = 'record'
  keys: unknown[] = []
  values: unknown[] = []
  /** It has state, but offers no way to read it. */
  unreadable = false
  /** What a Set or Map holds as properties, beside its entries. */
  fields: Copy | undefined
  readonly type: unknown

  constructor(
    readonly source: object,
    /** It came from a getter that makes a new object of its own class each time, and so may go on for ever. */
    readonly derived = false,
  ) {
    this.type = classOf(source)
  }
}

const CLOSED = ['WeakMap', 'WeakSet', 'WeakRef', 'Generator', 'AsyncGenerator']
const BOXED = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol']

interface Members {
  readonly getters: readonly PropertyKey[]
  readonly hasMethods: boolean
}

/** Works through a queue instead of recursing, so that no depth of nesting overflows the stack. */
class Copier {
  private readonly copies = new Map<object, Copy>()
  private readonly members = new Map<unknown, Members>()
  private getterResults = 0

  copyAll(value: unknown): unknown {
    const root = this.copyOf(value)
    // A Map's iterator also visits the entries that are added on the way.
    for (const copy of this.copies.values()) this.fill(copy)
    // A store made of closures. Deeper in a value, such an object is more likely a table of callbacks.
    if (root instanceof Copy && root.kind === 'record' && root.values.length > 0)
      root.unreadable ||= root.values.every(isFunction)
    if (root instanceof Copy) root.unreadable ||= isGlobal(root.source)
    return root
  }

  private copyOf(value: unknown, derived = false): unknown {
    if (!isObject(value)) return value
    let copy = this.copies.get(value)
    if (!copy) {
      copy = new Copy(value, derived)
      this.copies.set(value, copy)
    }
    return copy
  }

  private copyEach(values: Iterable<unknown>): unknown[] {
    const copies: unknown[] = []
    for (const value of values) copies.push(this.copyOf(value))
    return copies
  }

  private fill(copy: Copy): void {
    const source = copy.source as Fields
    if (isArray(source)) {
      const keys = ownKeys(source)
      if (keys.length !== source.length + 1 || keys[source.length] !== 'length') return this.addProperties(copy, keys)
      copy.kind = 'list'
      copy.values = this.copyEach(source)
    } else if (isPlainObject(source)) this.addProperties(copy, ownKeys(source))
    else if (isSet(source) || isMap(source)) {
      copy.kind = isSet(source) ? 'set' : 'map'
      copy.keys = this.copyEach(source.keys())
      if (isMap(source)) copy.values = this.copyEach(source.values())
      copy.fields = new Copy(source, copy.derived)
      this.addMembers(copy.fields)
    } else this.fillInstance(copy, source)
  }

  private fillInstance(copy: Copy, source: Fields): void {
    // Whatever holds on to the window would otherwise hold all that there is.
    if (isGlobal(source)) return
    const tag = tagOf(source)
    const bytes = itemsOfBinary(source, tag)
    if (bytes) {
      copy.kind = 'list'
      copy.values = Array.from(bytes)
      return
    }
    if (isDomNode(source))
      return Object.entries(stateOfNode(source)).forEach(([key, value]) => this.add(copy, key, value))

    this.addMembers(copy)
    if (isDate(source) || BOXED.includes(tag)) this.add(copy, CONTENTS, source.valueOf())
    // Reading an iterator would use it up.
    else if (isIterable(source) && !isIterator(source))
      this.add(copy, CONTENTS, this.counted([...drain(itemsOf(source))]))
    else if (copy.keys.length === 0 && isFunction(source.toJSON))
      this.addResult(copy, CONTENTS, () => (source.toJSON as () => unknown)())
    const hasMethods = copy.values.length > 0 || this.membersOf(source).hasMethods
    copy.unreadable = CLOSED.includes(tag) || (tag !== 'Promise' && hasMethods && copy.values.every(isFunction))
  }

  private addMembers(copy: Copy): void {
    const { source } = copy
    this.addProperties(
      copy,
      ownKeys(source).filter((key) => !isNoise(source, key) && !isDomInternal(key)),
    )
    for (const key of this.membersOf(source).getters) {
      if (!hasOwn(source, key)) this.addResult(copy, key, () => propertyOf(source, key))
    }
  }

  private addProperties(copy: Copy, keys: readonly PropertyKey[]): void {
    for (const key of keys) this.add(copy, key, readSafely(copy.source, key))
  }

  private addResult(copy: Copy, key: PropertyKey, read: () => unknown): void {
    try {
      const value = read()
      const derived = isObject(value) && classOf(value) === copy.type && read() !== value
      if (!(derived && copy.derived)) this.add(copy, key, this.counted(value), derived)
    } catch (error) {
      this.add(copy, key, thrown(error))
    }
  }

  private add(copy: Copy, key: PropertyKey, value: unknown, derived = false): void {
    copy.keys.push(key)
    copy.values.push(this.copyOf(value, derived))
    if (this.getterResults > LIMITS.getterResults || this.copies.size > LIMITS.pulledItems * 2)
      refuseOverLimit('getterResults')
  }

  private counted(value: unknown): unknown {
    if (isObject(value)) this.getterResults++
    return value
  }

  /** The getters and methods that a value inherits, short of those that every object has. */
  private membersOf(source: object): Members {
    const first: unknown = getPrototypeOf(source)
    const known = this.members.get(first)
    if (known) return known
    const getters = new Set<PropertyKey>()
    let hasMethods = false
    for (
      let prototype = first;
      isObject(prototype) && getPrototypeOf(prototype);
      prototype = getPrototypeOf(prototype)
    ) {
      const descriptors = getOwnPropertyDescriptors(prototype)
      for (const key of ownKeys(prototype)) {
        const descriptor = propertyOf(descriptors, key) as PropertyDescriptor
        if (descriptor.get && key !== Symbol.toStringTag && !(key === 'size' && (isSet(source) || isMap(source))))
          getters.add(key)
        else hasMethods ||= key !== 'constructor'
      }
    }
    const members = { getters: [...getters], hasMethods }
    this.members.set(first, members)
    return members
  }
}

/** What differs between two equal objects: where an error was made, and the ids that Node gives to promises. */
const isNoise = (source: object, key: PropertyKey): boolean =>
  (key === 'stack' && tagOf(source) === 'Error') || (typeof key === 'symbol' && tagOf(source) === 'Promise')

const thrown = (error: unknown): string => `(threw ${isObject(error) ? classNameOf(error) : String(error)})`

/** A getter that throws is in a state too, which may change. */
function readSafely(source: object, key: PropertyKey): unknown {
  try {
    return propertyOf(source, key)
  } catch (error) {
    return thrown(error)
  }
}

function itemsOfBinary(source: object, tag: string): ArrayLike<unknown> | undefined {
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') return new Uint8Array(source as ArrayBuffer)
  if (!ArrayBuffer.isView(source)) return undefined
  return tag === 'DataView'
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : (source as Uint8Array)
}

/** A primitive or a function as it is, and any other value as a `Copy`. */
export const snapshot = (value: unknown): unknown => new Copier().copyAll(value)
