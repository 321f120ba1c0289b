import { describe, expect, it } from '#runner'
import { findDuplicates, watchForRepeat } from '../../../src/pairing/duplicates.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { upTo } from '../support.js'

class Row {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

class Vault {
  #n
  constructor(n) {
    this.#n = n
  }
  get n() {
    return this.#n
  }
}

class Model {
  constructor(n) {
    Object.assign(this, { dataValues: { n }, _previousDataValues: {} })
  }
}

const within = (depth, value) => upTo(depth).reduce((inner) => ({ inner }), value)
const heirOf = (Class, n) => new (class extends Class {})(n)

/** The pairs that are left for real comparison. */
function suspectsIn(values) {
  const pairs = []
  findDuplicates(values, (one, other) => pairs.push(`${one}${other}`) < 0)
  return pairs.join(' ')
}

const EVERY_PAIR = '01 02 12 03 13 23'

describe('splitting', () => {
  it.each(
    Object.entries({
      primitives: (n) => n,
      'a later field': (n) => ({ a: 1, b: n }),
      keys: (n) => ({ [n]: 1 }),
      items: (n) => [n],
      'the fields of several classes': (n) => (n % 2 ? { n } : heirOf(Row, { n })),
      'private fields': (n) => new Vault(n),
      columns: (n) => new Model(n),
      members: (n) => new Set([n]),
      'Dates of several classes': (n) => heirOf(Date, n),
      messages: (n) => new Error(`${n}`),
      'a part deep down': (n) => within(32, n),
    }),
  )('goes by %s, and leaves equal values together', (_, make) => {
    expect(suspectsIn([0, 1, 2, 1, 3].map(make))).toBe('13')
  })

  it.each(
    Object.entries({
      'a matcher': (n) => (n === 2 ? expect.anything() : n),
      'a matcher in a Set': (n) => new Set([n === 2 ? expect.anything() : n]),
      'a getter that throws': (n) => Object.defineProperty({}, 'n', { get: () => n.a.b, enumerable: true }),
      'the order of keys': (n) => (n % 2 ? { a: 1, b: 1 } : { b: 1, a: 1 }),
      'an undefined field': (n) => ({ [n]: undefined }),
      "an error's fields": (n) => Object.assign(new Error('a'), { n }),
      'private fields of several classes': (n) => heirOf(Vault, n),
      'columns of several classes': (n) => heirOf(Model, n),
      'a part too far down': (n) => within(33, n),
    }),
  )('does not go by %s', (_, make) => {
    expect(suspectsIn(upTo(4, make))).toBe(EVERY_PAIR)
  })

  it.each([
    [[0, 0, 0, 1, 1], '01 02 12 34'],
    [[0, 0, 0, 0, 1, 1], '45'],
  ])('goes on to the next field only while more than three are together (%#)', (firsts, pairs) => {
    expect(suspectsIn(firsts.map((a, b) => ({ a, b })))).toBe(pairs)
  })

  it('goes by a RegExp in a Set, which is only a value there', () => {
    expect(suspectsIn([0, 1, 2, 1, 3].map((n) => new Set([new RegExp(n)])))).toBe('13')
  })

  it('goes by a field that a fingerprint would not reach', () => {
    const deep = (n) => ({ n: within(6, n) })
    for (const make of [(n) => new Row(deep(n)), (n) => heirOf(Row, deep(n))]) {
      expect(suspectsIn([0, 1, 2, 1, 3].map(make))).toBe('13')
    }
  })

  it('is not worth it for three', () => {
    expect(suspectsIn([1, 2, 3])).toBe('01 02 12')
  })

  it('keeps objects apart from primitives', () => {
    expect(suspectsIn([{}, 1, {}, 1, null])).toBe('02 13')
  })

  it('comes to an end on values with cycles', () => {
    const ring = () => {
      const node = {}
      return Object.assign(node, { left: node, right: node })
    }
    expect(suspectsIn(upTo(4, ring))).toBe(EVERY_PAIR)
  })
})

it('gives the groups in the order in which they first appear', () => {
  const values = [{ n: 1 }, 'b', 'c', { n: 2 }, 'b', { n: 2 }, 'b']
  const areEqual = (one, other) => JSON.stringify(values[one]) === JSON.stringify(values[other])
  expect(findDuplicates(values, areEqual)).toEqual([
    [1, 4, 6],
    [3, 5],
  ])
})

it('watches for a repeat, and has each confirmed', () => {
  const broken = Object.defineProperty({}, 'n', { get: () => JSON.parse('{'), enumerable: true })
  const values = [1, { n: 1 }, { n: 2 }, '1', broken, { n: 1 }, 1]
  expect(values.map(watchForRepeat(() => true))).toEqual([false, false, false, false, false, true, true])
  expect(values.some(watchForRepeat(() => false))).toBe(false)
})

it('splits by what a reader gives', () => {
  class Id extends Row {}
  teach(Id, (id) => id.n)
  expect(suspectsIn([0, 1, 2, 1, 3].map((n, more) => new Id({ more, n: within(6, n) })))).toBe('13')
  expect(suspectsIn(upTo(4, (n) => heirOf(Id, { n })))).toBe(EVERY_PAIR)
})
