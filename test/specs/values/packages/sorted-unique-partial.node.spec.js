// The matchers that sort, tell apart and match in part, on the values of real packages.
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { List, Map as ImmutableMap } from 'immutable'
import { DateTime } from 'luxon'
import mongoose from 'mongoose'
import { beSorted, beUnique, includeInOrder, matchPartially } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, matches } from '../../support/checks.js'
import { upTo } from '../../support/iterators.js'
import { failureOf } from '../../support/outcomes.js'

const schema = new mongoose.Schema({ name: String, address: { zip: String, city: String }, lines: [{ sku: String }] })
const Customer = new mongoose.Mongoose().model('Customer', schema)
const idOf = (n) => new mongoose.Types.ObjectId(n.toString(16).padStart(24, '0'))

const ORDERED = {
  decimals: (n) => new Decimal('0.10000000000000000000001').plus(n),
  "Luxon's dates": (n) => DateTime.fromMillis(n),
  "Day.js's dates": (n) => dayjs(n),
}

const DISTINCT = {
  ...ORDERED,
  ids: idOf,
  rows: (n) => new Customer({ _id: idOf(n), name: 'Ann' }),
  "Immutable's maps": (n) => ImmutableMap({ n }),
}

describe('on the values of packages', () => {
  it.each(Object.entries(ORDERED))('beSorted orders %s', (_, make) => {
    matches([2, 10, 10].map(make), beSorted())
    differs(List([10, 2].map(make)), beSorted())
  })

  it('beSorted does not round a decimal', () => {
    const amounts = ['1.00000000000000000002', '1.00000000000000000001'].map((text) => new Decimal(text))
    expect(failureOf(() => expect(amounts).to(beSorted()))).toContain(
      '[1]   Decimal(1.00000000000000000001) is less than Decimal(1.00000000000000000002) at [0]',
    )
  })

  it.each(Object.entries(DISTINCT))('beUnique and includeInOrder tell %s apart', (_, make) => {
    const items = upTo(20).map(make)
    matches(items, beUnique())
    expect(failureOf(() => expect([...items, make(7)]).to(beUnique()))).toMatch(/\[7\] .* is also at \[20\]/)
    matches(items, includeInOrder(make(3), make(7)))
    differs(items, includeInOrder(make(7), make(3)))
  })

  it('matchPartially reads a row, and compares a decimal or an id whole', () => {
    const ann = new Customer({ _id: idOf(1), address: { zip: '01', city: 'Leeds' }, lines: [{ sku: 'A' }] })
    matches(ann, matchPartially({ _id: idOf(1), address: { zip: '01' }, lines: [{ sku: 'A' }], name: undefined }))
    differs(ann, matchPartially({ _id: idOf(2) }))
    differs({ total: new Decimal(1) }, matchPartially({ total: new Decimal(2) }))
    expect(failureOf(() => expect(ann).to(matchPartially({ lines: [{ sku: 'B' }] })))).toContain(
      '.lines[0].sku   expected "B", received "A"',
    )
  })
})
