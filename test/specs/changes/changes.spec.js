import { describe, expect, it } from '#runner'
import { change, eq } from 'expect-rspec'
import { failureOf } from '../support/outcomes.js'

const rowsOf = (value, mutate) =>
  failureOf(() => expect(() => mutate(value)).not.to(change(() => value)))
    .split('\n')
    .filter((line) => line.startsWith('  '))
    .map((line) => line.trim().replace(/ +/g, ' '))

describe('change names the place', () => {
  it('of a hole made in a list, or filled', () => {
    expect(rowsOf([1, 2], (list) => delete list[0])).toEqual(['[0] removed 1'])
    expect(rowsOf([, 2], (list) => (list[0] = 1))).toEqual(['[0] added 1'])
  })

  it('of a property put on a list', () => {
    expect(rowsOf([1], (list) => (list.page = 2))).toEqual(['.page added 2'])
  })

  it('of a value under a key that is an object', () => {
    expect(rowsOf(new Map([[{ id: 1 }, 'a']]), (map) => map.set([...map.keys()][0], 'b'))).toEqual([
      '.get({ id: 1 }) changed from "a" to "b"',
    ])
  })

  it('of an item added beside equal ones', () => {
    expect(rowsOf([1, 1], (list) => list.push(1))).toEqual(['[2] added 1'])
  })

  it('of a shared object that one of its holders replaces', () => {
    const shared = { n: 1 }
    expect(rowsOf({ a: shared, b: shared }, (holder) => (holder.b = { n: 2 }))).toEqual(['.b.n changed from 1 to 2'])
  })
})

it('change takes a Set of cyclic members, made anew in another order, for the same', () => {
  const member = (id) => {
    const node = { id, tags: [id, 0] }
    return Object.assign(node, { self: node })
  }
  let members = new Set([member(1), member(2)])
  expect(() => (members = new Set([member(2), member(1)]))).not.to(change(() => members))
  expect(() => (members = new Set([member(3), member(1)]))).to(change(() => members))
})

it('eq finds a difference that lies beyond a cycle, once', () => {
  const ring = (last) => {
    const root = {}
    const shared = { last }
    return Object.assign(root, { self: root, one: shared, other: shared })
  }
  expect(ring(1)).to(eq(ring(1)))
  expect(failureOf(() => expect(ring(1)).to(eq(ring(2)))).match(/\S+ +expected 2, received 1/g)).toEqual([
    '.one.last   expected 2, received 1',
  ])
})
