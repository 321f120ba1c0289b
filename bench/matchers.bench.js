// Plain records.
import { expect, it } from '#runner'
import { all, beGreaterThanOrEqual, change, eq, match, satisfy } from 'expect-rspec'
import hamjest from 'hamjest'
import { toIncludeSameMembers, toSatisfyAll } from 'jest-extended'
import { failing, record, records, shuffled } from './measure.js'
import { compare, report, scale, toEqualOn } from './rows.js'
import { unordered } from './unordered.js'

expect.extend({ toIncludeSameMembers, toSatisfyAll })

const inOrder = (count) => toEqualOn(() => records(count))
const inAnyOrder = (count) => unordered(shuffled(records(count)), records(count))

const TO_EQUAL = '`toEqual` on 10,000 in order'
const THOUSAND = '`matchArray`, 1,000 shuffled records'

// First, before other work has left anything on the heap.
it('memory', () => {
  const inUse = () => (globalThis.gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers)
  // A pattern with no literal part is paired last, so it sees the heap with everything still in it.
  const megabytes = (count) => {
    let peak
    const patterns = [...records(count - 1), satisfy(() => (peak = inUse()))]
    const work = unordered(shuffled(records(count)), patterns)
    const before = inUse()
    work()
    return (peak - before) / 2 ** 20
  }
  const [theirs, ours] = [megabytes(10_000), megabytes(100_000)]
  report({ work: 'the memory held for 100,000 records', peer: 'our own 10,000', target: 25, ours, theirs, unit: 'MB' })
})

compare('`matchArray`, 10,000 shuffled records', TO_EQUAL, 1, () => [inAnyOrder(10_000), inOrder(10_000)])

compare('`match(…).inAnyOrder()`, 10,000 shuffled records with their tags reversed', TO_EQUAL, 1, () => {
  const [actual, pattern] = [shuffled(records(10_000)), records(10_000)]
  for (const row of actual) row.tags.reverse()
  return [() => expect(actual).to(match(pattern).inAnyOrder()), inOrder(10_000)]
})

compare('`matchArray` of 3,000 `eq(record)`', 'the same of `match(record)`', 2, () =>
  [eq, match].map((factory) =>
    unordered(
      shuffled(records(3000)),
      records(3000).map((row) => factory(row)),
    ),
  ),
)

compare('10,000 with one wrong field, message included', TO_EQUAL, 2, () => {
  const actual = shuffled(records(10_000))
  actual[5000].address.zip = 'wrong'
  return [failing(unordered(actual, records(10_000)), '[5000].address.zip'), inOrder(10_000)]
})

compare('10,000 that each hold `expect.any(String)`', TO_EQUAL, 3, () => {
  const patterns = records(10_000).map((row) => ({ ...row, name: expect.any(String) }))
  return [unordered(shuffled(records(10_000)), patterns), inOrder(10_000)]
})

compare('10,000 with none matching, message included', TO_EQUAL, 5, () => [
  failing(unordered(shuffled(records(10_000, 10_000)), records(10_000)), '0 matched'),
  inOrder(10_000),
])

const copies = (count, id = 1) => Array.from({ length: count }, () => record(id))

compare('10,000 that are all duplicates but one, message included', TO_EQUAL, 5, () => [
  failing(unordered(shuffled([...copies(9999), record(2)]), copies(10_000)), '9999 matched'),
  inOrder(10_000),
])

compare('1,000 opaque `satisfy` patterns', 'a plain double loop', 3, () => {
  const items = shuffled(records(1000))
  const predicates = records(1000).map((wanted) => (item) => item.id === wanted.id)
  const doubleLoop = () => {
    let hits = 0
    for (const predicate of predicates) for (const item of items) if (predicate(item)) hits++
    expect(hits).toBe(1000)
  }
  return [
    unordered(
      items,
      predicates.map((predicate) => satisfy(predicate)),
    ),
    doubleLoop,
  ]
})

compare('`all(beGreaterThanOrEqual(0))`, a million numbers', "jest-extended's `toSatisfyAll`", 3, () => {
  const numbers = Array.from({ length: 1_000_000 }, (_, index) => index)
  return [() => expect(numbers).to(all(beGreaterThanOrEqual(0))), () => expect(numbers).toSatisfyAll((n) => n >= 0)]
})

compare('`not.to(change(() => rows))`, 10,000 records', '`structuredClone` and `toEqual`', 3, () => {
  const rows = records(10_000)
  return [() => expect(() => {}).not.to(change(() => rows)), () => expect(rows).toEqual(structuredClone(rows))]
})

compare(
  '`matchArray`, 100,000 shuffled records',
  'our own 10,000',
  25,
  () => [inAnyOrder(100_000), inAnyOrder(10_000)],
  7,
  1,
)

compare(
  THOUSAND,
  "jest-extended's `toIncludeSameMembers`",
  0.01,
  () => {
    const [actual, expected] = [shuffled(records(1000)), records(1000)]
    return [inAnyOrder(1000), () => expect(actual).toIncludeSameMembers(expected)]
  },
  3,
  1,
)

compare(
  THOUSAND,
  "hamjest's `containsInAnyOrder`",
  undefined,
  () => {
    const [actual, expected] = [shuffled(records(1000)), records(1000)]
    return [inAnyOrder(1000), () => hamjest.assertThat(actual, hamjest.containsInAnyOrder(...expected))]
  },
  3,
  1,
)

const withAnyName = (row) => ({ ...row, name: expect.any(String) })

for (const [work, pattern] of [
  ['records', (row) => row],
  ['records with `expect.any`', withAnyName],
]) {
  const from = (first) => (count) => unordered(shuffled(records(count, first)), records(count).map(pattern))
  scale(work, 5000, {
    passing: from(0),
    'one wrong': (count) => failing(from(1)(count), 'matched'),
    'all wrong': (count) => failing(from(count)(count), 'matched'),
  })
}

scale('duplicates', 5000, {
  passing: (count) => unordered(copies(count), copies(count)),
  'one wrong': (count) => failing(unordered(shuffled([...copies(count - 1), record(2)]), copies(count)), 'matched'),
  'all wrong': (count) => failing(unordered(copies(count, 2), copies(count)), 'matched'),
})

function watching(count, alter = () => {}) {
  const rows = records(count)
  return () => expect(() => alter(rows)).not.to(change(() => rows))
}

scale('`change` over records', 5000, {
  passing: watching,
  'one wrong': (count) =>
    failing(
      watching(count, (rows) => rows[count - 1].id++),
      'changed',
    ),
  'all wrong': (count) =>
    failing(
      watching(count, (rows) => rows.forEach((row) => row.id++)),
      'changed',
    ),
})

function allAbove(count, least = 0) {
  const numbers = Array.from({ length: count }, (_, index) => index)
  return () => expect(numbers).to(all(beGreaterThanOrEqual(least)))
}

scale('`all`', 100_000, {
  passing: allAbove,
  'one wrong': (count) => failing(allAbove(count, 1), 'failed'),
  'all wrong': (count) => failing(allAbove(count, count), 'failed'),
})
