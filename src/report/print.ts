// Prints a value on one line, within a budget, whatever the value is.
//
// The runners' printers walk a whole value before they shorten it, which never ends on a dense graph, and they differ
// from each other. So containers are laid out here, and the runner prints what it has plugins for.
import { describe } from '../core/description.js'
import { hostIfAny } from '../core/host.js'
import { PRINTED_AS, type Phrase } from '../core/phrase.js'
import { isAsymmetric, isMatcher, ownRule, ruleOf } from '../core/recognise.js'
import type { Rule } from '../core/rule.js'
import { classNameOf } from '../values/classes.js'
import {
  fieldsOf,
  hasOwn,
  isArray,
  isDate,
  isDomNode,
  isError,
  isFunction,
  isMap,
  isObject,
  isRegExp,
  isSet,
  isTypedArray,
  propertyOf,
  tagOf,
  type Fields,
} from '../values/kinds.js'
import { clip } from './text.js'

export const WIDTH = 100
const DEPTH = 5

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu

export const isIdentifier = (key: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)

export const escapeCharacter = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`

export function printString(text: string, width = WIDTH): string {
  const room = Math.max(width, 24)
  const quoted = JSON.stringify(text.slice(0, room)).replace(INVISIBLE, escapeCharacter)
  return text.length > room ? `${quoted.slice(0, -1)}…" (${text.length} characters)` : quoted
}

/** A phrase as plain text. */
export function printPhrase(phrase: Phrase, width = WIDTH, parents: readonly unknown[] = []): string {
  return phrase.map((piece) => (typeof piece === 'string' ? piece : print(piece.value, width, parents))).join('')
}

export function print(value: unknown, width = WIDTH, parents: readonly unknown[] = []): string {
  try {
    if (isObject(value)) return parents.includes(value) ? '[Circular]' : printObject(value, width, [...parents, value])
    if (typeof value === 'string') return printString(value, width)
    if (isFunction(value)) return printFunction(value)
    return clip(Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`, WIDTH)
  } catch {
    // A revoked Proxy, or one whose traps throw.
    return '[unprintable]'
  }
}

function printFunction(code: { readonly name: string }): string {
  if (/^[A-Z]/.test(code.name) && 'prototype' in code) return clip(code.name, WIDTH)
  return `[Function ${clip(code.name, WIDTH) || 'anonymous'}]`
}

function printObject(value: Fields, width: number, parents: readonly unknown[]): string {
  if (hasOwn(value, PRINTED_AS)) return String(value[PRINTED_AS])
  if (isMatcher(value)) return printMatcher(value, width, parents)
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  if (isRegExp(value)) return clip(String(value), WIDTH)
  if (isDomNode(value) || hasOwn(value, '$$typeof')) return printByRunner(value, width)

  const name = classNameOf(value)
  const inner = (part: unknown, room: number) => print(part, room, parents)
  const room = parents.length > DEPTH ? 0 : width
  if (isArray(value))
    return `[${fit(value.keys(), value.length, room, (at, left) => (at in value ? inner(value[at], left) : '<empty>'))}]`
  if (isSet(value)) return `${name} ${braces(fit(value, value.size, room, inner))}`
  if (isMap(value))
    return `${name} ${braces(fit(value, value.size, room, ([key, item], left) => `${inner(key, left / 2)} => ${inner(item, left)}`))}`
  const tag = tagOf(value)
  if (tag === 'ArrayBuffer') return `${name} [${printBytes(new Uint8Array(value as unknown as ArrayBuffer), room)}]`
  if (isTypedArray(value)) return `${name} [${printBytes(value, room)}]`
  if (['Number', 'String', 'Boolean', 'BigInt', 'Symbol'].includes(tag))
    return `${name}(${inner(value.valueOf(), room)})`
  if (tag === 'URL' || tag === 'URLSearchParams' || tag.startsWith('Temporal.'))
    return `${name}(${inner(String(value), room)})`

  if (/(Generator|Iterator|Iterator Helper)$/.test(tag)) return `[${tag}]`

  const keys = tag === 'Promise' ? [] : fieldsOf(value)
  const fields = braces(fit(keys, keys.length, room, (key, left) => printField(value, key, left, parents)))
  if (isError(value)) return `${name}(${inner(value.message, room)})${keys.length > 0 ? ` ${fields}` : ''}`
  return name === 'Object' || name === '' ? fields : `${name} ${fields}`
}

const printBytes = (items: Uint8Array, width: number): string => fit(items, items.length, width, (item) => print(item))

function printKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  return isIdentifier(key) ? clip(key, 40) : printString(key, 40)
}

export function printField(record: object, key: PropertyKey, width: number, parents: readonly unknown[] = []): string {
  const name = printKey(key)
  try {
    return `${name}: ${print(propertyOf(record, key), width - name.length, parents)}`
  } catch {
    return `${name}: [getter threw]`
  }
}

function printMatcher(matcher: Fields, width: number, parents: readonly unknown[]): string {
  const rule = ruleOf(matcher) as Rule
  if (isAsymmetric(matcher) && !ownRule(matcher) && !rule.describe) {
    // The runner would print all of a sample, however large.
    const isContainer = isObject(matcher.sample) && !isRegExp(matcher.sample) && /Containing$/.test(String(matcher))
    return isContainer ? `${String(matcher)} ${print(matcher.sample, width, parents)}` : printByRunner(matcher, width)
  }
  const words = parents.length > DEPTH ? `${rule.verb} …` : printPhrase(describe(rule), width, parents)
  return `(${clip(words, 2 * WIDTH)})`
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

/** As many parts as there is room for, then how many were left out. */
function fit<Part>(
  parts: Iterable<Part>,
  count: number,
  width: number,
  show: (part: Part, room: number) => string,
): string {
  const shown: string[] = []
  let room = width
  for (const part of parts) {
    if (room <= 0) break
    const text = show(part, room - 4)
    shown.push(text)
    room -= text.length + 2
  }
  if (shown.length < count) shown.push(shown.length === 0 ? '…' : `… ${count - shown.length} more`)
  return shown.join(', ')
}
