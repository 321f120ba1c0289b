import { aHashIncluding, beA, beEven, beOdd, containExactly, eq, matchArray, satisfy } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'
import { endless, oneShot, upTo } from '../support/iterators.js'

describe('containExactly', () => {
  it('matches the items of any collection in any order', () => {
    matches([3, 1, 2], containExactly(1, 2, 3))
    matches([], containExactly())
    matches(new Set(['b', 'ab']), containExactly(/^a/, String))
    matches(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      containExactly(['b', 2], ['a', 1]),
    )
    matches(Uint8Array.of(2, 1), containExactly(1, 2))
    matches([, 1], containExactly(1, undefined))
    expect(oneShot(2, 1)).to(containExactly(1, 2))
  })

  it('uses each item and each pattern once', () => {
    differs([1, 1, 2], containExactly(1, 2, 2))
    differs([1, 1], containExactly(1))
    differs([1], containExactly(1, 1))
  })

  it('does not settle for the first fit', () => {
    matches([1, 2], containExactly(expect.any(Number), 1))
    matches([1, 2], containExactly(beA(Number), beOdd()))
    matches(['food', 'fool', 'good'], containExactly(/foo/, /ood/, /food/))
  })

  it('looks inside Sets and Maps', () => {
    differs([new Set([1])], matchArray([new Set([2])]))
    differs([new Map([[1, 1]])], matchArray([new Map([[1, 2]])]))
    matches([new Set([1, 2])], containExactly(new Set([2, 1])))
  })

  it('tells apart what toEqual does', () => {
    matches([NaN, -0, 0], containExactly(0, NaN, -0))
    differs([0], containExactly(-0))
    differs([1], containExactly(1n))
    differs([2n ** 53n], containExactly(2n ** 53n + 1n))
  })

  it('answers at once for many equal items', () => {
    const bits = (zeros, ones) => [...Array(zeros).fill(0), ...Array(ones).fill(1)]
    fails(bits(40, 10), matchArray(bits(39, 11)), [
      'Expected exactly these 50 items in any order; 49 matched.',
      '',
      '  missing   1',
      '  extra     [39] 0 (a repeat of [0])',
    ])
    fails(bits(40, 10), matchArray(bits(39, 11).map((bit) => eq(bit))), [
      'Expected exactly these 50 items in any order; 49 matched.',
      '',
      '  missing   (equal 1)',
      '  extra     [39] 0 (a repeat of [0])',
    ])
  })

  it('tries each of 1,000 shuffled records on one pattern only', () => {
    const check = mock.fn(() => true)
    const records = upTo(1000).map((at) => ({ id: (at * 377) % 1000, name: 'x' }))
    expect(records).to(matchArray(upTo(1000).map((id) => ({ name: satisfy(check), id }))))
    expect(check).toHaveBeenCalledTimes(1000)
  })

  it('lists what is missing and what is extra', () => {
    fails([1, 2, 4], containExactly(3, 2, 1), [
      'Expected exactly these 3 items in any order; 2 matched.',
      '',
      '  missing   3',
      '  extra     [2] 4',
    ])
    fails([1], containExactly(1, 2, 2, beEven()), [
      'Expected exactly these 4 items in any order, received 1 item; 1 matched.',
      '',
      '  missing   2 (twice)',
      '  missing   (be even)',
    ])
    fails([1, 5, 5, { a: 1 }, { a: 1 }], containExactly(1), [
      'Expected exactly 1 item, received 5 items; 1 matched.',
      '',
      '  extra   [1] 5 (twice)',
      '  extra   [3] { a: 1 } (twice)',
    ])
    fails([1], containExactly(), ['Expected no items, received 1 item.', '', '  extra   [0] 1'])
    fails([], containExactly(1), ['Expected exactly 1 item, received 0 items; 0 matched.', '', '  missing   1'])
    failsNegated([2, 1], containExactly(1, 2), 'expected [2, 1] not to contain exactly 1 and 2')
    failsNegated([], containExactly(), 'expected [] not to contain exactly nothing')
  })

  it('shares ten rows between the missing and the extra', () => {
    fails(upTo(12), matchArray(upTo(12).map((n) => n + 100)), [
      'Expected exactly these 12 items in any order; 0 matched.',
      '',
      '  missing   100',
      '  missing   101',
      '  missing   102',
      '  missing   103',
      '  missing   104',
      '  extra     [0] 0',
      '  extra     [1] 1',
      '  extra     [2] 2',
      '  extra     [3] 3',
      '  extra     [4] 4',
      '  … and 14 more',
    ])
    fails([0], matchArray(upTo(12).map((n) => n + 100)), [
      'Expected exactly these 12 items in any order, received 1 item; 0 matched.',
      '',
      '  missing   100',
      '  missing   101',
      '  missing   102',
      '  missing   103',
      '  missing   104',
      '  missing   105',
      '  missing   106',
      '  missing   107',
      '  missing   108',
      '  extra     [0] 0',
      '  … and 3 more',
    ])
    fails([...upTo(11), 9, 9], containExactly('a'), [
      'Expected exactly 1 item, received 13 items; 0 matched.',
      '',
      '  missing   "a"',
      '  extra     [0] 0',
      '  extra     [1] 1',
      '  extra     [2] 2',
      '  extra     [3] 3',
      '  extra     [4] 4',
      '  extra     [5] 5',
      '  extra     [6] 6',
      '  extra     [7] 7',
      '  extra     [8] 8',
      '  … and 4 more',
    ])
  })

  it('pairs each leftover with the closest', () => {
    const line = (sku, price, count = 1) => ({ sku, price, count })
    fails(
      [line('A', 1), line('B', 21), line('Z', 80, 2)],
      containExactly(line('C', 5, 3), line('B', 12), line('A', 1)),
      [
        'Expected exactly these 3 items in any order; 1 matched.',
        '',
        '  [1].price   expected 12, received 21     in { sku: "B", … }',
        '  missing     { sku: "C", price: 5, count: 3 }',
        '  extra       [2] { sku: "Z", price: 80, count: 2 }',
      ],
    )
    fails([line('A', 2), line('B', 3)], containExactly(line('B', 4), line('A', 1)), [
      'Expected exactly these 2 items in any order; 0 matched.',
      '',
      '  [0].price   expected 1, received 2     in { sku: "A", … }',
      '  [1].price   expected 4, received 3     in { sku: "B", … }',
    ])
    fails([line('A', 2)], containExactly(line('B', 1), line('A', 1)), [
      'Expected exactly these 2 items in any order, received 1 item; 0 matched.',
      '',
      '  [0].price   expected 1, received 2     in { sku: "A", … }',
      '  missing     { sku: "B", price: 1, count: 1 }',
    ])
    fails([line('B', 2), line('A', 2)], containExactly(line('A', 1)), [
      'Expected exactly 1 item, received 2 items; 0 matched.',
      '',
      '  [1].price   expected 1, received 2     in { sku: "A", … }',
      '  extra       [0] { sku: "B", price: 2, count: 1 }',
    ])
    fails(
      [
        [1, 2],
        [7, 8],
      ],
      containExactly([1, 3], [5, 6]),
      [
        'Expected exactly these 2 items in any order; 0 matched.',
        '',
        '  [0][1]    expected 3, received 2     in [1, 2]',
        '  missing   [5, 6]',
        '  extra     [1] [7, 8]',
      ],
    )
  })

  it('judges closeness by nested fields, Dates, instances and the fields of matchers', () => {
    class Point {
      constructor(x, y) {
        Object.assign(this, { x, y })
      }
    }
    fails(
      [
        { at: new Date(1), n: 1 },
        { at: new Date(0), n: 1 },
      ],
      containExactly({ at: new Date(0), n: 2 }),
      [
        'Expected exactly 1 item, received 2 items; 0 matched.',
        '',
        '  [1].n   expected 2, received 1     in { at: 1970-01-01T00:00:00.000Z, … }',
        '  extra   [0] { at: 1970-01-01T00:00:00.001Z, n: 1 }',
      ],
    )
    fails(
      [
        { user: null, n: 1 },
        { user: { id: 1 }, n: 1 },
      ],
      containExactly({ user: { id: 1 }, n: 2 }),
      [
        'Expected exactly 1 item, received 2 items; 0 matched.',
        '',
        '  [1].n   expected 2, received 1     in { user: { id: 1 }, … }',
        '  extra   [0] { user: null, n: 1 }',
      ],
    )
    fails([new Point(1, 2)], containExactly(new Point(1, 3)), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  [0].y   expected 3, received 2     in { x: 1, … }',
    ])
    fails([{ id: 1, n: 1 }, 0], containExactly(aHashIncluding({ id: 1, n: 2 })), [
      'Expected exactly 1 item, received 2 items; 0 matched.',
      '',
      '  [0].n   expected 2, received 1     in { id: 1, … }',
      '  extra   [1] 0',
    ])
  })

  it('shows values whole that have under a third in common', () => {
    fails([{ a: 1, b: 0, c: 0 }], containExactly({ a: 1, b: 1, c: 1 }), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  [0].b   expected 1, received 0     in { a: 1, … }',
      '  [0].c   expected 1, received 0',
    ])
    fails([{ a: 1, b: 0, c: 0, d: 0 }], containExactly({ a: 1, b: 1, c: 1, d: 1 }), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  missing   { a: 1, b: 1, c: 1, d: 1 }',
      '  extra     [0] { a: 1, b: 0, c: 0, d: 0 }',
    ])
  })

  it('pairs the last pattern with the last item when it is made of matchers', () => {
    fails([1, { id: 2 }], containExactly({ id: beOdd() }, 1), [
      'Expected exactly these 2 items in any order; 1 matched.',
      '',
      '  [1].id   expected to be odd, received 2     in { id: 2 }',
    ])
    fails([{ id: 2 }], containExactly(beOdd()), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  missing   (be odd)',
      '  extra     [0] { id: 2 }',
    ])
    fails([2], containExactly(beOdd()), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  missing   (be odd)',
      '  extra     [0] 2',
    ])
    fails([{ id: 2 }, { id: 4 }], containExactly({ id: beOdd() }), [
      'Expected exactly 1 item, received 2 items; 0 matched.',
      '',
      '  missing   { id: (be odd) }',
      '  extra     [0] { id: 2 }',
      '  extra     [1] { id: 4 }',
    ])
  })

  it('pulls an iterator only as far as the verdict and the message need', () => {
    const numbers = endless()
    expect(numbers).not.to(containExactly(0, 1))
    expect(numbers.pulled).toBe(3)
    fails(endless(), containExactly(0, 1), [
      'Expected exactly these 2 items in any order, received at least 13 items; 2 matched.',
      '',
      '  extra   [2] 2',
      '  extra   [3] 3',
      '  extra   [4] 4',
      '  extra   [5] 5',
      '  extra   [6] 6',
      '  extra   [7] 7',
      '  extra   [8] 8',
      '  extra   [9] 9',
      '  extra   [10] 10',
      '  extra   [11] 11',
      '  … and 1 more',
    ])
    fails(oneShot(0, 1, 2), containExactly(0, 1), [
      'Expected exactly these 2 items in any order, received 3 items; 2 matched.',
      '',
      '  extra   [2] 2',
    ])
  })

  it('notices one list where items were meant', () => {
    fails([1, 2], containExactly([1, 2]), [
      'Expected exactly 1 item, received 2 items; 0 matched.',
      '',
      '  missing   [1, 2]',
      '  extra     [0] 1',
      '  extra     [1] 2',
      '',
      'Hint: containExactly takes the items themselves, and was given one list. Write matchArray(list) or containExactly(...list).',
    ])
    fails([1], containExactly(new Set([1])), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  missing   Set { 1 }',
      '  extra     [0] 1',
      '',
      'Hint: containExactly takes the items themselves, and was given one list. Write matchArray(list) or containExactly(...list).',
    ])
    fails([[1, 3]], containExactly([1, 2]), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  [0][1]   expected 2, received 3     in [1, 3]',
    ])
    failsNegated([[1]], containExactly([1]), 'expected [[1]] not to contain exactly [1]')
    failsBothWays(null, containExactly([1]), 'expected null to contain exactly [1], but it is not a collection')
    fails([1], containExactly([1], 1), [
      'Expected exactly these 2 items in any order, received 1 item; 1 matched.',
      '',
      '  missing   [1]',
    ])
  })

  it('needs a collection', () => {
    failsBothWays(
      'ab',
      containExactly('a', 'b'),
      'expected "ab" to contain exactly "a" and "b", but it is not a collection',
    )
    failsBothWays({}, containExactly(), 'expected {} to contain exactly nothing, but it is not a collection')
  })

  it('refuses an async matcher', () => {
    refuses(
      () => expect([1]).to(containExactly(satisfy(async () => true))),
      'A matcher returned a promise in unordered pairing, where it cannot be awaited. Await the values first, or write all(…) or include(…).',
    )
    refuses(
      () => expect([[1]]).not.to(containExactly([satisfy(() => Promise.reject(new Error('unheard')))])),
      'A matcher returned a promise in unordered pairing, where it cannot be awaited. Await the values first, or write all(…) or include(…).',
    )
  })
})

describe('matchArray', () => {
  it('takes the patterns as any collection, and keeps its own copy', () => {
    const patterns = [1, 2]
    const matcher = matchArray(patterns)
    patterns.push(3)
    matches([2, 1], matcher)
    matches([2, 1], matchArray(new Set([1, 2])))
    matches([2, 1], matchArray(oneShot(1, 2)))
  })

  it('describes a long list by its start', () => {
    reads(matchArray(upTo(8)), 'contain exactly 0, 1, 2, 3, 4, 5, 6, and 7')
    reads(matchArray(upTo(9)), 'contain exactly 0, 1, 2, 3, 4, 5, 6, 7, and 1 more')
  })

  it('refuses anything but one list', () => {
    refuses(
      () => matchArray(),
      'matchArray was given too few arguments. Write matchArray([a, b]) or containExactly(a, b).',
    )
    refuses(
      () => matchArray([1], [2]),
      'matchArray was given too many arguments. Write matchArray([a, b]) or containExactly(a, b).',
    )
    refuses(() => matchArray('ab'), 'matchArray needs a list. Write matchArray([a, b]) or containExactly(a, b).')
    refuses(
      () => matchArray([beOdd]),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
  })
})
