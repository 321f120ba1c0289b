// beOneOf, and the chains that wait, ignore order, take attributes or take a comparator.
import { expect } from '#runner'
import { beOneOf, beSorted, change, match, matchPartially, raiseError, satisfy } from 'expect-rspec'
import { atOnce, later, order, orders, typeOf, type Order } from './support.js'

const slow = satisfy(async () => true)
const run = () => {}
const total = change(order, 'total')

later(expect(run).to(total.eventually()))
later(expect(run).not.to(total.from(1).eventually({ timeout: 10, retryErrors: true })))
later(expect(run).to(total.by(1).eventually().and(total.byAtMost(1).eventually())))
// @ts-expect-error -- it comes last
total.eventually().by(1)
// @ts-expect-error -- an unknown option
total.eventually({ duration: 10 })

atOnce(expect(orders).to(match([order]).inAnyOrder()))
atOnce(expect(order).to(matchPartially({ lines: ['a'] }).inAnyOrder()))
later(expect(order).to(matchPartially({ total: slow }).inAnyOrder()))
// @ts-expect-error -- a number has no parts
expect(1).to(matchPartially([1]).inAnyOrder())
// @ts-expect-error -- once is enough
match([1]).inAnyOrder().inAnyOrder()

atOnce(expect(run).to(raiseError(TypeError, { code: 'E1' }).withMessage(/bad/)))
atOnce(expect(run).toRaiseError(TypeError, { code: 'E1' }))
later(expect(run).to(raiseError(TypeError, { code: slow })))

const { compare } = new Intl.Collator()
atOnce(expect(order.lines).to(beSorted().using(compare).descending()))
atOnce(expect(order.lines).to(beSorted().descending().using(compare)))
atOnce(expect(orders).to(beSorted().using((one, other) => one.total - other.total)))
beSorted<Order>().using((one) => Number(typeOf(one).is<Order>()))
beSorted((item: Order) => item.id).using((one) => Number(typeOf(one).is<string>()))
later(expect(orders).to(beSorted(async (item: Order) => item.id).using(compare)))
// @ts-expect-error -- the keys are numbers
beSorted((item: Order) => item.total).using(compare)
// @ts-expect-error -- a comparator gives a number
beSorted().using((one: number, other: number) => one > other)

atOnce(expect(order.id).not.to(beOneOf('a', /b/, ...order.lines)))
later(expect(order.total).to(beOneOf(1, slow)))
