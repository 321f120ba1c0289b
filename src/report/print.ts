// Prints a value on one line, within a budget, whatever the value is.
//
// The runners' printers walk a whole value before they shorten it, which never ends on a dense graph, and they differ
// from each other. So values are laid out here, and the runner prints only its own matchers and React's elements.
import { isAsymmetric, isMatcher, ownRule, ruleOf } from '../patterns/recognise.js'
import {
  Unreadable,
  callMethod,
  fieldsOf,
  hasMethod,
  hasOwn,
  isArray,
  isError,
  isFunction,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isRevoked,
  isSet,
  orElse,
  propertyOf,
  tagOf,
  tryProperty,
  type Class,
  type Fields,
} from '../values/basics.js'
import { classNameOf, isPrototype } from '../values/classes.js'
import { read } from '../values/read.js'
import type { Reading } from '../values/reading.js'
import { CONTENTS, privateStateOf } from '../values/state/state.js'
import { describe } from '../verdict/description.js'
import { hostIfAny } from '../verdict/host.js'
import { PRINTED_AS, type Phrase, type Shown } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import { harmless } from './escape.js'
import { WIDTH, printEnds, printKey, printString } from './strings.js'
import { clip } from './text.js'

const DEPTH = 5
const FULL_WIDTH = 400
// A value that is itself the fault is not cut at all if it is no longer than this.
const SMALL_WIDTH = 700
const ERROR_WIDTH = 1000
const CUSTOM_INSPECT = Symbol.for('nodejs.util.inspect.custom')

/**
 * - `description`: stored in users' snapshots, so it must not change.
 * - `received`: adds an error's whole message, and private state.
 * - `full`: like `received`, but shares out the width so that a long field does not crowd out the next.
 */
type Style = 'description' | 'received' | 'full'

class Printer {
  private readonly parents: unknown[] = []

  constructor(
    private readonly style: Style,
    private readonly firstKeys: readonly PropertyKey[] = [],
    private readonly depth = DEPTH,
  ) {}

  phrase(phrase: Phrase, width: number): string {
    return phrase.map((piece) => (typeof piece === 'string' ? piece : this.value(piece.value, width))).join('')
  }

  value(value: unknown, width: number): string {
    if (typeof value === 'string') return this.style === 'full' ? printEnds(value, width) : printString(value, width)
    if (isRevoked(value)) return '[revoked proxy]'
    if (this.parents.includes(value)) return '[Circular]'
    this.parents.push(value)
    try {
      if (isObject(value)) return this.object(value, width)
      if (isFunction(value)) return printFunction(value)
      return clip(Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`, WIDTH)
    } catch {
      // A Proxy whose traps throw.
      return '[unprintable]'
    } finally {
      this.parents.pop()
    }
  }

  field(fields: object, key: PropertyKey, width: number): string {
    const name = printKey(key)
    return `${name}: ${this.value(tryProperty(fields, key), width - name.length)}`
  }

  private object(value: Fields, width: number): string {
    if (value instanceof Unreadable) return value.why ? '[unreadable]' : '[getter threw]'
    const room = this.parents.length > this.depth ? 0 : width
    if (hasOwn(value, PRINTED_AS)) {
      const as = value[PRINTED_AS] as string | Reading
      return typeof as === 'string' ? as : this.reading(as, as.name ?? '', room)
    }
    if (isMatcher(value)) return this.matcher(value, width)
    if (hasOwn(value, '$$typeof')) return printByRunner(value, width)
    if (this.style !== 'description' && isPrototype(value))
      return `${(value.constructor as Class).name || '(anonymous class)'}.prototype`
    const reading = read(value)
    const name = reading.name ?? classNameOf(value)
    if (reading.shape === 'taught' || !(isArray(value) || isPlainObject(value) || reading.hasOwnState)) {
      return reading.shape === 'list' && reading.isOneShot
        ? this.iterator(value, name, room)
        : this.reading(reading, name, room)
    }
    if (isArray(value)) {
      const item = (at: number, left: number) => (at in value ? this.value(value[at], left) : '<empty>')
      return `[${this.fit(value.keys(), value.length, room, item)}]`
    }
    if (isError(value)) return this.error(value, name, room)
    if (reading.shape === 'atom' || isSet(value) || isMap(value)) return this.reading(reading, name, room)
    return this.inspected(value, name, room) ?? this.instance(value, reading, name, room)
  }

  private reading(reading: Reading, name: string, room: number): string {
    if (reading.printed) return clip(reading.printed().replace(/\n\s*/g, ' '), Math.max(room, WIDTH))
    const part = (value: unknown, left: number) => this.value(value, left)
    switch (reading.shape) {
      case 'atom':
        return `${name}(${typeof reading.text === 'string' ? clip(reading.text, WIDTH) : part(reading.text, room)})`
      case 'taught':
        return `${name}(${part(reading.value, room)})`
      case 'closed':
        return reading.isUnique && name !== 'Promise' ? '[AsyncGenerator]' : `${name} {}`
      case 'record':
        return named(name, this.fields(reading.fields, room))
      case 'bytes':
      case 'list':
        return `${name} [${this.fit(reading.items, countOf(reading.items), room, part)}]`
      case 'set':
        return `${name} ${braces(this.fit(reading.items, countOf(reading.items), room, part))}`
      case 'map': {
        const entry = ([key, value]: readonly [unknown, unknown], left: number) =>
          `${part(key, left / 2)} => ${part(value, left)}`
        return `${name} ${braces(this.fit(reading.entries, countOf(reading.entries), room, entry))}`
      }
    }
  }

  private iterator(value: Fields, name: string, room: number): string {
    const tag = tagOf(value)
    return /(Generator|Iterator|Iterator Helper)$/.test(tag) ? `[${tag}]` : named(name, this.fields(value, room))
  }

  private error(error: Error & Fields, name: string, room: number): string {
    const { message } = error
    const isWhole = this.style !== 'description' && typeof message === 'string' && room > 0
    const text = isWhole
      ? printEnds(message, this.parents.length === 1 ? ERROR_WIDTH : 2 * WIDTH)
      : this.value(message, room)
    const own = tagOf(error) === 'DOMException' ? { name: error.name } : this.withPrivateState(error)
    const fields = isWhole ? evidenceOn(error, own, name) : own
    const left = isWhole && this.parents.length === 1 ? Math.max(room, FULL_WIDTH) : room
    return `${name}(${text})${fieldsOf(fields).length > 0 ? ` ${this.fields(fields, left)}` : ''}`
  }

  /** Prints a value by its `nodejs.util.inspect.custom` method, if it has one. */
  private inspected(value: Fields, name: string, room: number): string | undefined {
    if (!hasMethod(value, CUSTOM_INSPECT)) return undefined
    const options = { depth: DEPTH - this.parents.length, colors: false, stylize: (text: string) => text }
    const inspect = (part: unknown) => this.value(part, room)
    const result = orElse(() => callMethod(value, CUSTOM_INSPECT, options.depth, options, inspect), undefined)
    if (typeof result === 'string') return clip(result.replace(/\n\s*/g, ' '), Math.max(room, WIDTH))
    if (result === undefined || result === value) return undefined
    return isPlainObject(result) ? named(name, this.fields(result, room)) : inspect(result)
  }

  private instance(value: Fields, reading: Reading, name: string, room: number): string {
    const isBare = fieldsOf(value).every((key) => typeof key === 'string' && /^\d+$/.test(key))
    const isKnownByEntries = reading.shape === 'map' && this.style !== 'description'
    if (isKnownByEntries || (isBare && reading.shape !== 'record')) return this.reading(reading, name, room)
    const fields = this.withPrivateState(value)
    const hasOnlyContents = fieldsOf(fields).length === 0 && !isPlainObject(value)
    const contents = hasOnlyContents ? privateStateOf(value)?.[CONTENTS] : undefined
    return contents === undefined ? named(name, this.fields(fields, room)) : `${name}(${this.value(contents, room)})`
  }

  private withPrivateState(value: Fields): Fields {
    const isShown =
      !isPlainObject(value) && (this.style !== 'description' || (fieldsOf(value).length === 0 && !isError(value)))
    const state = isShown && privateStateOf(value)
    if (!state) return value
    const own = fieldsOf(value).map((key) => [key, tryProperty(value, key)] as const)
    return Object.fromEntries([...own, ...Object.entries(state)])
  }

  private fields(fields: Fields, room: number): string {
    const all = fieldsOf(fields)
    const first = this.parents.length === 1 ? this.firstKeys.filter((key) => all.includes(key)) : []
    const keys = first.length > 0 ? [...new Set([...first, ...all])] : all
    if (this.style !== 'full')
      return braces(this.fit(keys, keys.length, room, (key, left) => this.field(fields, key, left)))
    let shown = 0
    const withItsShare = (key: PropertyKey, left: number) => {
      const others = Math.min(keys.length - ++shown, 8)
      return this.field(fields, key, Math.max(left / (others + 1), left - 60 * others))
    }
    return braces(this.fit(keys, keys.length, room, withItsShare))
  }

  private matcher(matcher: Fields, width: number): string {
    const rule = ruleOf(matcher) as Rule
    if (isAsymmetric(matcher) && !ownRule(matcher) && !rule.describe) {
      // The runner would print all of a sample, however large.
      const isContainer = isObject(matcher.sample) && !isRegExp(matcher.sample) && /Containing$/.test(String(matcher))
      return isContainer ? `${String(matcher)} ${this.value(matcher.sample, width)}` : printByRunner(matcher, width)
    }
    const words = this.parents.length > DEPTH ? `${rule.verb} …` : this.phrase(describe(rule), width)
    return `(${clip(words, 2 * WIDTH)})`
  }

  /** As many parts as there is room for, then how many were left out, where that is known. */
  private fit<Part>(
    parts: Iterable<Part>,
    count: number | undefined,
    width: number,
    show: (part: Part, room: number) => string,
  ): string {
    const shown: string[] = []
    let room = width
    for (const part of parts) {
      if (room <= 0) return [...shown, shown.length === 0 || !count ? '…' : `… ${count - shown.length} more`].join(', ')
      const text = show(part, room - 4)
      shown.push(text)
      room -= text.length + 2
    }
    return shown.join(', ')
  }
}

/** An error's fields for a message. Adds `cause` and `errors`, and omits a `name` that repeats the class. */
function evidenceOn(error: Error, own: Fields, className: string): Fields {
  const hidden = ['cause', 'errors'].filter((key) => hasOwn(error, key) && tryProperty(error, key) !== undefined)
  const keys = fieldsOf(own).filter((key) => key !== 'name' || own[key] !== className)
  return Object.fromEntries([
    ...keys.map((key) => [key, tryProperty(own, key)]),
    ...hidden.map((key) => [key, tryProperty(error, key)]),
  ]) as Fields
}

function countOf(parts: object): number | undefined {
  const count = propertyOf(parts, 'size') ?? propertyOf(parts, 'length')
  return typeof count === 'number' ? count : undefined
}

function printFunction(code: { readonly name: string }): string {
  if (/^[A-Z]/.test(code.name) && 'prototype' in code) return clip(code.name, WIDTH)
  return `[Function ${clip(code.name, WIDTH) || 'anonymous'}]`
}

const printByRunner = (value: unknown, width: number): string =>
  clip(
    hostIfAny()
      ?.stringify(value)
      .replace(/(?<=>)\n\s*|\n\s*(?=[<>])/g, '')
      .replace(/\n\s*/g, ' ') ?? `[${classNameOf(value)}]`,
    Math.max(width, 40),
  )

const braces = (contents: string): string => (contents === '' ? '{}' : `{ ${contents} }`)

const named = (name: string, fields: string): string =>
  name === 'Object' || name === '' ? fields : `${name} ${fields}`

export const print = (value: unknown, width = WIDTH): string => new Printer('description').value(value, width)

/** A phrase as plain text. */
export const printPhrase = (phrase: Phrase): string => new Printer('description').phrase(phrase, WIDTH)

export const printField = (fields: object, key: PropertyKey, width: number): string =>
  new Printer('description').field(fields, key, width)

function printInFull(value: unknown, telling: readonly PropertyKey[]): string {
  const whole = new Printer('received', telling, 2 * DEPTH).value(value, SMALL_WIDTH)
  return whole.length <= SMALL_WIDTH && !whole.includes('…')
    ? whole
    : new Printer('full', telling).value(value, FULL_WIDTH)
}

/** A value of a phrase, as a message shows it. */
export const printShown = ({ value, side, telling }: Shown): string =>
  harmless(
    telling
      ? printInFull(value, telling)
      : new Printer(side === 'received' ? 'received' : 'description').value(value, WIDTH),
  )
