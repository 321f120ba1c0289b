import { aHashIncluding, beOdd, beTruthy, haveAttributes, include, match, matchArray } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { upTo } from '../support/iterators.js'
import { has } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'
import { Box, allowSlowTests, shuffled } from '../support/arbitraries.js'
import {
  disagreementsOn,
  fitsAlone,
  indexAgreesWithBruteForce,
  mixedPairingTriesEachPairOnce,
} from '../support/index-agreement.js'

const nest = (depth, leaf) => upTo(depth).reduce((inner, at) => (at % 2 ? [inner] : { inner }), leaf)
const wide = (size, last) => Object.fromEntries(upTo(size).map((at) => [`key${at}`, at === size - 1 ? last : { at }]))
const long = (middle) => `${'a'.repeat(501)}${middle}${'a'.repeat(500)}`
const same = (make) => [make, make]
const constant = (value) => () => value

const PRIMITIVES = [undefined, null, 0, -0, NaN, 1, 1n, '1', 'a', 0.5, 2 ** 32, Symbol('a'), isNaN].map(constant)

allowSlowTests()

describe('the index behind unordered pairing', () => {
  it('tries no pair twice when only some patterns are indexed', () => mixedPairingTriesEachPairOnce())

  it('agrees with brute force on mixed shapes of simple values', () => {
    indexAgreesWithBruteForce([...PRIMITIVES, () => new Date(1), () => [1], () => ({}), () => new Set([1])])
  })

  it('agrees with brute force on values that differ only where it does not look', () => {
    indexAgreesWithBruteForce(
      [1, 2].flatMap((n) => [() => long(n), () => nest(8, n), () => [...upTo(40), n], () => wide(40, n)]),
    )
  })

  it('agrees with brute force on each primitive', () => {
    expect(PRIMITIVES.flatMap((leaf) => disagreementsOn(leaf, leaf))).toEqual([])
  })

  it.each([
    ['Dates', ...same(() => new Date(1))],
    ['errors', ...same(() => new Error('a'))],
    ['Maps', ...same(() => new Map([[1, 2]]))],
    ['typed arrays', ...same(() => Uint8Array.of(1))],
    ['long strings', ...same(() => long(1))],
    ['more objects than it reads', ...same(() => wide(600, 1))],
    ['a hole and undefined', () => [, 1], () => [undefined, 1]],
    ['an undefined field', () => ({ x: 1, y: undefined }), () => ({ z: undefined, x: 1 })],
    ['an instance and a plain object', () => ({ x: 1 }), () => Object.assign(new Box(), { x: 1 })],
    ['a class and its instance', () => Box, () => new Box()],
    ['a RegExp and a string', () => [/a/], () => ['a']],
    ['a matcher after many items', () => [...upTo(40), beOdd()], () => [...upTo(40), 1]],
    ['a matcher after many fields', () => wide(40, beOdd()), () => wide(40, 1)],
    ['a matcher under a symbol', () => ({ [Symbol.for('a')]: beOdd() }), () => ({ [Symbol.for('a')]: 1 })],
    ['a matcher in the item', () => ({ x: 1 }), () => ({ x: expect.any(Number) })],
    ['a matcher as the item', () => ({ x: 1, y: /a/ }), () => expect.any(Object)],
    ['the length of a string', () => haveAttributes({ length: 2 }), () => 'ab'],
    ['the size of a Set', () => haveAttributes({ size: 1 }), () => new Set([1])],
    ['an item of a list', () => include({ x: 1 }), () => [{ x: 1 }]],
    ...upTo(8).map((depth) => [`a matcher ${depth} levels down`, () => nest(depth, beOdd()), () => nest(depth, 1)]),
    ...upTo(8).map((depth) => [`a class ${depth} levels down`, () => nest(depth, Array), () => nest(depth, [])]),
  ])('loses no match between %s', (_, pattern, item) => {
    expect(fitsAlone(pattern(), item())).toBe(true)
    expect(disagreementsOn(pattern, item)).toEqual([])
  })

  it('pairs more than 2,048 records, and finds the one that differs', () => {
    const record = (id) => ({ id, name: `name ${id % 7}` })
    const items = shuffled(upTo(2500).map(record), 1)
    const patterns = upTo(2500).map(
      (id) =>
        [record(id), aHashIncluding({ id }), { id, name: String }, haveAttributes({ name: record(id).name })][id % 4],
    )
    expect(items).to(matchArray(patterns))
    const message = failureOf(() => expect(items).to(matchArray([{ id: 0, name: 'other' }, ...patterns.slice(1)])))
    expect(message).toContain('Expected exactly these 2500 items in any order; 2499 matched.')
  })

  it('pairs more shapes of pattern than it keeps an index for', () => {
    const items = upTo(300).map((at) => ({ [`key${at}`]: at, n: 1 }))
    const patterns = items.map((item) => ({ ...item, n: Number })).reverse()
    expect(items).to(matchArray(patterns))
    expect([...items.slice(1), items[1]]).not.to(matchArray(patterns))
  })

  it.each([
    ['numbers', (n) => n],
    ['fractions', (n) => n / 1000],
    ['strings', (n) => `item ${n}`],
    ['long strings', (n) => `${n}`.padEnd(5).repeat(200)],
    ['Dates', (n) => new Date(n)],
    ['arrays', (n) => [n % 10, Math.floor(n / 10)]],
    ['records', (n) => ({ x: n % 10, y: Math.floor(n / 10) })],
    ['instances', (n) => Object.assign(new Box(), { n })],
    ['nested values', (n) => nest(4, n)],
  ])('tries about one item for each pattern that is told apart by %s', (_, key) => {
    const shapes = [
      (n, probe) => ({ key: key(n), probe }),
      (n, probe) => aHashIncluding({ probe, key: key(n) }),
      (n, probe) => match(aHashIncluding({ probe, key: key(n) })),
      (n, probe) => haveAttributes({ probe, key: key(n) }),
    ]
    if (has('samples of its matchers')) shapes.push((n, probe) => expect.objectContaining({ probe, key: key(n) }))
    for (const shape of shapes) {
      let reads = 0
      const items = upTo(100).map((n) => ({
        key: key(n),
        get probe() {
          return ++reads
        },
      }))
      expect(shuffled(items, 1)).to(matchArray(upTo(100).map((n) => shape(n, beTruthy()))))
      expect(reads).toBeLessThan(250)
    }
  })
})
