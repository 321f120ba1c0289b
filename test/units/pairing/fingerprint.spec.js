import { describe, expect, it } from '#runner'
import { beOdd, range } from 'expect-rspec'
import { Fingerprinter, isKnown } from '../../../src/pairing/fingerprint.ts'
import { teach } from '../../../src/values/taught.ts'
import { instance, upTo } from '../support.js'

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

const ofItem = (value) => new Fingerprinter('items').of(value)
const ofPattern = (value) => new Fingerprinter('patterns').of(value)
const within = (depth, wrap, value) => upTo(depth).reduce((inner) => wrap(inner), value)

function isExactAfter(value) {
  const fingerprinter = new Fingerprinter('items')
  fingerprinter.of(value)
  return fingerprinter.isExact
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

describe.each(WRAPPERS)('the fingerprint of a %s', (_, wrap) => {
  it('reads five levels, and no more', () => {
    const differsAt = (depth) => ofItem(within(depth, wrap, 1)) !== ofItem(within(depth, wrap, 2))
    expect([1, 5, 6].map(differsAt)).toEqual([true, true, false])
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
  ['what is past the 32nd item', upTo(32), upTo(33)],
  ['the same of an iterable', new List(...upTo(32)), new List(...upTo(33))],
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
  expect([isKnown(ofPattern(value)), isKnown(ofItem(value))]).toEqual([false, isKnownAsItem])
})

it('is unknown for a part that a tester judges', () => {
  const fingerprinter = new Fingerprinter('patterns', (value) => value === 'judged')
  expect([{ a: 'judged' }, { a: 'other' }].map((value) => isKnown(fingerprinter.of(value)))).toEqual([false, true])
})

it('is unknown past 1,000 members or 300 objects, until it starts again', () => {
  expect([1000, 1001].map((count) => isKnown(ofItem(new Set(upTo(count)))))).toEqual([true, false])
  const holding = (count) => new Set(upTo(count).map(() => ({})))
  const fingerprinter = new Fingerprinter('items')
  expect([300, 299].map((count) => isKnown(fingerprinter.reset().of(holding(count))))).toEqual([false, true])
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
  expect(ofItem(Path.of('a', 'b'))).toBe(ofItem('a/b'))
  expect([ofItem([1]) === ofItem([2]), isExactAfter([1])]).toEqual([false, true])
})
