import { expect, it } from '#runner'
import { Ancestry } from '../../../src/comparison/ancestry.ts'

function passThrough(ancestry, pattern, actual) {
  const settled = ancestry.enter(pattern, actual)
  if (settled === undefined) ancestry.leave()
  return settled
}

const [one, two, three, four] = [{}, {}, {}, {}]

it('holds a cycle equal only to one that closes at the same place', () => {
  const ancestry = new Ancestry()
  ancestry.enter(one, two)
  expect([ancestry.enter(one, two), ancestry.enter(one, three), ancestry.enter(three, two)]).toEqual([
    true,
    false,
    false,
  ])
})

it('remembers the pairs that it has left only after a cycle, or after very many', () => {
  const twice = (ancestry) => [passThrough(ancestry, three, four), passThrough(ancestry, three, four)]
  const [cyclic, large] = [new Ancestry(), new Ancestry()]
  cyclic.enter(one, two)
  expect(twice(cyclic)).toEqual([undefined, undefined])
  cyclic.enter(one, two)
  expect(twice(cyclic)).toEqual([undefined, true])
  for (let count = 0; count < 50_000; count++) passThrough(large, one, two)
  expect(twice(large)).toEqual([undefined, true])
})

it('has branches that know where they are, share its totals and leave it as it was', () => {
  const ancestry = new Ancestry()
  ancestry.enter(one, two)
  const branch = ancestry.branch()
  branch.enter(three, four)
  expect([branch.enter(one, two), branch.enter(one, two)]).toEqual([true, true])
  expect(passThrough(ancestry, three, four)).toBeUndefined()
  expect(ancestry.totals).toEqual({ pairs: 3, cycles: 1 })
})

it('refuses to meet cycles in too many branches', () => {
  const ancestry = new Ancestry([one], [two], { pairs: 0, cycles: 199_999 })
  expect(ancestry.branch().enter(one, two)).toBe(true)
  expect(() => ancestry.branch().enter(one, two)).toThrow('limit of 200,000 repeated comparisons within cyclic values')
})

it('refuses to go deeper than the limit', () => {
  const ancestry = new Ancestry()
  for (let depth = 0; depth < 999; depth++) ancestry.enter({}, {})
  expect([ancestry.hasRoomFor(1), ancestry.hasRoomFor(2)]).toEqual([true, false])
  ancestry.enter({}, {})
  expect(() => ancestry.enter({}, {})).toThrow('limit of 1,000 levels of nesting')
})
