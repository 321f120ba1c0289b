import { describe, expect, it } from '#runner'
import { eq } from 'expect-rspec'
import { differs, fails, matches } from '../support/checks.js'
import { verdictOf } from '../support/outcomes.js'

const yielding = (...items) => items.values()

class Bag {
  constructor(...items) {
    this.items = items
  }
  [Symbol.iterator]() {
    return this.items.values()
  }
}

const numbered = (count, from = 0) => Array.from({ length: count }, (_, id) => ({ id: from + id }))

describe('eq', () => {
  it.each([
    [[1, 2], 'pass'],
    [[1], 'fail'],
    [[1, 2, undefined], 'fail'],
    [[1, 3], 'fail'],
  ])('compares an iterator of %j with one of 1 and 2', (items, verdict) => {
    expect(verdictOf(() => expect(yielding(...items)).to(eq(yielding(1, 2))))).toBe(verdict)
    expect(verdictOf(() => expect(yielding(1, 2)).to(eq(yielding(...items))))).toBe(verdict)
  })

  it('lets two clauses compare one iterator, and tells it from another kind of iterator', () => {
    expect(yielding(1, 2)).to(eq(yielding(1, 2)).and(eq(yielding(1, 2))))
    expect(new Set([1, 2]).values()).not.to(eq(yielding(1, 2)))
  })

  it('compares other iterables as the runner does', () => {
    matches(new Bag(1), eq(new Bag(1)))
    differs(new Bag(1), eq(new Bag(2)))
  })

  it('sees a property on a list, with a hole or without, and on an empty one', () => {
    for (const list of [[], [1], [, 1]]) {
      differs(Object.assign(list.slice(), { page: 1 }), eq(Object.assign(list.slice(), { page: 2 })))
    }
  })

  it('tells a cycle from a chain that looks like it, either way round', () => {
    const ring = {}
    ring.next = ring
    const tail = {}
    tail.next = tail
    differs({ next: tail }, eq(ring))
    differs(ring, eq({ next: tail }))
  })

  it('names the item at which typed arrays differ, and their lengths', () => {
    fails(new Uint8Array([1, 2]), eq(new Uint8Array([1, 3, 4])), [
      'expected Uint8Array [1, 2] to equal Uint8Array [1, 3, 4]',
      '',
      '  [1]       expected 3, received 2',
      '  .length   expected 3, received 2',
    ])
    fails(new Int8Array([1]), eq(new Uint8Array([1])), 'expected Uint8Array [1], received Int8Array [1]')
  })

  it('pairs the members of large Sets, whose classes still count', () => {
    class Crowd extends Set {}
    matches(new Set(numbered(501).reverse()), eq(new Set(numbered(501))))
    differs(new Set(numbered(501, 1)), eq(new Set(numbered(501))))
    differs(new Crowd(numbered(501)), eq(new Set(numbered(501))))
  })
})
