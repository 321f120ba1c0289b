// A short cut for the commonest values, whose prototype shows that they have no hidden state. It can only confirm that
// two values are equal. Every other case, including a difference, is left to the full comparison.
import { isArray, isRecord, propertyOf, type Fields } from './basics.js'
import { isTaught } from './kinds/taught.js'
import { isOfNoKind } from './read.js'
import { membersOf } from './state/members.js'

const objectPrototype = Object.prototype
const arrayPrototype: unknown = Array.prototype
const { getOwnPropertyNames, getOwnPropertySymbols, getPrototypeOf, is, keys } = Object

// One question reads no more objects than this, so a cycle or a dense graph costs little.
export const SIMPLE_OBJECTS = 64

const FEW_ITEMS = 16

type Form = 'literal' | 'array' | 'instance' | 'set' | 'map' | 'date' | 'url' | 'other'

let forms: WeakMap<object, Form> | undefined

function builtInForms(): WeakMap<object, Form> {
  return new WeakMap<object, Form>([
    [Set.prototype, 'set'],
    [Map.prototype, 'map'],
    [Date.prototype, 'date'],
    [propertyOf(propertyOf(globalThis, 'URL') ?? class {}, 'prototype') as object, 'url'],
  ])
}

function formOf(value: Fields, prototype: object | null): Form {
  if (prototype === objectPrototype || prototype === null) return 'literal'
  if (prototype === arrayPrototype) return isArray(value) ? 'array' : 'other'
  if (isTaught(value)) return 'other'
  forms ??= builtInForms()
  let form = forms.get(prototype)
  if (!form) {
    form = isRecord(value) && isOfNoKind(value) && !membersOf(value).mayHideState ? 'instance' : 'other'
    forms.set(prototype, form)
  }
  return form
}

const haveNoSymbols = (one: object, other: object): boolean =>
  getOwnPropertySymbols(one).length + getOwnPropertySymbols(other).length === 0

/** Neither has had a field added. */
const areBare = (one: object, other: object): boolean =>
  keys(one).length + keys(other).length === 0 && haveNoSymbols(one, other)

/** Whether the value may be a matcher, even through an inherited method. */
const mayBeMore = (value: Fields): boolean => 'asymmetricMatch' in value || 'failureMessage' in value

/** Asked first about every pair, as equality testers are. Undefined means no opinion. */
export type Ruling = (one: unknown, other: unknown) => boolean | undefined

class Question {
  private objectsLeft = SIMPLE_OBJECTS

  constructor(
    private readonly ruling: Ruling | undefined,
    private readonly ignoresOrder: boolean,
  ) {}

  same(one: unknown, other: unknown): boolean {
    const ruled = this.ruling?.(one, other)
    if (ruled !== undefined) return ruled
    if (typeof one !== 'object' || one === null) return is(one, other)
    if (typeof other !== 'object' || other === null || --this.objectsLeft < 0) return false
    const prototype = getPrototypeOf(one) as object | null
    if (prototype !== getPrototypeOf(other)) return false
    const first = one as Fields
    const second = other as Fields
    switch (formOf(first, prototype)) {
      case 'literal':
        return this.fields(first, second)
      case 'array':
        return isArray(other) && this.items(one as unknown[], other)
      case 'instance':
        return this.fields(first, second) && hasOnlyFields(one) && hasOnlyFields(other)
      case 'set':
        return !this.ruling && areBare(one, other) && sameMembers(one as Set<unknown>, other as Set<unknown>)
      case 'map':
        return (
          !this.ruling &&
          areBare(one, other) &&
          this.entries(one as Map<unknown, unknown>, other as Map<unknown, unknown>)
        )
      case 'date':
        return areBare(one, other) && (one as Date).getTime() === (other as Date).getTime()
      case 'url':
        return (
          typeof first.href === 'string' && first.href === second.href && keys(one).length + keys(other).length === 0
        )
      case 'other':
        return false
    }
  }

  private fields(one: Fields, other: Fields): boolean {
    const names = keys(one)
    const otherNames = keys(other)
    if (names.length !== otherNames.length || mayBeMore(one) || mayBeMore(other)) return false
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string
      if (name !== otherNames[index]) return false
      const field = one[name]
      const isBare = typeof field !== 'object' && !this.ruling
      if (!(isBare ? is(field, other[name]) : this.same(field, other[name]))) return false
    }
    return haveNoSymbols(one, other)
  }

  private items(one: readonly unknown[], other: readonly unknown[]): boolean {
    const { length } = one
    if (length !== other.length) return false
    const free = this.ignoresOrder ? other.slice() : undefined
    for (let index = 0; index < length; index++) {
      // With a hole, the count of keys below would miss an added property.
      if (one[index] === undefined) return false
      if (!(free ? this.takeFrom(free, one[index]) : this.same(one[index], other[index]))) return false
    }
    return keys(one).length === length && keys(other).length === length && haveNoSymbols(one, other)
  }

  /** Searches only the first few items, since the full pairing is faster for a long list. */
  private takeFrom(free: unknown[], item: unknown): boolean {
    for (let index = 0; index < free.length && index < FEW_ITEMS; index++) {
      if (!this.same(item, free[index])) continue
      free.splice(index, 1)
      return true
    }
    return false
  }

  private entries(one: ReadonlyMap<unknown, unknown>, other: ReadonlyMap<unknown, unknown>): boolean {
    if (one.size !== other.size) return false
    for (const key of one.keys()) {
      if (typeof key === 'object' || !other.has(key) || !this.same(one.get(key), other.get(key))) return false
    }
    return true
  }
}

const hasOnlyFields = (value: object): boolean => getOwnPropertyNames(value).length === keys(value).length

function sameMembers(one: ReadonlySet<unknown>, other: ReadonlySet<unknown>): boolean {
  if (one.size !== other.size) return false
  for (const member of one) if (typeof member === 'object' || !other.has(member)) return false
  return true
}

export function areSurelyEqual(one: unknown, other: unknown, ruling?: Ruling, ignoresOrder = false): boolean {
  try {
    return new Question(ruling, ignoresOrder).same(one, other)
  } catch {
    // A getter threw, or a value has a built-in's prototype without its internal slots.
    return false
  }
}
