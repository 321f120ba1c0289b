// Values other than plain records, and matchers other than `matchArray`.
import Decimal from 'decimal.js'
import { expect } from '#runner'
import { beBetween, beWithin, change, eq, include } from 'expect-rspec'
import { failing, listOf, record, records, shuffled } from './measure.js'
import { compare, scale, toEqualOn } from './rows.js'
import { IN_ORDER, unorderedRow } from './unordered.js'

class Order {
  constructor(id) {
    this.id = id
    this.at = new Date(id * 1000)
    this.tags = new Set([`tag ${id % 7}`, `label ${id % 11}`])
  }
}

const entries = (n) => Object.entries({ id: n, name: `name ${n}` })
const number = (n) => n

unorderedRow('instances, each with a Date and a Set', 2, (n) => new Order(n))
unorderedRow('Sets', 3, (n) => new Set([n, `name ${n}`]))
unorderedRow('Maps', 3, (n) => new Map(entries(n)))
unorderedRow('Buffers', 3, (n) => Buffer.from(`name ${n}`))
unorderedRow('URLs', 3, (n) => new URL(`https://example.com/users/${n}`))
unorderedRow('Decimals', 3, (n) => new Decimal(n).div(100))
unorderedRow('numbers against `beWithin`', 10, number, (n) => beWithin(0.1).of(n))
unorderedRow('numbers against `beBetween`', 10, number, (n) => beBetween(n - 0.1, n + 0.1))

const point = (n) => ({ kind: 'point', x: n })
unorderedRow('records told apart by `beWithin`', 10, point, (n) => point(beWithin(0.1).of(n)))

function including(count, from = 0) {
  const [actual, sought] = [shuffled(records(count)), listOf(count / 10, (n) => record(from + 10 * n))]
  return () => expect(actual).to(include(...sought))
}

compare('`include` of 1,000 records among 10,000', IN_ORDER, 2, () => [
  including(10_000),
  toEqualOn(() => records(10_000)),
])
scale('`include`', 10_000, {
  passing: including,
  'one wrong': (count) => failing(including(count, 10), 'to include'),
  'all wrong': (count) => failing(including(count, count), 'to include'),
})

function equalling(count, from = 0) {
  const [actual, expected] = [records(count, from), records(count)]
  return () => expect(actual).to(eq(expected))
}

compare('`eq`, 10,000 records in order', IN_ORDER, 0.5, () => [equalling(10_000), toEqualOn(() => records(10_000))])
scale('`eq`', 10_000, {
  passing: equalling,
  'one wrong': (count) => failing(equalling(count, 1), 'inserted'),
  'all wrong': (count) => failing(equalling(count, count), '[0].id'),
})

compare('3,000 of `expect(record).to(eq(record))`', 'as many of `toEqual`', 1.2, () => {
  const [actual, expected] = [records(3000), records(3000)]
  return [
    () => actual.forEach((its, at) => expect(its).to(eq(expected[at]))),
    () => actual.forEach((its, at) => expect(its).toEqual(expected[at])),
  ]
})

function equallingEach(count, from = 0) {
  const expected = records(count)
  const works = records(count, from).map((its, at) => () => expect(its).to(eq(expected[at])))
  return () => works.forEach((work) => (from === 0 ? work() : failing(work, 'id')()))
}

scale('separate expectations', 300, { passing: equallingEach, 'all wrong': (count) => equallingEach(count, 1) })

function watching(size, alter = () => {}) {
  const bytes = Buffer.alloc(size, 'abc')
  return () => expect(() => alter(bytes)).not.to(change(() => bytes))
}

compare('`not.to(change(…))` over 5 MB of bytes', 'copying and comparing them', 10, () => {
  const bytes = Buffer.alloc(5e6, 'abc')
  return [watching(5e6), () => expect(Buffer.from(bytes).equals(bytes)).toBe(true)]
})
scale('`change` over bytes', 5e6, {
  passing: watching,
  'one wrong': (size) =>
    failing(
      watching(size, (bytes) => bytes[size - 1]++),
      'changed',
    ),
  'all wrong': (size) =>
    failing(
      watching(size, (bytes) => bytes.fill(bytes[0] + 1)),
      'changed',
    ),
})
