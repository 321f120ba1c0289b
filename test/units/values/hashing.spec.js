import { expect, it } from '#runner'
import { differingItems } from '../../../src/values/bytes.ts'
import { hashBytes, hashPrimitive, hashText } from '../../../src/values/hashing.ts'
import { PairSet } from '../../../src/values/pair-set.ts'

const countOf = (hashes) => new Set(hashes).size

it('tells primitives apart', () => {
  const values = [0, 1, 1.5, 2 ** 40, '', 'a', 'b', 'ab', 'ba', '\0', true, null, 7n, Symbol('a'), Symbol('b')]
  expect(countOf(values.map(hashPrimitive))).toBe(values.length)
})

it('tells a whole number from its text', () => {
  expect(hashPrimitive(1)).not.toBe(hashPrimitive('1'))
})

it('does not read a function, whose text may be long or may throw', () => {
  expect(hashPrimitive(Object.setPrototypeOf(() => {}, null))).toBe(hashPrimitive(Math.max))
})

it('reads all of a short text, and an even sample of a long one', () => {
  const marked = (length, at) => hashText('b'.padStart(at + 1, 'a').padEnd(length, 'a'))
  expect(countOf([0, 1, 4095].map((at) => marked(4096, at)))).toBe(3)
  expect(countOf([0, 2, 8190].map((at) => marked(8192, at)))).toBe(3)
  expect(countOf([1, 3, 8191].map((at) => marked(8192, at)))).toBe(1)
})

it('tells bytes apart by their values and their order', () => {
  const lists = [[], [0], [1], [1, 2], [2, 1], [1, 3]]
  expect(countOf(lists.map((list) => hashBytes(Uint8Array.from(list))))).toBe(lists.length)
})

it.each([Uint8Array, Uint16Array, Float64Array])('finds the first items that differ in typed arrays (%#)', (Type) => {
  for (const length of [9, 2001]) {
    const [one, other] = [new Type(length), new Type(length + 5).fill(1, length - 3)]
    expect(differingItems(one, other, 9)).toEqual([length - 3, length - 2, length - 1])
    expect(differingItems(other, one, 2)).toEqual([length - 3, length - 2])
    expect(differingItems(one.subarray(1), other.subarray(1), 1)).toEqual([length - 4])
    expect(differingItems(one, other.subarray(1), 1)).toEqual([length - 4])
    expect(differingItems(one, one.slice(), 1)).toEqual([])
  }
})

it('remembers pairs, each in its order', () => {
  const [pairs, one, two] = [new PairSet(), {}, {}]
  expect(pairs.partnersOf(one)).toBe(0)
  expect([pairs.add(one, two), pairs.add(one, two), pairs.add(two, one), pairs.add(one, one)]).toEqual([
    true,
    false,
    true,
    true,
  ])
  expect([pairs.partnersOf(one), pairs.partnersOf(two)]).toEqual([2, 1])
})
