import { describe, expect, it } from '#runner'
import { SIMPLE_OBJECTS, areSurelyEqual } from '../../../src/values/simple.ts'

class Row {
  constructor(id) {
    this.id = id
  }
}

class Vault {
  #secret
  open() {
    return this.#secret
  }
}

const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)])

const SIMPLE = Object.entries({
  number: (n) => n,
  literal: (n) => ({ id: n, more: { n } }),
  'literal with text': (n) => ({ name: `${n}` }),
  'literal with a long text': (n) => ({ name: `${n}`.padStart(300) }),
  'literal of no prototype': (n) => Object.assign(Object.create(null), { n }),
  array: (n) => [null, n],
  instance: (n) => new Row(n),
  Set: (n) => new Set(['a', n]),
  Map: (n) => new Map([['a', n]]),
  Date: (n) => new Date(n),
  URL: (n) => new URL(`https://example.com/${n}`),
})

describe.each(SIMPLE)('a simple %s', (_, make) => {
  it('is surely equal to its twin', () => {
    expect(areSurelyEqual(make(1), make(1))).toBe(true)
  })

  it('is told from another', () => {
    expect(areSurelyEqual(make(1), make(2))).toBe(false)

    expect([areSurelyEqual(make(1), null), areSurelyEqual(null, make(1))]).toEqual([false, false])
  })
})

describe('the short cut is not sure of', () => {
  it.each(
    Object.entries({
      'private state': () => new Vault(),
      'a known kind': () => Object.assign(new (class extends Row {})(1), { __v_isRef: true }),
      'an error': () => new Error('a'),
      'what only inherits from Array': () => Object.create(Array.prototype),
    }),
  )('%s', (_, make) => {
    expect(areSurelyEqual(make(), make())).toBe(false)
  })

  const KEY = Symbol('key')
  const hiding = (value, key) => Object.defineProperty(value, key, { value: 1 })
  const shared = {}

  it.each([
    ['another class', new Row(1), { id: 1 }],
    ['another key', { a: undefined }, { b: undefined }],
    ['one key more', { a: 1 }, { a: 1, b: 1 }],
    ['one item more', [1], [1, undefined]],
    ['a hole more', [1], Object.assign([1], { length: 2 })],
    ['a field on an array', [1], Object.assign([1], { more: 1 })],
    ['a field in place of a hole', Object.assign(Array(1), { a: 1 }), Object.assign(Array(1), { a: 2 })],
    ['a false array', [1], Object.setPrototypeOf(hiding({ 0: 1 }, 'length'), Array.prototype)],
    ['a symbol', {}, { [KEY]: 1 }],
    ['a symbol on both', { [KEY]: 2 }, { [KEY]: 1 }],
    ['a hidden field', new Row(1), hiding(new Row(1), 'more')],
    ['a hidden asymmetricMatch', {}, hiding({}, 'asymmetricMatch')],
    ['a hidden failureMessage', {}, hiding({}, 'failureMessage')],
    ['one member more', new Set([1]), new Set([1, 2])],
    ['an object in a Set', new Set([shared]), new Set([shared])],
    ['one entry more', new Map(), new Map([[1, 1]])],
    ['another key of a Map', new Map([[1, undefined]]), new Map([[2, undefined]])],
    ['an object as a key', new Map([[shared, 1]]), new Map([[shared, 1]])],
    ['a Date with no insides', new Date(0), Object.create(Date.prototype)],
    ['URLs with no text', ...[1, 2].map(() => hiding(Object.create(URL.prototype), 'href'))],
    ['too many objects', nested(SIMPLE_OBJECTS + 1), nested(SIMPLE_OBJECTS + 1)],
  ])('%s', (_, one, other) => {
    expect([areSurelyEqual(one, other), areSurelyEqual(other, one)]).toEqual([false, false])
  })
})

it('reads as many objects as it says', () => {
  expect(areSurelyEqual(nested(SIMPLE_OBJECTS), nested(SIMPLE_OBJECTS))).toBe(true)
})

it('gives a ruling the first word on every pair', () => {
  const caseless = (one, other) => (typeof one === 'string' ? one.toLowerCase() === other.toLowerCase() : undefined)
  expect(areSurelyEqual({ name: 'a', tags: ['b', 1] }, { name: 'A', tags: ['B', 1] }, caseless)).toBe(true)
  const never = (one) => (one === 1 ? false : undefined)
  for (const make of [() => ({ n: 1 }), () => new Set([1]), () => new Map([[1, 2]])]) {
    expect(areSurelyEqual(make(), make(), never)).toBe(false)
  }
})
