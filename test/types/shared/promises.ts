// Under `resolves` the subject is the awaited value, and under `rejects` it is unknown.
import { expect } from '#runner'
import { all, beA, beOdd, each, haveAttributes, include, raiseError, satisfy, startWith } from 'expect-rspec'
import { later, order, orders, some, typeOf, type Order } from './support.js'

const five = Promise.resolve(5)

later(expect(five).resolves.to(beOdd()))
later(expect(five).resolves.not.to(beOdd()))
later(expect(five).resolves.should(beOdd(), 'label'))
later(expect(five).resolves.shouldNot(beOdd()))
later(expect(five).resolves.to(satisfy(async (n) => n > 1)))
later(expect(five).resolves.toBeWithinDelta(1, { of: 5 }))
later(expect(Promise.resolve([1])).resolves.toContainExactly(1))
later(expect(Promise.resolve([1])).resolves.toAll(beOdd()))
later(expect(Promise.resolve([1])).resolves.to(all(beOdd())))
later(expect(Promise.resolve(() => {})).resolves.to(raiseError()))
later(expect(Promise.resolve(orders)).resolves.to(each((item) => typeOf(item).is<Order>())))
later(expect(Promise.resolve(orders)).resolves.toEach((item) => typeOf(item).is<Order>()))
later(expect(Promise.resolve(order)).resolves.to(satisfy((actual) => typeOf(actual).is<Order>())))
// @ts-expect-error -- it resolves to a number
void expect(five).resolves.to(startWith('a'))
// @ts-expect-error -- it resolves to a number
void expect(five).resolves.not.to(startWith('a'))
// @ts-expect-error -- it resolves to a number
void expect(five).resolves.should(include('a'))
// @ts-expect-error -- `resolves` is missing
expect(five).to(beOdd())
// @ts-expect-error -- `resolves` is missing
expect(Promise.resolve([1])).toContainExactly(1)
expect(five).to(beA(Promise))

later(expect(five).rejects.to(beA(Error)))
later(expect(five).rejects.to(startWith('a')))
later(expect(five).rejects.not.to(include({ code: 1 })))
later(expect(five).rejects.should(haveAttributes({ message: /no/ })))
later(expect(five).rejects.to(satisfy((error: Error) => error.message === 'no')))
later(expect(five).rejects.to(satisfy((error) => error instanceof Error)))
later(expect(five).rejects.toHaveAttributes({ message: 'no' }))
later(expect(five).rejects.toContainExactly('a'))
later(expect(async () => 5).rejects.to(satisfy((error: Error) => error.message === 'no')))
void expect(five).rejects.toThrow('no')
void expect(five).rejects.not.toBe(1)

later(expect(async () => 5).resolves.to(beOdd()))
later(expect(some<Promise<number> | undefined>()).resolves.to(beOdd()))
later(expect(some<Promise<void>>()).resolves.to(beA(Object)))
// @ts-expect-error -- `resolves` is missing
expect(async () => 5).to(beOdd())

// A helper may choose between the two.
void (some<boolean>() ? expect(1) : expect(Promise.resolve(1)).resolves).to(beOdd())
