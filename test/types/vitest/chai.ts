// Chai's chains, and the rest of what only Vitest has.
import { all, beOdd, each, satisfy, startWith } from 'expect-rspec'
import { expect, it, type Assertion } from 'vitest'
import { atOnce, later, orders, typeOf, type Order } from '../shared/support.js'

const five = Promise.resolve(5)

expect(1).to.equal(1)
expect(1).to.not.equal(2)
expect(1).not.to.equal(2)
expect([1]).to.be.an('array').that.includes(1).and.to.have.lengthOf(1)
expect({ a: 1 }).to.deep.equal({ a: 1 })
expect({ a: 1 }).to.have.all.keys('a')
void expect(true).to.be.true
void expect(five).resolves.to.equal(5)
void expect(five).resolves.to.not.equal(4)
void expect(five).resolves.to.be.a('number')
void expect(five).rejects.to.equal(5)
void expect(five).rejects.to.have.property('code')
void expect(five).rejects.not.to.be.instanceOf(Error)
void expect.poll(() => 5).to.equal(5)
// @ts-expect-error -- Chai has no such word
expect(1).to.resemble(1)

export const chain: Assertion = expect(1).to
export const assertion: Assertion = expect(orders)
export const expectOrders = () => expect(orders)

atOnce(expect(5, 'the count').to(beOdd()))
atOnce(expect.soft(orders).to(each((item) => typeOf(item).is<Order>())))
later(expect.soft(five).resolves.to(beOdd()))
later(expect.poll(() => 5).to(beOdd()))
later(expect.poll(async () => 5).not.to(satisfy((n) => typeOf(n).is<number>())))
// @ts-expect-error -- a number starts with nothing
void expect.poll(() => 5).to(startWith('a'))
later(expect.poll(() => 5).should(beOdd()))
later(expect.poll(async () => [5]).shouldNot(all(beOdd())))
later(expect.poll(() => orders).toEach((item) => typeOf(item).is<Order>()))
later(expect.poll(() => 5).should(satisfy((n) => typeOf(n).is<number>())))
// @ts-expect-error -- a number starts with nothing
expect.soft(5).to(startWith('a'))
// @ts-expect-error -- a number starts with nothing
void expect.poll(() => 5).should(startWith('a'))

it('has an expect of its own', ({ expect }) => {
  atOnce(expect(5).to(beOdd()))
  // @ts-expect-error -- a number starts with nothing
  expect(5).to(startWith('a'))
})

// @ts-expect-error -- @types/jest is not loaded
export type Leaked = jest.Mock
