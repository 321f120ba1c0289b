// The index never alters a verdict, so it is seen by how often the items are read.
import { describe, expect, it } from '#runner'
import { aHashIncluding, anObjectMatching, haveAttributes, matchArray } from 'expect-rspec'
import { has } from '../support/needing.js'

const COUNT = 60
const any = () => expect.any(String)
const wrapped = (depth, core) => (depth === 0 ? core : { inner: wrapped(depth - 1, core) })
const wide = (size) => Array.from({ length: size }, () => ({ parts: Array.from({ length: 20 }, () => ({})) }))

class Row {
  constructor(id) {
    this.id = id
  }
}

/** Matches the items in reverse, and gives how many times each was looked into, on average. */
function readsPerItem(item, pattern = item) {
  let reads = 0
  const counted = (value) =>
    new Proxy(value, {
      ownKeys: (target) => (reads++, Reflect.ownKeys(target)),
      has: (target, key) => (reads++, key in target),
    })
  const ids = Array.from({ length: COUNT }, (_, id) => id)
  expect(ids.map((id) => counted(item(id))).reverse()).to(matchArray(ids.map((id) => pattern(id))))
  return reads / COUNT
}

describe('an unordered comparison looks into each item only a few times', () => {
  it.each([
    ['whole numbers', (id) => ({ id })],
    ['fractions', (id) => ({ id: id / 64 })],
    ['bigints', (id) => ({ id: BigInt(id) })],
    ['strings', (id) => ({ id: `row ${id}` })],
    [
      'long strings',
      (id) => ({
        id: String(id + 10)
          .repeat(200)
          .padEnd(599, '.'),
      }),
    ],
    ['Dates', (id) => ({ at: new Date(id) })],
    ['lists', (id) => [0, id]],
    ['lists that differ only in order', (id) => [id, COUNT - id]],
    ['the start of long lists', (id) => [id, ...Array(400).fill([])]],
    ['fields that differ only in name', (id) => ({ a: id, b: COUNT - id })],
    ['deep fields', (id) => wrapped(5, id)],
    ['instances', (id) => new Row(id)],
    ['records with undefined fields', (id) => ({ id, note: undefined })],
    ['records beside a Set', (id) => ({ id, tags: new Set() })],
    ['records too large to read whole', (id) => ({ id, bulk: wide(20) })],
  ])('when they are told apart by %s', (_, item) => {
    expect(readsPerItem(item)).toBeLessThan(12)
  })

  it.each([
    ['a matcher in a field', (id) => ({ id, name: any() })],
    ['a class in a field', (id) => ({ id, name: String })],
    ['a RegExp in a field', (id) => ({ id, name: /n/ })],
    ['haveAttributes', (id) => haveAttributes({ id })],
    ['aHashIncluding', (id) => aHashIncluding({ id })],
    ['anObjectMatching', (id) => anObjectMatching({ id, name: any() })],
    ...(has('samples of its matchers') ? [['objectContaining', (id) => expect.objectContaining({ id })]] : []),
    ['two shapes', (id) => (id % 2 ? { id, name: any() } : { id, name: 'n' })],
  ])('when the patterns use %s', (_, pattern) => {
    expect(readsPerItem((id) => ({ id, name: 'n' }), pattern)).toBeLessThan(12)
  })

  it('when the literal part is deep inside a pattern, or in a list', () => {
    expect(
      readsPerItem(
        (id) => wrapped(3, { id, name: 'n' }),
        (id) => wrapped(3, { id, name: any() }),
      ),
    ).toBeLessThan(12)
    expect(
      readsPerItem(
        (id) => ['n', id],
        (id) => [any(), id],
      ),
    ).toBeLessThan(12)
  })

  it('but many times when there is nothing literal to go by', () => {
    expect(
      readsPerItem(
        (id) => ({ id: `<${id}>` }),
        (id) => ({ id: new RegExp(`<${id}>`) }),
      ),
    ).toBeGreaterThan(COUNT / 2)
  })
})
