// A callback learns its parameter from the subject, however deep it is.
/* eslint-disable @typescript-eslint/no-explicit-any -- users' types */
import { expect } from '#runner'
import {
  all,
  anObjectSatisfying,
  beNil,
  consistently,
  each,
  eventually,
  have,
  include,
  not,
  satisfy,
} from 'expect-rspec'
import { order, orders, some, typeOf, type Order } from './support.js'

expect(orders).to(each((item, index) => typeOf([item, index] as const).is<readonly [Order, number]>()))
expect(orders).should(each((item) => typeOf(item).is<Order>()))
expect(orders).toEach((item, index) => typeOf([item, index] as const).is<readonly [Order, number]>())
expect(some<readonly Order[]>()).to(each((item) => typeOf(item).is<Order>()))
expect(some<Order[] | undefined>()).to(each((item) => typeOf(item).is<Order>()))
expect(some<Order[] | undefined>()).toEach((item) => typeOf(item).is<Order>())
expect(some<(Order | null)[]>()).to(each((item) => typeOf(item).is<Order | null>()))
expect(new Set(orders)).to(each((item) => typeOf(item).is<Order>()))
expect(new Map([['a', 1]])).to(each((entry) => typeOf(entry).is<[string, number]>()))
expect(some<any>()).to(each((item) => typeOf(item).is<any>()))
expect(some<any>()).toEach((item) => typeOf(item).is<any>())
expect(some<unknown>()).to(each((item) => typeOf(item).is<any>()))

expect(order).to(satisfy((actual) => typeOf(actual).is<Order>()))
expect(order).not.to(satisfy('be paid', (actual) => typeOf(actual).is<Order>()))
expect(order).shouldNot(anObjectSatisfying((actual) => typeOf(actual).is<Order>()))
expect(5).to(satisfy((actual) => typeOf(actual).is<number>()))
expect(true).to(satisfy((actual) => typeOf(actual).is<boolean>()))
expect(some<string | undefined>()).to(satisfy((actual) => typeOf(actual).is<string | undefined>()))
expect(orders).to(satisfy((actual) => typeOf(actual).is<Order[]>()))

expect(orders).to(all(satisfy((item) => typeOf(item).is<Order>())))
expect(orders).toAll(satisfy((item) => typeOf(item).is<Order>()))
expect([orders]).to(all(each((item) => typeOf(item).is<Order>())))
expect([orders]).to(all(all(not(satisfy((item) => typeOf(item).is<Order>())))))
expect(order).to(not(satisfy((actual) => typeOf(actual).is<Order>())))
expect(orders).to(
  have(2)
    .items()
    .and(each((item) => typeOf(item).is<Order>())),
)
expect(orders).to(include(order).and(all(satisfy((item) => typeOf(item).is<Order>()))))
expect(order).to(not(beNil()).and(satisfy((actual) => typeOf(actual).is<Order>())))
expect(order).to(beNil().or(satisfy((actual) => actual.paid)))
void expect(() => order).to(eventually(satisfy((actual) => typeOf(actual).is<Order>())))
void expect(async () => orders).to(eventually(each((item) => typeOf(item).is<Order>())))
void expect(async () => orders).to(consistently(all(satisfy((item) => typeOf(item).is<Order>()))))

// Where the subject cannot reach, the parameter is `any` rather than an error.
expect(orders).to(each((item) => item.paid).and(have(2).items()))
expect(orders).to(include(satisfy((item) => item.paid)))

// @ts-expect-error -- an order has no price
expect(orders).to(each((item) => item.price))
// @ts-expect-error -- an order has no price
expect(orders).toEach((item) => item.price)
