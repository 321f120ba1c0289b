import { expect, it } from '#runner'
import { explainLeftovers } from '../../../src/pairing/near-misses/leftovers.ts'
import { upTo } from '../support.js'

const explain = (patterns, items, more) =>
  explainLeftovers({
    patterns,
    items,
    missing: [...patterns.keys()],
    extra: [...items.keys()],
    isOrdered: true,
    areEqual: (one, other) => JSON.stringify(one) === JSON.stringify(other),
    differences: (pattern, item) => ({ kind: 'pair', pattern, item }),
    ...more,
  })

const countOf = ({ findings }, kind) => findings.filter((finding) => finding.kind === kind).length

it.each([
  [0, 20, 20, 5, 5],
  [0, 20, 2, 8, 2],
  [0, 2, 20, 2, 8],
  [0, 20, 0, 10, 0],
  [3, 20, 20, 4, 3],
  [9, 20, 20, 2, 2],
])('after %s pairs, of %s missing and %s extra, shows %s and %s', (pairs, missing, extra, ...shown) => {
  const patterns = [...upTo(pairs, (id) => ({ id, n: 1 })), ...upTo(missing)]
  const items = [...upTo(pairs, (id) => ({ id, n: 2 })), ...upTo(extra, (n) => -1 - n)]
  const explanation = explain(patterns, items)
  expect(['pair', 'missing', 'extra'].map((kind) => countOf(explanation, kind))).toEqual([pairs, ...shown])
  expect(explanation.more).toBe(missing + extra - shown[0] - shown[1])
})

it('counts equal values, and the same matcher, together', () => {
  const matcher = expect.anything()
  expect(explain([matcher, matcher], [[1], 5, [1]], { isOrdered: false }).findings).toEqual([
    { kind: 'missing', path: [], expected: matcher, times: 2 },
    { kind: 'extra', path: [], actual: [1], times: 2 },
    { kind: 'extra', path: [], actual: 5, times: 1 },
  ])
})

it('counts together only what is both alike and equal', () => {
  expect(countOf(explain([], [[1], [1]], { areEqual: () => false }), 'extra')).toBe(2)
  expect(countOf(explain([], [[1], [2]], { areEqual: () => true }), 'extra')).toBe(2)
})

it('pairs each pattern and each item once, in the order of the items', () => {
  const patterns = [
    [1, 1, 0],
    [2, 2, 0],
    [2, 0, 0],
  ]
  const items = [
    [2, 2, 9],
    [1, 1, 9],
    [1, 9, 9],
  ]
  expect(explain(patterns, items).findings).toEqual([
    { kind: 'pair', pattern: 1, item: 0 },
    { kind: 'pair', pattern: 0, item: 1 },
    { kind: 'missing', path: [], expected: [2, 0, 0], times: 1 },
    { kind: 'extra', path: [], actual: [1, 9, 9], index: 2, times: 1 },
  ])
})
