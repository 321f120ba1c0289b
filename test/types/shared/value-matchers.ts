// Every value matcher: a use that compiles, and where its types say anything, one that does not.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { order, orders, some } from './support.js'

expect(orders).to(is.each(() => {}))
expect([1]).to(is.all(1))
expect(['a']).to(is.all(/a/))
expect(orders).to(is.all({ total: is.bePositive() }))
expect(orders).to(is.all(Object))
expect([1]).to(is.all(some<unknown>()))
// @ts-expect-error -- not a collection
expect(order).to(is.each(() => {}))
// @ts-expect-error -- not a callback
is.each(is.beOdd())
// @ts-expect-error -- not a collection
expect(1).to(is.all(1))

expect(['a']).to(is.containExactly('b', /^a/, expect.any(String)))
expect(new Set([1])).to(is.containExactly())
expect([1]).to(is.matchArray([1] as const))
expect([1]).to(is.matchArray(new Set([1])))
// @ts-expect-error -- not a collection
expect('ab').to(is.containExactly('a', 'b'))
// @ts-expect-error -- not a collection
expect(order).to(is.matchArray([]))
// @ts-expect-error -- the patterns come in a collection
is.matchArray(1)

expect([1]).to(is.include(1, is.beOdd()))
expect('ab').to(is.include('a').once())
expect('ab').to(is.include('a').twice())
expect('ab').to(is.include('a').thrice())
expect([1]).to(is.include(1).exactly(4).times())
expect([1]).to(is.include(1).atLeast(1).atMost(2).times())
expect([1]).to(is.include(...some<number[]>()))
expect(order).to(is.include({ paid: true }, 'total'))
expect(new Map()).to(is.include('a'))
// @ts-expect-error -- a number includes nothing
expect(1).to(is.include(1))
// @ts-expect-error -- a count is a number
is.include(1).exactly('2')

expect('ab').to(is.startWith('a').and(is.endWith('b')))
expect([1, 2]).to(is.startWith(1, 2).and(is.endWith([2])))
// @ts-expect-error -- not a sequence
expect(order).to(is.startWith('a'))
// @ts-expect-error -- not a sequence
expect(1).to(is.endWith(1))

expect('ab').to(is.match(/a/))
expect('ab').to(is.match('a'))
expect(/a/).to(is.match('ab'))
expect('ab').to(is.match(/(a)/).withCaptures('a'))
expect('ab').to(is.match(/(?<first>a)/).withCaptures({ first: 'a' }))
expect(order).to(is.match({ id: String, lines: [/a/] }))
expect(1).to(is.match(Number))
expect(1).to(is.match(expect.any(Number)))
// @ts-expect-error -- not a string
expect(1).to(is.match(/1/))

expect(order).to(is.haveAttributes({ total: 1, id: /a/ }))
expect('ab').to(is.haveAttributes({ length: 2 }))
// @ts-expect-error -- attributes come in an object
is.haveAttributes('total')

expect(orders).to(is.have(1).items())
expect(new Set()).to(is.haveExactly(1).items())
expect(order).to(is.haveAtLeast(1).of('lines'))
expect(some<unknown>()).to(is.haveAtMost(1).of('lines'))
// @ts-expect-error -- unfinished
expect(orders).to(is.have(1))
// @ts-expect-error -- not a collection
expect(1).to(is.haveAtMost(1).items())

expect(1).to(is.beWithin(0.1).of(1))
expect(1n).to(is.beWithin(1n).of(1))
expect(1).to(is.beWithin(5).percentOf(1))
expect(new Date()).to(is.beWithin(1000).of(new Date()))
// @ts-expect-error -- not a number
expect('1').to(is.beWithin(1).of(1))
// @ts-expect-error -- not a Date
expect(1).to(is.beWithin(1).of(new Date()))
// @ts-expect-error -- a Date has no percentage
is.beWithin(1).percentOf(new Date())

expect(2).to(is.beBetween(1, 3n))
expect('b').to(is.beBetween('a', 'c').exclusive())
expect(new Date()).to(is.beBetween(new Date(), new Date()).inclusive())
expect(2).to(is.beGreaterThan(1))
expect(2n).to(is.beGreaterThanOrEqual(1))
expect('a').to(is.beLessThan('b'))
expect(new Date()).to(is.beLessThanOrEqual(new Date()))
expect(2).to(is.beGreaterThan(JSON.parse('1')))
// @ts-expect-error -- bounds of two kinds
is.beBetween(1, 'c')
// @ts-expect-error -- nothing is coerced
expect('2').to(is.beBetween(1, 3))
// @ts-expect-error -- nothing is coerced
expect('2').to(is.beGreaterThan(1))
// @ts-expect-error -- nothing is coerced
expect(2).to(is.beGreaterThanOrEqual('1'))
// @ts-expect-error -- nothing is coerced
expect(new Date()).to(is.beLessThan(1))
// @ts-expect-error -- not ordered
is.beLessThanOrEqual(true)

expect(is.range(1, 5)).to(is.cover(2, 3))
expect(is.range('a', 'c', { exclusive: true })).to(is.cover('b'))
expect(is.range(1, 5)).to(is.cover(...some<number[]>()))
expect({ contains: (point: number) => point > 0 }).to(is.cover(1))
// @ts-expect-error -- not a range
expect([1, 5]).to(is.cover(2))
// @ts-expect-error -- an unknown option
is.range(1, 5, { open: true })

expect(order).to(is.eq({ id: 'a' }))
expect(order).to(is.eql(order))
expect(order).to(is.equal(order))
expect(order).to(is.be(order))
expect(order).to(is.be())
// @ts-expect-error -- nothing to compare with
is.eq()

expect(order).to(is.beTruthy())
expect(0).to(is.beFalsey())
expect('').to(is.beFalsy())
expect(order).not.to(is.beNil())
// @ts-expect-error -- it takes nothing
is.beNil(null)

abstract class Shape {}
class Hidden {
  private constructor() {}
}
expect(order).to(is.beA(Shape))
expect(order).to(is.beA(Hidden))
expect(order).to(is.beAn(Error))
expect(1n).to(is.beKindOf(BigInt))
expect(Symbol()).to(is.beAKindOf(Symbol))
expect(order).to(is.beInstanceOf(Map))
expect(order).to(is.beAnInstanceOf(Promise))
// @ts-expect-error -- not a class
is.beA('string')

expect(order).to(is.respondTo('isValid', Symbol.iterator))
expect('a').to(is.respondTo('at').withArguments(1))
// @ts-expect-error -- not a name
is.respondTo({})

expect(order).to(is.bePredicate('valid'))
expect(order).to(is.bePredicate('paid'))
expect(order).to(is.bePredicate('addedAtRunTime', 1))
expect(some<unknown>()).to(is.bePredicate(some<string>()))
expect(order).to(is.havePredicate('coupon', 'TEN'))
expect({ exist: true }).to(is.exist())
// @ts-expect-error -- not a name
is.bePredicate(1)
// @ts-expect-error -- no name
is.havePredicate()

expect('').to(is.beEmpty())
expect(new Map()).to(is.beEmpty())
expect(1).to(is.beOdd())
expect(2n).to(is.beEven())
expect(0).to(is.beZero())
expect(1).to(is.bePositive())
expect(-1).to(is.beNegative())
expect(order).to(is.haveKey('id'))
expect(new Map()).to(is.haveValue(is.beOdd()))
// @ts-expect-error -- not a container
expect(0).to(is.beEmpty())
// @ts-expect-error -- not a number
expect('2').to(is.beEven())
// @ts-expect-error -- not a number
expect([]).to(is.beZero())
// @ts-expect-error -- not a number
expect(true).to(is.bePositive())
// @ts-expect-error -- not a number
expect(order).to(is.beNegative())
// @ts-expect-error -- not an object
expect(1).to(is.haveKey('a'))
// @ts-expect-error -- not an object
expect('a').to(is.haveValue('a'))

expect(1).to(is.satisfy(Number.isInteger))
expect(1).to(is.satisfy('be big', (n) => n > 9))
// @ts-expect-error -- no predicate
is.satisfy('be big')

const schema = { '~standard': { version: 1, vendor: 'own', validate: (value: unknown) => ({ value }) } } as const
expect(order).to(is.matchSchema(schema))
// @ts-expect-error -- not a Standard Schema
is.matchSchema({ type: 'object' })

// @ts-expect-error -- a value has no negation
is.not(1)
// @ts-expect-error -- a matcher cannot be changed
is.beOdd().description = 'be even'
