import { expect, it } from '#runner'
import { differingItems } from '../../../src/values/kinds/bytes.ts'
import { PairSet } from '../../../src/values/pair-set.ts'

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
