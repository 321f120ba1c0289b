import { anything, beOdd, eq, haveAttributes, include, match, matchPartially } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, matches, reads, refuses, verdictsOf } from '../support/checks.js'
import { upTo } from '../support/iterators.js'

class Order {
  constructor(lines) {
    this.lines = lines
  }
}

describe.each([
  ['match', match],
  ['matchPartially', matchPartially],
])('%s(…).inAnyOrder()', (_, factory) => {
  const anyOrder = (pattern) => factory(pattern).inAnyOrder()

  it('takes every list in any order, at any depth', () => {
    matches({ rows: [{ tags: ['b', 'a'] }, { tags: [] }] }, anyOrder({ rows: [{ tags: [] }, { tags: ['a', /b/] }] }))
    matches(
      [
        [2, 1],
        [4, 3],
      ],
      anyOrder([
        [3, 4],
        [1, 2],
      ]),
    )
    matches(new Order([2, 1]), anyOrder(new Order([1, 2])))
    matches({ byId: new Map([[1, [2, 1]]]) }, anyOrder({ byId: new Map([[1, [1, 2]]]) }))
    matches({ pairs: new Set([[2, 1]]) }, anyOrder({ pairs: new Set([[1, 2]]) }))
  })

  it('pairs one to one, and keeps items in their own lists', () => {
    differs([1, 1, 2], anyOrder([1, 2, 2]))
    differs([1, 2, 3], anyOrder([1, 2]))
    differs(
      [
        [1, 3],
        [2, 4],
      ],
      anyOrder([
        [1, 2],
        [3, 4],
      ]),
    )
    matches([1, 2], anyOrder([anything(), 1]))
  })

  it("does not swap a Map's key and value", () => {
    const [key, value] = [{ a: 1 }, { b: 1 }]
    differs({ map: new Map([[value, key]]) }, anyOrder({ map: new Map([[key, value]]) }))
  })

  it('leaves a nested matcher its own order', () => {
    for (const nested of [eq([1, 2]), match([1, 2]), haveAttributes({ 0: 1 })]) {
      matches([0, [1, 2]], anyOrder([nested, 0]))
      differs([0, [2, 1]], anyOrder([nested, 0]))
    }
  })

  it('needs an array where the pattern has one', () => {
    differs({ ids: new Set([1]) }, anyOrder({ ids: [1] }))
    expect(verdictsOf(new Set([1]), anyOrder([1]))).toEqual(['fail', 'fail'])
  })

  it('leaves the pattern and the matcher as they were', () => {
    const pattern = { ids: [1, 2] }
    const inOrder = factory(pattern)
    matches({ ids: [2, 1] }, inOrder.inAnyOrder())
    differs({ ids: [2, 1] }, inOrder)
    expect(pattern).toEqual({ ids: [1, 2] })
  })

  it('tries about one item for each pattern', () => {
    let reads = 0
    const row = (id) => ({
      id,
      tags: ['b', `t${id}`],
      get n() {
        return ++reads && 1
      },
    })
    expect(upTo(200).map(row).reverse()).to(
      anyOrder(upTo(200).map((id) => ({ id, tags: [`t${id}`, 'b'], n: beOdd() }))),
    )
    expect(reads).toBeLessThan(1000)
  })

  it('refuses a cycle of lists', () => {
    const [pattern, actual] = [[beOdd()], [1]]
    pattern.push(pattern)
    actual.push(actual)
    refuses(
      () => expect(actual).to(anyOrder(pattern)),
      'This value is over the limit of 100 levels of lists in any order. If the pattern is cyclic, compare ids instead of whole nodes.',
    )
  })
})

describe('inAnyOrder', () => {
  it('ignores extra keys only after matchPartially', () => {
    const users = [
      { id: 2, name: 'Bo' },
      { id: 1, name: 'Ann' },
    ]
    matches({ users, page: 1 }, matchPartially({ users: [{ id: 1 }, { id: 2 }] }).inAnyOrder())
    differs({ users }, match({ users: [{ id: 1 }, { id: 2 }] }).inAnyOrder())
  })

  it('gives the path of a near miss', () => {
    const order = {
      lines: [
        { sku: 'B', count: 2 },
        { sku: 'A', count: 5 },
      ],
    }
    fails(
      order,
      match({
        lines: [
          { sku: 'A', count: 1 },
          { sku: 'B', count: 2 },
        ],
      }).inAnyOrder(),
      [
        'expected the value to match the pattern in any order, but:',
        '',
        '  .lines[1].count   expected 1, received 5     in { sku: "A", … }',
      ],
    )
    failsNegated([2, 1], match([1, 2]).inAnyOrder(), 'expected [2, 1] not to match [1, 2] in any order')
  })

  it('is described with its pattern', () => {
    reads(matchPartially({ ids: [1] }).inAnyOrder(), 'partially match { ids: [1] } in any order')
  })

  it('refuses a pattern that can have no list of its own', () => {
    refuses(
      () => match(include(1)).inAnyOrder(),
      '.inAnyOrder() is for the lists in a pattern, but the pattern is (include 1). A matcher keeps its own order. Write match([…]).inAnyOrder().',
    )
  })
})

describe.each([match, matchPartially])('a list with more than its items, in any order', (factory) => {
  class Page extends Array {
    #cursor
    static of(items, total, cursor) {
      const page = Object.assign(new Page(), items, { total })
      page.#cursor = cursor
      return page
    }
    get cursor() {
      return this.#cursor
    }
  }

  it.each([(page) => page, (page) => ({ page })])('is compared in its fields and getters too (%#)', (wrap) => {
    const matcher = factory(wrap(Page.of([1, 2], 9, 'a'))).inAnyOrder()
    matches(wrap(Page.of([2, 1], 9, 'a')), matcher)
    differs(wrap(Page.of([2, 1], 8, 'a')), matcher)
    differs(wrap(Page.of([2, 1], 9, 'b')), matcher)
  })
})
