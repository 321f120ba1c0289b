import { describe, expect, it } from '#runner'
import { entriesOf, isClassless, peek } from '../../../src/values/entries.ts'
import { teach } from '../../../src/values/kinds/taught.ts'

const instance = (members, fields) =>
  Object.assign(
    Object.create(Object.defineProperties(class {}.prototype, Object.getOwnPropertyDescriptors(members))),
    fields,
  )

const row = (columns, members = {}) => instance(members, { dataValues: columns, _previousDataValues: {} })
const valuesAt = (value, key) => entriesOf(value).valuesAt(key)
const broken = () => JSON.parse('{')

describe('entries', () => {
  it.each([1, null, [], new Set(), new WeakMap(), instance({ then() {} })])('are not had by %#', (value) => {
    expect(entriesOf(value)).toBeUndefined()
  })

  it('of a literal are its own fields, under keys that a property can have', () => {
    const symbol = Symbol('key')
    const value = { a: 1, 2: 2, [symbol]: 3, null: 4, then() {} }
    expect(['a', 2, symbol, null, 'toString'].map(entriesOf(value).valuesAt)).toEqual([[1], [2], [3], [], []])
    expect(entriesOf(value).keys()).toEqual(['2', 'a', 'null', 'then', symbol])
  })

  it('of a Map are under any key', () => {
    expect(entriesOf(new Map([[null, 1]])).keys()).toEqual([null])
    expect([new Map(), {}, instance({})].map((value) => entriesOf(value).isMap)).toEqual([true, false, false])
  })

  it('of an object with a prototype and no class are its own', () => {
    const heir = Object.create({ inherited: 1 })
    expect(valuesAt(heir, 'inherited')).toEqual([])
    const withGetter = Object.create(Object.defineProperty({}, 'size', { get: () => 1 }))
    expect([heir, withGetter, {}, instance({}), []].map(isClassless)).toEqual([true, false, false, false, false])
  })
})

describe('the attributes of an instance', () => {
  const members = {
    kind: 'data',
    method() {},
    get total() {
      return 2
    },
    toJSON: () => ({ id: 9, column: 3 }),
  }

  it('are its fields, its getters, inherited data and what toJSON gives', () => {
    const value = instance(members, { id: 1, null: 1, own: broken })
    expect(entriesOf(value).keys()).toEqual(['id', 'null', 'own', 'total', 'column'])
    const found = ['id', 'total', 'kind', 'column', 'own'].flatMap((key) => valuesAt(value, key))
    expect(found).toEqual([1, 2, 'data', 3, broken])
    expect(['method', '__proto__', 'absent', null].flatMap((key) => valuesAt(value, key))).toEqual([])
  })

  it('include a getter that gives a function', () => {
    const value = instance({
      get handler() {
        return broken
      },
    })
    expect(valuesAt(value, 'handler')).toEqual([broken])
  })

  it.each([broken, () => 'text', () => ['item']])(
    'are not added to by a toJSON that gives no record (%#)',
    (toJSON) => {
      expect(entriesOf(instance({ toJSON })).keys()).toEqual([])
    },
  )

  it('are read by a toJSON that leaves no trace, and gives the very objects', () => {
    const part = {}
    const value = instance(
      {
        toJSON() {
          this.calls++
          return { alias: this.part }
        },
      },
      { calls: 0, part },
    )
    expect(valuesAt(value, 'alias')[0]).toBe(part)
    expect(value.calls).toBe(0)
  })

  it.each([
    [[1], { has: (key) => key === 'a', get: () => 1 }],
    [[], { has: () => 'yes', get: () => 1 }],
    [[], { has: broken, get: () => 1 }],
    [[], { has: () => true }],
  ])('include what has and get give (%#)', (values, store) => {
    expect(valuesAt(instance(store), 'a')).toEqual(values)
  })

  it('are the columns of a row, through its getters but for a nested record', () => {
    const getters = {
      get name() {
        return 'ANN'
      },
      get address() {
        return 'a wrapper'
      },
      toJSON: () => ({ more: 1 }),
    }
    const value = row({ id: 1, name: 'Ann', address: { zip: 1 } }, getters)
    expect(entriesOf(value).keys()).toEqual(['id', 'name', 'address'])
    expect(['id', 'name', 'address', 'more'].flatMap((key) => valuesAt(value, key))).toEqual([1, 'ANN', { zip: 1 }])
  })

  it('are the fields of an atom, and not the state of a node', () => {
    expect(entriesOf(Object.assign(/a/, { more: 1 })).keys()).toEqual(['more'])
    expect(entriesOf(instance({ nodeType: 3, isEqualNode() {} })).keys()).toEqual([])
  })
})

describe('a peek', () => {
  it.each([
    ['text', 'abc', 'length', 3],
    ['nothing', null, 'length', undefined],
    ['a field', Object.assign(new Map([['a', 2]]), { a: 1 }), 'a', 1],
    ['an entry', new Map([['a', 1]]), 'a', 1],
    ['a column', row({ a: 1 }), 'a', 1],
    ['what a row inherits', row({}, { a: 1 }), 'a', 1],
    ["a getter that needs the object's insides", new Set([1]), 'size', 1],
    ['no key', new Set(), 'a', undefined],
  ])('at %s', (_, value, key, found) => {
    expect(peek(value, key)).toBe(found)
  })

  it('leaves no trace of a getter', () => {
    const counting = {
      get next() {
        return ++this.count
      },
    }
    const value = instance(counting, { count: 0 })
    expect([peek(value, 'next'), value.count]).toEqual([1, 0])
  })

  it('goes through a reader, unless the field is there', () => {
    const value = instance({}, { own: 1 })
    teach(value.constructor, () => ({ own: 2, other: 3 }))
    expect([peek(value, 'own'), peek(value, 'other')]).toEqual([1, 3])
  })
})
