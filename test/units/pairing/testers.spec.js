import { describe, expect, it } from '#runner'
import { indexItems } from '../../../src/pairing/index/candidates.ts'
import { findDuplicates } from '../../../src/pairing/duplicates.ts'
import { findTwins } from '../../../src/pairing/twins.ts'
import { Caseless, addTesters } from '../../specs/support/testers.js'
import { upTo } from '../support.js'

addTesters()

const named = (id, name) => ({ id, name: new Caseless(name) })

it('finds twins by what a tester says', () => {
  expect(findTwins([named(1, 'a'), named(2, 'b')], [named(2, 'B'), named(1, 'A')])).toEqual([1, 0])
})

describe('the index', () => {
  const items = [named(1, 'a'), named(1, 'b'), named(2, 'c')]

  it('goes by literal twins, and is not complete', () => {
    expect(indexItems([named(1, 'a')], items)).toEqual({ candidates: [[0]], isComplete: false })
  })

  it('goes by the parts that no tester judges, once a pattern has had no twin', () => {
    expect(indexItems([named(2, 'C'), named(1, 'a')], items).candidates).toEqual([[2], [0, 1]])
  })

  it.each([
    [8, upTo(8)],
    [9, [0]],
  ])('goes back to twins if those parts leave too many (%s)', (count, candidates) => {
    const alike = upTo(count, (n) => named(1, `a${n}`))
    expect(indexItems([named(1, 'A0'), named(1, 'a0')], alike).candidates).toEqual([upTo(count), candidates])
  })

  it('proposes nothing where all is judged and there is no twin', () => {
    expect(indexItems([new Caseless('A'), new Caseless('B')], items).candidates).toEqual([[], []])
  })
})

describe('duplicates', () => {
  function trialsFor(values) {
    let trials = 0
    findDuplicates(values, () => ++trials < 0)
    return trials
  }
  const everyPairOf = (count) => (count * (count - 1)) / 2

  it('are sought among every pair of up to 200 values', () => {
    expect([trialsFor(upTo(200)), trialsFor(upTo(201))]).toEqual([everyPairOf(200), 0])
  })

  it('are not parted by what a tester judges, or by a key that is missing', () => {
    const names = [() => new Caseless('a'), () => new Caseless('A'), () => 'a', () => undefined]
    const values = upTo(204, (n) => ({ id: n >> 2, name: names[n % 4]() }))
    expect(trialsFor(values)).toBe(51 * everyPairOf(4))
  })

  it('are parted below the top, however few', () => {
    expect(trialsFor(upTo(204, (n) => ({ id: n >> 2, n })))).toBe(0)
  })

  it('are not parted by a value that a tester judges only beside itself', () => {
    expect(trialsFor(upTo(204, (n) => ({ id: n >> 2, name: n % 4 === 1 ? new Caseless('a') : n })))).toBe(51 * 6)
  })

  it('are not parted by a judged member of a Set', () => {
    const values = upTo(204, (n) => ({ id: n >> 2, names: new Set([new Caseless(`${n}`)]) }))
    expect(trialsFor(values)).toBe(51 * everyPairOf(4))
  })
})
