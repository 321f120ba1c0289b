import { afterEach, describe, expect, it, mock } from '#runner'
import { beOdd } from 'expect-rspec'
import { host } from '../../../src/verdict/host.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { inExpectation, compare, compareEqual, compareVisibly, hintOf, instance, outcomeAsText } from '../support.js'
import { passes } from '../../../src/verdict/outcome.ts'

class Row {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

class Model {
  constructor(dataValues) {
    Object.assign(this, { dataValues, _previousDataValues: {} })
  }
}

class Vault {
  #secret
  open() {
    return this.#secret
  }
}

class Shown {
  #value
  constructor(value, fields) {
    this.#value = value
    Object.assign(this, fields)
  }
  get value() {
    return this.#value
  }
}

class Whole {
  #contents
  constructor(contents) {
    this.#contents = contents
  }
  toJSON() {
    return this.#contents
  }
}

class List {
  #items
  constructor(...items) {
    this.#items = items
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
}

afterEach(() => mock.restoreAllMocks())

/** In place of the runner's equality, which differs between the runners on odd values. */
const runnerSays = (answer) => mock.spyOn(host(), 'equals').mockImplementation(() => answer)
const comparing = (pattern, actual, by = compare) => inExpectation(() => outcomeAsText(by(pattern, actual)))()

describe('though the runner finds them equal, these differ:', () => {
  const errorOf = (Type, fields) => Object.assign(new Type('a'), fields)

  it.each([
    ['bytes of two types', Uint8Array.of(1), Int8Array.of(1), 'unequal'],
    ['two messages', new Error('a'), new Error('b'), 'unequal'],
    ['an error and one of a wider class', new TypeError('a'), new Error('a'), 'unequal'],
    ['two names of a DOMException', new DOMException('a', 'AbortError'), new DOMException('a', 'DataError'), 'unequal'],
    ['two columns', new Model({ id: 1 }), new Model({ id: 2 }), 'id unequal'],
    ['two items', new List(1, 2), new List(1, 3), '1 unequal'],
    ['a list and a far longer one', new List(), new List(...Array(11).fill(1)), 'unequal'],
    ['an iterator and a shorter one', [1, undefined].values(), [1].values(), 'unequal'],
    ['an iterator and a longer one', [1].values(), [1, undefined].values(), 'unequal'],
    ['two values of a getter', new Shown(1), new Shown(2), 'value unequal'],
    ['two contents', new Whole('a'), new Whole('b'), 'unequal'],
    ['two items of the contents', new Whole([1]), new Whole([2]), '0 unequal'],
    ['what is all private and what is empty', new Shown(), {}, 'unequal'],
    ['a promise and what looks like one', instance({ then() {} }), Promise.resolve(), 'unequal'],
    ['the same, the other way round', Promise.resolve(), new Row(), 'unequal'],
  ])('%s', (_, pattern, actual, text) => {
    runnerSays(true)
    expect(comparing(pattern, actual)).toBe(text)
  })

  it('but not these', () => {
    runnerSays(true)
    const pairs = [
      [new Error('a'), errorOf(Error, { code: 2 })],
      [errorOf(Error, { message: expect.anything() }), new Error('b')],
      [new DOMException('a', 'AbortError'), new DOMException('a', 'AbortError')],
      [new Whole([1]), new Whole([1])],
      [{ id: 1 }, new Shown(1, { id: 1 })],
      [new Row(), new Model({ id: 1 })],
      [new Model({ id: 1 }), new Row()],
      [new Error('a'), new Model({ id: 1 })],
      [new List(1), new Set([2])],
      [[1].values(), new List(2)],
      ['a', 'b'].map((nodeValue) => instance({ nodeType: 3, isEqualNode() {}, nodeValue })),
    ]
    expect(pairs.map(([pattern, actual]) => comparing(pattern, actual))).toEqual(pairs.map(() => 'held'))
  })
})

describe('the runner is not asked about', () => {
  const labelled = (length) => Object.assign(new Uint8Array(length), { label: 'a' })

  it.each([
    ['Dates', () => new Date(0)],
    ['bytes', () => Uint8Array.of(1, 2, 3)],
    ['bytes with a field', () => labelled(3)],
  ])('equal %s', (_, make) => {
    runnerSays(false)
    expect(comparing(make(), make())).toBe('held')
  })

  it('what is only compared by what is visible', () => {
    runnerSays(false)
    expect(comparing(/a/, /a/, compareVisibly)).toBe('held')
    expect(comparing({ a: expect.anything(), b: beOdd() }, { b: expect.anything() }, compareVisibly)).toBe('held')
    expect(comparing(1, expect.anything(), compareVisibly)).toBe('held')
  })

  it.each([
    ['invalid Dates', new Date(NaN), new Date(NaN)],
    ['Dates of two classes', new Date(0), new (class extends Date {})(0)],
    ['other atoms', /a/, /a/],
    ['Sets of two classes', new Set([1]), new (class extends Set {})([1])],
  ])('these, but is about %s', (_, pattern, actual) => {
    runnerSays(false)
    expect(comparing(pattern, actual)).toBe('unequal')
  })
})

describe('inside', () => {
  const HOLDERS = [
    ['an instance', (value) => new Row({ value })],
    ['private state', (value) => new Shown(value)],
    ['contents', (value) => new Whole([value])],
    ['an iterator', (value) => [value].values()],
  ]

  it.each(HOLDERS)('%s, a matcher is asked, and a RegExp is only a value', (_, hold) => {
    expect([1, 2].map((n) => passes(compare(hold(beOdd()), hold(n))))).toEqual([true, false])
    expect(passes(compare(hold(/a/), hold('a')))).toBe(false)
  })

  it.each([
    ['a row', (value) => new Model({ value })],
    ['a collection', (value) => new List(value)],
    [
      'a map',
      (value) =>
        instance({
          $isMongooseMap: true,
          has: () => true,
          get: () => value,
          [Symbol.iterator]: () => [['a', value]].values(),
        }),
    ],
  ])('%s, a matcher is left to the runner', (_, hold) => {
    runnerSays(true)
    expect(comparing(hold(beOdd()), hold(2))).toBe('held')
  })

  it('a Set of another class, a pattern is matched, but not by eq', () => {
    runnerSays(false)
    const [pattern, actual] = [new Set([beOdd()]), new (class extends Set {})([1])]
    expect([passes(compare(pattern, actual)), passes(compareEqual(pattern, actual))]).toEqual([true, false])
  })
})

describe('the method equals', () => {
  const denying = (Base) =>
    class extends Base {
      equals() {
        return false
      }
    }

  it.each([
    [Row, 'held'],
    [Set, 'held'],
    [Error, 'held'],
    [Shown, 'unequal'],
  ])('is heeded only where state may be hidden (%#)', (Base, text) => {
    runnerSays(true)
    const Class = denying(Base)
    expect(comparing(new Class(), new Class())).toBe(text)
  })

  it('is not asked of a collection with no private field, nor once a difference is known', () => {
    runnerSays(true)
    const list = Object.getPrototypeOf(instance({ *[Symbol.iterator]() {}, equals: () => false }))
    expect(comparing(Object.create(list), Object.create(list))).toBe('held')
    const [Hidden, Listed] = [Shown, List].map(denying)
    expect(comparing(new Hidden(1), new Hidden(2))).toBe('value unequal')
    expect(comparing(new Hidden(1, { id: 1 }), new Hidden(1, { id: 2 }))).toBe('id unequal')
    expect(comparing(new Listed(1), new Listed(2))).toBe('0 unequal')
  })
})

describe('what cannot be read', () => {
  it.each([
    [new Vault(), new Row()],
    [new Row(), new Vault()],
  ])('is named, on either side (%#)', (pattern, actual) => {
    runnerSays(true)
    expect(comparing(pattern, actual)).toMatch(/^Vault .*has no state that can be read, so it cannot be compared\?$/)
    expect(hintOf(compare(pattern, actual))).toContain('readAs(Class')
  })
})

it('advises haveAttributes only for a literal beside a row', () => {
  runnerSays(false)
  expect(comparing({ id: 1 }, new Model({ id: 1 }))).toBe('unequal')
  expect(hintOf(compare({ id: 1 }, new Model({ id: 1 })))).toContain('haveAttributes')
  const others = [
    [new Row(), new Model({})],
    [{}, new URL('https://example.com')],
    [{}, instance({ [Symbol.toStringTag]: 'Gadget' })],
    [{}, instance({ nodeType: 3, isEqualNode() {} })],
  ]
  expect(others.map(([pattern, actual]) => hintOf(compare(pattern, actual)))).toEqual(others.map(() => undefined))
})

describe('by a reader', () => {
  class Id extends Row {}
  class Path extends Array {}

  it('what it gives is compared as a value', () => {
    teach(Id, (id) => id.key)
    const ofKeys = (pattern, actual) => comparing(new Id({ key: pattern, more: 1 }), new Id({ key: actual }))
    expect([ofKeys(1, 1), ofKeys(1, 2), ofKeys([1], [1]), ofKeys([1], [2]), ofKeys(/a/, 'a')]).toEqual([
      'held',
      'unequal',
      'held',
      '0 unequal',
      'unequal',
    ])
  })

  it('an instance is equal to none that has no reader, or another', () => {
    class Heir extends Id {}
    teach(Id, (id) => id.key)
    teach(Heir, (id) => id.key)
    teach(Path, (path) => path.join('/'))
    runnerSays(true)
    for (const [one, other] of [
      [new Id({ key: 1 }), new Row({ key: 1 })],
      [new Id({ key: 1 }), new Heir({ key: 1 })],
      [Path.of('a'), ['a']],
    ]) {
      expect([comparing(one, other), comparing(other, one)]).toEqual(['unequal', 'unequal'])
    }
    expect([comparing(Path.of('a/b'), Path.of('a', 'b')), comparing([1], [2])]).toEqual(['held', '0 unequal'])
  })
})
