import { describe, expect, it } from '#runner'
import { beOdd, range } from 'expect-rspec'
import { isMoreThanValue } from '../../../src/patterns/parts.ts'
import { isAsymmetric } from '../../../src/patterns/recognise.ts'
import { Hasher, isHash } from '../../../src/values/hasher.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { instance } from '../support.js'

class Row {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

class Vault {
  #value
  constructor(value) {
    this.#value = value
  }
  get value() {
    return this.#value
  }
}

class Token {
  #text
  constructor(text) {
    this.#text = text
  }
  toString() {
    return this.#text
  }
}

class List {
  constructor(...items) {
    this[Symbol.iterator] = () => items.values()
  }
}

const hasher = new Hasher()
const ofItem = (value) => hasher.start(isAsymmetric).of(value)
const ofPattern = (value) => hasher.start(isMoreThanValue).of(value)

function isExactAfter(value) {
  const fresh = new Hasher()
  fresh.start().of(value)
  return fresh.isExact
}

const WRAPPERS = Object.entries({
  array: (value) => [value],
  literal: (value) => ({ value }),
  instance: (value) => new Row({ value }),
  'private field': (value) => new Vault(value),
  Set: (value) => new Set([value]),
  Map: (value) => new Map([['key', value]]),
  iterable: (value) => new List(value),
})

describe.each(WRAPPERS)('the hash of a %s', (_, wrap) => {
  it('goes by what it holds', () => {
    expect(ofItem(wrap(wrap(1)))).not.toBe(ofItem(wrap(wrap(2))))
  })

  it('is that of the same as a pattern', () => {
    expect(ofPattern(wrap('a')) - ofItem(wrap('a'))).toBe(0)
  })

  it('is unknown if that of a part is', () => {
    expect(ofPattern(wrap(beOdd()))).toBeNaN()
  })
})

it('tells apart values that differ in a place, a key or a kind', () => {
  const values = [
    ...[
      [],
      [1, 2],
      [2, 1],
      {},
      { a: 1, b: 2 },
      { a: 2, b: 1 },
      { a: 1 },
      { aa: 1 },
      new Set(),
      new Date(0),
      new Date(1),
    ],
    ...[Uint8Array.of(1), Uint8Array.of(2), new Error('a'), new Error('b'), new Token('c'), new Token('d')],
    ...['e', 'f'].map((textContent) => instance({ nodeType: 1, isEqualNode() {}, textContent })),
  ]
  expect(new Set(values.map(ofItem)).size).toBe(values.length)
})

it.each([
  ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['the order of members', new Set([1, 2]), new Set([2, 1])],
  ['a class', { a: 1 }, new Row({ a: 1 })],
  ['an undefined field', {}, { a: undefined }],
  ['an undefined item', [1], [1, undefined]],
  ["an error's fields", new Error('a'), Object.assign(new Error('a'), { code: 1 })],
  ['what cannot be read', new WeakMap(), new WeakSet()],
])('ignores %s', (_, one, other) => {
  expect(ofItem(one) - ofItem(other)).toBe(0)
})

it('reads all the bytes', () => {
  expect(ofItem(new Uint8Array(40))).not.toBe(ofItem(new Uint8Array(40).fill(1, 39)))
})

it('does not use an iterator up', () => {
  const iterator = [1].values()
  ofItem(iterator)
  expect([...iterator]).toEqual([1])
})

it.each([
  [String, true],
  [/a/, true],
  [range(1, 2), true],
  [{ matches: () => true, failureMessage: 'no' }, true],
  [expect.any(Number), false],
])('is unknown for a pattern that is more than a value (%#)', (value, isKnownAsItem) => {
  expect([isHash(ofPattern(value)), isHash(ofItem(value))]).toEqual([false, isKnownAsItem])
})

it('is exact unless a plain copy of the fields could be equal to the value', () => {
  const exact = [{}, new Row(), [], new Date(0), new Set(), new Map(), new Uint8Array()]
  const atom = instance({ _bsontype: 'Id', toHexString: () => 'a' })
  const inexact = [new Vault(1), new Row({ then() {} }), new List(), new Error('a'), new WeakMap(), atom]
  expect(exact.filter((value) => !isExactAfter(value))).toEqual([])
  expect(inexact.filter(isExactAfter)).toEqual([])
})

it('goes by a reader, that of an array too', () => {
  class Path extends Array {}
  teach(Path, (path) => path.join('/'))
  const afterTeaching = new Hasher()
  expect(afterTeaching.start().of(Path.of('a', 'b'))).toBe(afterTeaching.start().of('a/b'))
})
