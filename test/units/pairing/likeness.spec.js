import { describe, expect, it } from '#runner'
import { beOdd, haveAttributes } from 'expect-rspec'
import { findCounterparts } from '../../../src/pairing/near-misses/counterparts.ts'
import { closest, essenceAt, isNearMiss, leavesOf, likenessTo } from '../../../src/pairing/near-misses/likeness.ts'
import { cannotTell, doesNotApply, failure } from '../../../src/verdict/outcome.ts'
import { nearestStretch, textLikenessTo } from '../../../src/pairing/near-misses/text-likeness.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { upTo } from '../support.js'

class Vault {
  id = 1
  #n = 2
  get n() {
    return this.#n
  }
}

class Model {
  dataValues = { id: 1 }
  _previousDataValues = {}
  #n = 2
  get n() {
    return this.#n
  }
}

const within = (depth, value) => upTo(depth).reduce((inner) => [inner], value)
const withBroken = (fields) => Object.defineProperty(fields, 'z', { get: () => JSON.parse('{'), enumerable: true })

describe('the leaves of a pattern', () => {
  const leavesIn = (pattern) => leavesOf(pattern).map(({ path, value }) => `${path.join('.')}=${value}`)

  it.each([
    ['a primitive', 1, []],
    ['a record', { a: 1, b: [null], c: beOdd(), d: /a/, e: String, f: new Set([1]) }, ['a=1', 'b.0=null']],
    ['a matcher with fields', haveAttributes({ a: 1 }), ['a=1']],
    ['a Date', { at: new Date(5) }, ['at=5']],
    ['a Map', new Map([['a', 1]]), ['a=1']],
    ['an instance', new Vault(), ['id=1', 'n=2']],
    ['a row', new Model(), ['id=1']],
    ['deep lists', [within(3, 1), within(4, 2)], ['0.0.0.0=1']],
    ['what cannot all be read', withBroken({ a: 1 }), ['a=1']],
  ])('that is %s', (_, pattern, leaves) => {
    expect(leavesIn(pattern)).toEqual(leaves)
  })

  it('are few, however large it is', () => {
    expect([upTo(99), upTo(9, () => upTo(30))].map((pattern) => leavesOf(pattern).length)).toEqual([32, 64])
    expect(leavesIn([...upTo(8, () => upTo(31, () => beOdd())), 1])).toEqual([])
  })

  it('are set beside what an item has there', () => {
    const item = withBroken({ at: [new Date(5)], text: 'abc' })
    const paths = [['at', '0'], ['text', 'length'], ['z']]
    expect(paths.map((path) => essenceAt(item, path))).toEqual([5, undefined, undefined])
  })
})

describe('likeness', () => {
  it('is the share of the leaves that an item has', () => {
    expect([[1, 2, 3, 4], [1, 0, 0, 0], 1].map(likenessTo([1, 2, 3, 4]))).toEqual([1, 0.25, 0])
    expect([likenessTo(1)(1), likenessTo('1')(1), likenessTo('a')('a')]).toEqual([0, 0, 1])
  })

  it('of texts is the share of pairs of letters, in any case, at their start', () => {
    expect(['ABC', 'abx', 'xyz', 'abcabc'].map(textLikenessTo('abc'))).toEqual([1, 0.5, 0, 8 / 11])
    expect(textLikenessTo('aaaa')('aaaa')).toBe(1)
    expect(textLikenessTo('a'.repeat(400))('a'.repeat(400) + 'more')).toBe(1)
  })

  it('ranks the closest, of those that have enough in common', () => {
    const items = [
      [1, 0, 0],
      [1, 2, 0],
      [0, 0, 0],
      [1, 2, 3],
      [0, 2, 3],
    ]
    const ranked = (count) => closest([1, 2, 3], items, items.keys(), count).map(({ item }) => item)
    expect([ranked(9), ranked(2)]).toEqual([
      [3, 1, 4, 0],
      [3, 1],
    ])
    expect(closest('abcd', ['abxy', 'abcx'], [0, 1], 9)).toEqual([{ item: 1, likeness: 0.6 }])
  })

  it.each([
    [{}, false],
    [failure(() => ({})), true],
    [doesNotApply(() => ({})), false],
    [cannotTell(() => ({})), true],
    [doesNotApply(() => ({ findings: [{ path: [] }] })), false],
    [doesNotApply(() => ({ findings: [{ path: [] }, { path: ['a'] }] })), true],
  ])('makes a near miss of a failure that says how a value differs (%#)', (outcome, answer) => {
    expect(isNearMiss(outcome)).toBe(answer)
  })
})

describe('the nearest stretch of a text', () => {
  const nearest = (text, sought) => {
    const stretch = nearestStretch(text, sought)
    return stretch && [stretch.start, text.slice(stretch.start, stretch.end), stretch.end - stretch.start]
  }
  const LONG = upTo(30, (n) => `word${n}`).join(' ')

  it.each([
    ['a slip', 'the quick fox', 'quack', 4, 'quick'],
    ['another case', 'the QUICK fox', 'Quick', 4, 'QUICK'],
    ['a slip at the start', 'the quick fox', 'xuick', 4, 'quick'],
    ['two letters', 'the OK', 'ok', 4, 'OK'],
    ['what is cut off at the start', 'bcdefgh and more', 'abcdefgh', 0, 'bcdefgh '],
    ['what is cut off at the end', 'see abcdefg', 'abcdefgh', 4, 'abcdefg'],
    ['what follows a letter that is longer in lower case', 'İİİ quick fox', 'quack', 4, 'quick'],
    ['the better of two', 'abcdxxgh abcdefgx', 'abcdefgh', 9, 'abcdefgx'],
    ['what follows many that start alike', `${'ab. '.repeat(50)}abcdex`, 'abcdef', 200, 'abcdex'],
    ['what precedes them', `abcdex${' .ab'.repeat(50)}`, 'abcdef', 0, 'abcdex'],
    ['what is at the very start', 'ab', 'AB', 0, 'ab'],
    ['just enough', 'so abcx', 'abcd', 3, 'abcx'],
    ['a long text', `>> ${LONG} <<`, LONG.replace('word7', 'wordy'), 3, LONG],
  ])('is found for %s', (_, text, sought, start, found) => {
    expect(nearest(text, sought)).toEqual([start, found, found.length])
  })

  it('is sought no further than 2,000 places for a piece', () => {
    expect(nearest(`${'ab bc cd '.repeat(1999)}abcd`, 'abcd')[1]).toBe('abcd')
    expect(nearest(`${'ab bc cd '.repeat(2000)}abcd`, 'abcd')?.[1]).not.toBe('abcd')
  })

  it('is none where little is alike', () => {
    expect([nearest('abc', 'xyz'), nearest('abxxxxxx', 'abcdefgh')]).toEqual([undefined, undefined])
  })
})

describe('counterparts', () => {
  const counterpartsOf = (patterns, items) =>
    findCounterparts(patterns, items, [...patterns.keys()], [...items.keys()]).map(({ pattern, item }) => [
      pattern,
      item,
    ])
  const row = (id, n = 0) => ({ kind: 'row', id, n })

  it('come with the likeliest first', () => {
    expect(counterpartsOf([row(1, 1), row(2)], [row(3, 3), row(2, 3)])[0]).toEqual([1, 1])
  })

  it('are any that are alike for the first ten patterns, and then only one that shares a rare value', () => {
    const found = counterpartsOf(upTo(12, row), [row(10, 1), row(20, 1)])
    expect(found.filter(([pattern]) => pattern >= 9)).toEqual([
      [10, 0],
      [9, 0],
      [9, 1],
    ])
  })

  it.each([
    [10, 1],
    [11, 0],
  ])('are given up after more than ten further patterns have had none (%s)', (vain, count) => {
    const patterns = [...upTo(10 + vain, (id) => ({ id })), { id: 'last', n: 1 }]
    expect(counterpartsOf(patterns, [{ id: 'last' }])).toHaveLength(count)
  })

  it('go by the rarest value among more than 1,000 items', () => {
    const items = (count) => upTo(count, (id) => row(id >> 1, 1))
    expect(counterpartsOf([row(7)], items(1000))).toHaveLength(10)
    expect(counterpartsOf([row(7)], items(1001))).toEqual([
      [0, 14],
      [0, 15],
    ])
    expect(counterpartsOf([{ id: 7, kind: 'row', n: 0 }], items(1001))).toEqual([
      [0, 14],
      [0, 15],
    ])
    expect(counterpartsOf(['quack'], [...upTo(1001), 'quick'])).toEqual([[0, 1001]])
  })

  it('are sought for 5,000 patterns at most, each among 10,000 items at most', () => {
    const found = counterpartsOf(
      upTo(5001, (id) => [id]),
      upTo(5001, (id) => [id]),
    )
    expect(found).toHaveLength(5000)
    expect([9999, 10_000].map((count) => counterpartsOf(['quack'], [...upTo(count), 'quick']).length)).toEqual([1, 0])
  })

  it('read the items once for each path, and no path after a value that only one has', () => {
    const reads = []
    const noting = (id) =>
      new Proxy({ a: { b: id }, ab: 0, more: 0 }, { get: (item, key) => (reads.push(key), item[key]) })
    const patterns = [...upTo(10), ...[1, 2].map((id) => ({ ab: 0, a: { b: id }, more: 0 }))]
    expect(counterpartsOf(patterns, upTo(50, noting))).toEqual([
      [10, 1],
      [11, 2],
    ])
    expect(['a', 'more'].map((key) => reads.filter((its) => its === key).length)).toEqual([52, 2])
  })

  it('include the one record that a last pattern of matchers can have meant', () => {
    const pattern = { n: beOdd() }
    expect(findCounterparts([1, pattern], [1, 1, {}], [1], [2])).toEqual([{ pattern: 1, item: 2, likeness: 0 }])
    for (const [patterns, items] of [
      [[pattern], [2]],
      [[{ n: 1 }], [{}]],
      [[pattern], [{}, {}]],
      [[pattern, pattern], [{}]],
    ]) {
      expect(counterpartsOf(patterns, items)).toEqual([])
    }
  })
})

it('reads a leaf through a reader', () => {
  class Id {}
  teach(Id, () => 7)
  expect(leavesOf({ id: new Id() })).toEqual([{ path: ['id'], value: 7 }])
})
