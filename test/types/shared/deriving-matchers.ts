// The matchers that match in part, read a derived value, or judge order.
/* eslint-disable @typescript-eslint/no-explicit-any -- users' types */
import { expect } from '#runner'
import {
  all,
  anything,
  beNil,
  beOdd,
  beSorted,
  beUnique,
  consistently,
  endingWith,
  eventually,
  haveAttributes,
  having,
  havingAttributes,
  include,
  includeInOrder,
  including,
  match,
  matchJson,
  matchPartially,
  matching,
  not,
  raiseError,
  satisfy,
  startingWith,
  type Matcher,
} from 'expect-rspec'
import { be_sorted, match_partially } from 'expect-rspec/snake-case'
import { atOnce, later, order, orders, some, typeOf, type Order } from './support.js'

const slow = satisfy(async () => true)
const sale = some<{ order: Order; buyer?: { name: string } | null; items: { sku: string }[]; tags: Map<string, 1> }>()

atOnce(expect(sale).to(matchPartially({ order: { id: /a/ }, buyer: { name: String }, items: [{ sku: 'A' }] })))
atOnce(expect(sale).to(matchPartially({ tags: { any: 1 }, order: beNil(), items: expect.any(Array) })))
atOnce(expect(sale).to(matchPartially({ password: undefined })))
atOnce(expect(sale).to(matchPartially(sale)))
atOnce(expect(orders).to(match_partially([{ id: 'a' }])))
atOnce(expect(some<{ a: 1 } | { b: 1 } | null>()).to(matchPartially({ b: 1 })))
atOnce(expect(some<Record<string, Order>>()).to(matchPartially({ any: { id: 'a' } })))
atOnce(expect(some<Record<number, Order>>()).to(matchPartially({ 7: { id: 'a' } })))
atOnce(expect(some<{ data: unknown; meta: object }>()).to(matchPartially({ data: { a: 1 }, meta: { b: 1 } })))
atOnce(expect(some<any>()).to(matchPartially({ a: { b: 1 } })))
atOnce(expect(some<unknown>()).to(matchPartially({ a: 1 })))
atOnce(expect(order).to(matchPartially(some<any>())))
atOnce(expect(order).to(matchPartially(some<Record<string, unknown>>())))
later(expect(sale).to(matchPartially({ order: { id: slow } })))
later(expect(Promise.resolve(order)).rejects.to(matchPartially({ code: 1 })))
// @ts-expect-error -- an order has no price
expect(order).to(matchPartially({ price: 1 }))
// @ts-expect-error -- nor when negated
expect(order).to(not(matchPartially({ price: 1 })))
// @ts-expect-error -- nor deep down
expect(sale).to(matchPartially({ buyer: { nmae: 'Ann' } }))
// @ts-expect-error -- nor in a list
expect(sale).to(matchPartially({ items: [{ sku: 'A' }, { sk: 'B' }] }))
// @ts-expect-error -- nor inside another matcher
expect(orders).to(include(matchPartially({ price: 1 })))
// @ts-expect-error -- nor once it is resolved
void expect(Promise.resolve(order)).resolves.to(matchPartially({ price: 1 }))
// @ts-expect-error -- a number has no parts
expect(5).to(matchPartially({ a: 1 }))
// @ts-expect-error -- nor has the pattern
matchPartially(5)

atOnce(expect(order).to(having((it) => typeOf(it).is<Order>(), undefined)))
atOnce(expect(orders).to(all(having('its total', (it) => typeOf(it).is<Order>(), beNil()))))
later(expect(order).to(having((it) => it.refunds(), [])))
later(expect(order).to(having((it) => it.total, slow)))
// @ts-expect-error -- an order has no price
expect(order).to(having((it) => it.price, 1))
// @ts-expect-error -- no pattern
having((it) => it)

atOnce(expect('{}').to(matchJson({ id: Number })))
later(expect('{}').to(matchJson({ id: slow })))
// @ts-expect-error -- it is parsed already
expect(order).to(matchJson({}))

atOnce(expect('ab').to(includeInOrder('a', /b/)))
later(expect(new Set([1])).to(includeInOrder(slow)))
// @ts-expect-error -- a number includes nothing
expect(5).to(includeInOrder(5))

atOnce(expect(orders).to(be_sorted((it) => typeOf(it).is<Order>())))
atOnce(
  expect(orders).to(
    beSorted((it) => it.total)
      .descending()
      .and(beUnique((it) => typeOf(it).is<Order>())),
  ),
)
later(expect(orders).to(beSorted((it: Order) => it.isShipped()).descending()))
later(expect(orders).to(beUnique((it) => it.refunds())))
// @ts-expect-error -- an order has no price
expect(orders).to(beUnique((it) => it.price))
// @ts-expect-error -- a string is not a collection
expect('ab').to(beSorted())
// @ts-expect-error -- it reads a key, and does not compare
beSorted((one: number, other: number) => one - other)

atOnce(expect(order).to(match({ id: anything(), lines: [startingWith('a'), endingWith('b'), matching(/c/)] })))
atOnce(expect(order).to(havingAttributes({ lines: including('a').twice() })))
// @ts-expect-error -- it takes nothing
anything(Number)

later(expect(() => 1).to(eventually(beOdd(), { retryErrors: true })))
// @ts-expect-error -- an error ends it
consistently(beOdd(), { retryErrors: true })

later(expect(Promise.resolve(1)).rejects.to(raiseError(TypeError)))
later(expect(Promise.resolve(1)).rejects.toRaiseError(TypeError))
later(expect(Promise.resolve(1)).resolves.notTo(beOdd()))
later(expect(Promise.resolve(1)).rejects.toNot(beOdd()))
later(expect(1).to({ matches: async (n) => n > 0 }))
// @ts-expect-error -- a string is not odd
expect('a').toNot(beOdd())

// The keys that an editor offers type no callback.
atOnce(expect(order).to(haveAttributes({ total: 1, id: satisfy((id) => typeOf(id).is<any>()) })))
atOnce(expect(orders).to(all({ total: 1, id: not(satisfy((id) => typeOf(id).is<any>())) })))

export function generic<Value extends Order, Part extends object, Given extends Matcher<Order>>(
  value: Value,
  part: Part,
  given: Given,
) {
  expect(value).to(matchPartially({ id: 'a' }))
  void expect(order).to(matchPartially(part))
  void expect(value).to(haveAttributes(part))
  void expect(value).to(match(value))
  void expect([value]).to(include(value, part))
  void expect(order).to(given)
  void expect(order).to(not(given).and(given))
}
