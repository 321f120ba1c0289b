// What has an order, and how a class is taught.
import { Temporal } from '@js-temporal/polyfill'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import { expect } from '#runner'
import { all, beBetween, beGreaterThan, beLessThan, bePositive, beWithin, change, readAs } from 'expect-rspec'
import { some, typeOf } from './support.js'

const price = new Decimal('19.99')
expect(price).to(beGreaterThan(new Decimal(9)).and(beBetween(10, 20)).and(bePositive()))
expect(19).to(beLessThan(price))
expect([price]).to(all(beWithin(new Decimal('0.01')).of(20)))
expect(() => {}).to(change(() => price).by(new Decimal('0.7')))
// @ts-expect-error -- a text is no decimal
expect('19').to(beLessThan(price))

expect(dayjs()).to(beLessThan(dayjs()).and(beGreaterThan(new Date(0))))
expect(new Date()).to(beWithin(1000).of(dayjs()))
expect(some<Temporal.Instant>()).to(beGreaterThan(new Date(0)))
expect(some<Temporal.PlainDate>()).to(beLessThan(Temporal.PlainDate.from('2024-02-01')))
// @ts-expect-error -- a number is no instant
expect(5).to(beLessThan(dayjs()))
// @ts-expect-error -- an object literal has no order
expect({ cents: 1 }).to(beGreaterThan(0))
// @ts-expect-error -- nor has a list
expect(1).to(beGreaterThan([0]))

class Money {
  private constructor(readonly cents: number) {}
  static of = (cents: number) => new Money(cents)
}
readAs(Money, (money) => {
  typeOf(money).is<Money>()
  return money.cents
})
expect(Money.of(7)).to(beGreaterThan(Money.of(5)).and(beLessThan(9)))
expect(() => {}).to(change(() => Money.of(1)).by(1200))
// @ts-expect-error -- the reader must answer at once
readAs(Money, async (money) => money.cents)
// @ts-expect-error -- it needs the class
readAs(Money.of(1), () => 1)
