import { describe, expect, it } from '#runner'
import { aHashIncluding, beBetween, beOdd, beWithin, haveAttributes, range } from 'expect-rspec'
import { indexItems } from '../../../src/pairing/index/candidates.ts'
import { LiteralIndex } from '../../../src/pairing/index/literal-index.ts'
import { SpanIndex } from '../../../src/pairing/index/span-index.ts'
import { findTwins } from '../../../src/pairing/twins.ts'
import { upTo } from '../support.js'

class Row {
  constructor(fields) {
    Object.assign(this, fields)
  }
}

const ANY = beOdd()
const within = (depth, value, more) => upTo(depth).reduce((inner) => ({ inner, ...more }), value)
const withBroken = (fields) => Object.defineProperty(fields, 'id', { get: () => JSON.parse('{'), enumerable: true })
const record = (count, make) => Object.fromEntries(upTo(count, (index) => [`k${index}`, make(index)]))

function lookUp(Index, items, pattern) {
  const index = new Index(items)
  const found = index.candidatesFor(pattern)
  return [found && [...found], index.isExact]
}

describe('the index of literal parts', () => {
  const byLiterals = (items, pattern) => lookUp(LiteralIndex, items, pattern)

  it.each([
    ['a whole value', [1, 2, 1], 1, [0, 2]],
    ['what is not there', [1], 2, []],
    ['a field', [{ id: 1 }, { id: 2 }, null], { id: 2, n: ANY }, [1]],
    [
      'two fields',
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
        { a: 1, b: 1 },
      ],
      { a: 2, b: 1, n: ANY },
      [1],
    ],
    ['an item', [[1], [2]], [2, ANY], [1]],
    ["an instance's field", [new Row({ id: 1 }), new Row({ id: 2 })], new Row({ id: 2, n: ANY }), [1]],
    ['a field that a matcher demands', [{ id: 1 }, { id: 2 }], haveAttributes({ id: 2 }), [1]],
    ['a field four levels down', [within(4, 1), within(4, 2)], within(4, 2, { n: ANY }), [1]],
    ['the 32nd field', [{ k31: 1 }, { k31: 2 }], record(32, (at) => (at === 31 ? 2 : ANY)), [1]],
    ['the top of a huge pattern', [{ id: 1 }, { id: 2 }], { id: 2, more: new Set(upTo(400, () => ({}))) }, [1]],
  ])('goes by %s', (_, items, pattern, candidates) => {
    expect(byLiterals(items, pattern)).toEqual([candidates, true])
  })

  it.each([
    ['a matcher', ANY],
    ['a range', range(1, 2)],
    ['a record of matchers', { n: ANY }],
    ['a Set with a matcher', new Set([1, ANY])],
    ['a collection with fields', Object.assign(new Set([ANY]), { id: 1 })],
    ['a field five levels down', within(5, 2, { n: ANY })],
    ['the 33rd field', record(33, (at) => (at === 32 ? 2 : ANY))],
    ['what is deep in a huge pattern', { more: { id: 1, many: new Set(upTo(400, () => ({}))) } }],
    ['a getter that throws', withBroken({})],
  ])('has nothing to go by in %s', (_, pattern) => {
    expect(byLiterals([1], pattern)[0]).toBeUndefined()
  })

  it.each([
    ['a matcher', expect.anything()],
    ['a list, among whose items include looks', []],
    ['a record with a matcher', { id: expect.anything() }],
    ['a record that cannot be read', withBroken({})],
  ])('always proposes %s', (_, odd) => {
    const index = new LiteralIndex([{ id: 1 }, odd, { id: 2 }])
    const [first, again, none] = [1, 1, 3].map((id) => index.candidatesFor(aHashIncluding({ id })))
    expect([first, none]).toEqual([[0, 1], [1]])
    expect(again).toBe(first)
  })

  it.each([
    ['an entry', new Map([['id', 1]])],
    ['an inherited field', Object.create(new Row({ id: 1 }))],
    ['a field of a collection', Object.assign(new Set(), { id: 1 })],
  ])('only guesses by %s', (_, item) => {
    expect(byLiterals([item, {}], aHashIncluding({ id: 1 }))).toEqual([[0], false])
  })

  it('only guesses by the columns of a row', () => {
    class Model {
      dataValues = { id: 1, n: ANY }
      _previousDataValues = {}
    }
    expect(byLiterals([{ id: 1 }, { id: 2 }], new Model())).toEqual([[0], false])
  })

  it('goes by what a literal inherits, and by a field before an entry', () => {
    const heir = Object.create(Object.assign(Object.create(null), { id: 1 }))
    expect(byLiterals([heir, Object.assign(new Map([['id', 2]]), { id: 1 })], haveAttributes({ id: 1 }))[0]).toEqual([
      0, 1,
    ])
  })

  it('keeps patterns of different shapes apart', () => {
    const shapes = [
      (n) => [n, ANY],
      (n) => ({ 0: n, n: ANY }),
      (n) => ({ a: n, b: n, n: ANY }),
      (n) => ({ ab: n, n: ANY }),
      (n) => ({ a: { b: n, n: ANY }, c: n }),
      (n) => ({ a: { b: n, c: n, n: ANY } }),
    ]
    const index = new LiteralIndex([[1], { a: 2, b: 2 }, { ab: 3 }, { a: { b: 4 }, c: 4 }, { a: { b: 5, c: 5 } }])
    const found = [1, 9, 2, 3, 4, 5].map((n, at) => index.candidatesFor(shapes[at](n)))
    expect(found).toEqual([[0], [0], [1, 0], [2, 0], [3, 0], [4, 0]])
  })

  it('passes over the items once for each shape, and for 256 shapes at most', () => {
    let reads = 0
    const index = new LiteralIndex([Object.defineProperty({}, 'k0', { get: () => reads++, enumerable: true })])
    const found = [0, ...upTo(257)].map((at) => index.candidatesFor({ [`k${at}`]: 1, n: ANY }))
    expect([reads, found.indexOf(undefined)]).toEqual([1, 257])
  })

  it('does not look into what a tester judges', () => {
    const index = new LiteralIndex([{ id: 1, price: {} }, { id: 2 }], {}, (value) => value instanceof Row)
    expect(index.candidatesFor({ id: 1, price: new Row({ cents: 1 }) })).toEqual([0])
  })
})

describe('the index of bounds', () => {
  const bySpan = (items, pattern) => lookUp(SpanIndex, items, pattern)

  it.each([
    ['a range', [3, 1, 2, 0, 4], range(1, 3), [1, 2, 0]],
    ['one point', [1, 0, -1], beWithin(0).of(0), [1]],
    ['one point twice', [0, 1, 0, -1], range(0, 0), [0, 2]],
    ['bounds with nothing in them', [1, 4], beBetween(2, 3), []],
    ['the infinities', [Infinity, 1, Infinity, -Infinity], range(0, 2), [1]],
    ['instants', [new Date(5), new Date(1)], range(new Date(0), new Date(2)), [1]],
    ['the first bounds in a record', [{ b: 1 }, { b: 5 }], { a: {}, n: 1, b: range(4, 6) }, [1]],
    ['bounds three levels down', [within(3, 1), within(3, 5)], within(3, range(4, 6)), [1]],
  ])('goes by %s', (_, items, pattern, candidates) => {
    expect(bySpan(items, pattern)).toEqual([candidates, true])
  })

  it.each([1, ANY, within(4, range(4, 6)), withBroken({})])('has nothing to go by in %#', (pattern) => {
    expect(bySpan([1], pattern)).toEqual([undefined, true])
  })

  it.each([
    ['NaN', { id: NaN }, []],
    ['text', { id: '1' }, []],
    ['what cannot be read', withBroken({}), []],
    ['a bigint', { id: 1n }, [0]],
    ['an instance', new Row({ id: 1 }), [0]],
    ['a matcher', { id: 1, asymmetricMatch: () => true }, [0]],
  ])('only guesses about %s', (_, item, candidates) => {
    expect(bySpan([item], { id: range(0, 2) })).toEqual([candidates, false])
  })

  it('sorts once for each path', () => {
    let reads = 0
    const counted = Object.defineProperty({ b: 1 }, 'a', { get: () => ++reads })
    const index = new SpanIndex([counted, { b: 2 }, 2])
    const patterns = [{ a: range(1, 1) }, { a: range(1, 2) }, { b: range(2, 2) }, range(2, 2)]
    expect(patterns.map((pattern) => [...index.candidatesFor(pattern)])).toEqual([[0], [0], [1], [2]])
    expect(reads).toBe(1)
  })
})

describe('both indexes', () => {
  const candidatesFor = (items, pattern) => [...indexItems([pattern], items).candidates[0]]
  const alike = (count) => upTo(count, (n) => ({ kind: 'a', n }))

  it('go by the bounds only where the literal parts leave more than eight, and more than those', () => {
    const pattern = { kind: 'a', n: range(1, 1) }
    expect([candidatesFor(alike(8), pattern), candidatesFor(alike(9), pattern)]).toEqual([upTo(8), [1]])
    expect(candidatesFor([...alike(9), { n: 1 }], { kind: 'a', n: range(0, 9) })).toEqual(upTo(9))
  })

  it('are complete only if both are exact', () => {
    const isComplete = (pattern, item) => indexItems([pattern], [item]).isComplete
    expect([isComplete(1, 1), isComplete(range(1, 2), 1n), isComplete({}, new Error())]).toEqual([true, false, false])
  })
})

describe('twins', () => {
  const deep = (n) => ({ deep: { n } })

  it.each([
    ['in any order', [1, 2, 3], [3, 1, 2], [1, 2, 0]],
    ['each item once', [1, 1, 1, 1], [1, 1, 1], [0, 1, 2]],
    ['among those that share a key', [2, 3, 1].map(deep), [1, 2, 3].map(deep), [1, 2, 0]],
    ['each of those once', [2, 2].map(deep), [1, 2, 3].map(deep), [1]],
    ['as far as the first that has none', [1, 4, 2], [1, 2, 3], [0]],
    ['until there were as many misses as items', [4, 2, 3, 1].map(deep), [1, 2, 3, 4].map(deep), [3, 1]],
    ['only if all can be read', [1], [1, withBroken({})], []],
  ])('are found %s', (_, patterns, items, twins) => {
    expect(findTwins(patterns, items)).toEqual(twins)
  })

  it('are not looked for if the first pattern is a matcher', () => {
    let reads = 0
    findTwins([ANY], [Object.defineProperty({}, 'id', { get: () => reads++, enumerable: true })])
    expect(reads).toBe(0)
  })
})
