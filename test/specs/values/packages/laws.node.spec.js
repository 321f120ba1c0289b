import Big from 'big.js'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { produce } from 'immer'
import { DateTime } from 'luxon'
import { BehaviorSubject } from 'rxjs'
import { ref } from 'vue'
import { describe, expect, it } from '#runner'
import { beBetween, beEmpty, beGreaterThan, beOdd, change, eq, haveKey, include, match } from 'expect-rspec'
import { differs, fails, matches, verdictsOf } from '../../support/checks.js'
import { describeLaws } from '../../support/laws.js'
import { failureOf } from '../../support/outcomes.js'
import { CLASSES, NODE, PLATFORM } from '../../support/platform-corpus.js'
import { PLATFORM_BASES, subclassesOf } from '../../support/subclasses.js'
import { PACKAGES, PACKAGE_BASES, Post, User } from './corpus.js'

describeLaws({
  ...CLASSES,
  ...PLATFORM,
  ...NODE,
  ...PACKAGES,
  ...subclassesOf({ ...PLATFORM_BASES, ...PACKAGE_BASES }),
})

describe('a row', () => {
  it('is shown by its columns, and paths name them', () => {
    const user = User.build({ name: 'Ann' })
    expect(failureOf(() => expect([user]).to(beEmpty()))).toContain('User { id: null, name: "Ann" }')
    expect(failureOf(() => expect(() => user.set('name', 'Bo')).not.to(change(() => user)))).toMatch(
      /\n +\.name +changed from "Ann" to "Bo"$/,
    )
  })

  it('changes when what was included with it is replaced', () => {
    const Note = User.sequelize.define('Note', {})
    User.hasMany(Note)
    const user = User.build({ Notes: [{}] }, { include: Note })
    expect(() => Object.assign(user, { Notes: [] })).to(change(() => user))
  })

  it("does not change with its parent's other fields", () => {
    const post = new Post({ name: 'a', notes: [{ name: 'x' }] })
    expect(() => post.set('name', 'b')).not.to(change(() => post.notes))
    expect(() => post.notes[0].set('name', 'y')).to(change(() => post.notes))
  })

  it('is equal to no plain object, and the message says what to write', () => {
    const message = failureOf(() => expect(User.build({ name: 'Ann' })).to(eq({ id: null, name: 'Ann' })))
    expect(message).toContain('haveAttributes({ … })')
  })
})

describe('a decimal', () => {
  it('is compared with numbers, and with the decimals of other packages', () => {
    matches(new Decimal('19.99'), beBetween(10, 20).and(beGreaterThan(new Big('19.98'))))
    differs(new Decimal('1.00000000000000000001'), beBetween(0, 1))
  })

  it('is shown by its digits alone', () => {
    fails({ sum: new Decimal('19.99') }, match({ sum: new Decimal(20) }), [
      'expected { sum: Decimal(19.99) } to match { sum: Decimal(20) }',
      '',
      '  .sum   expected Decimal(20), received Decimal(19.99)',
    ])
  })
})

it('compares instants with Dates and with each other, and not with numbers', () => {
  matches(dayjs(1000), beGreaterThan(new Date(0)).and(beBetween(DateTime.fromMillis(0), new Date(1000))))
  expect(verdictsOf(dayjs(1000), beGreaterThan(new Decimal(5)))).toEqual(['fail', 'fail'])
})

it('names a draft that has ended', () => {
  let leaked
  produce({ n: 1 }, (draft) => {
    leaked = draft
  })
  expect(failureOf(() => expect({ leaked }).not.to(match({ leaked: { n: 2 } })))).toMatch(/\.leaked.*revoked/)
})

describe('a store', () => {
  it.each([ref([1]), new BehaviorSubject([1])])('is not searched in the place of its value (%#)', (store) => {
    expect(verdictsOf(store, include(1))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(store).not.to(include({ 0: 1 })))).toContain('read its value first')
    matches(store, include({ value: [1] }))
    expect(verdictsOf(store, haveKey('length'))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(store).not.to(haveKey(/^\d/)))).toContain('read its value first')
    matches(store, haveKey('value'))
  })

  it('changes with a field that its subclass has added', () => {
    const store = new (class extends BehaviorSubject {
      count = 0
    })(1)
    expect(() => store.count++).to(change(() => store))
  })
})

it('tells an odd decimal from an even one', () => {
  matches(new Decimal('100000000000000000000001'), beOdd())
  differs(new Decimal(2), beOdd())
  expect(verdictsOf(new Decimal(1.5), beOdd())).toEqual(['fail', 'fail'])
})
