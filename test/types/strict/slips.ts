// Each of these is an error under strict types. strict.mjs holds the compiler to the words after each directive.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { haveBody, haveHeaders, haveHttpStatus, redirectTo } from 'expect-rspec/http'
import { allow, anyArgs, beCalled, haveBeenCalled, haveReceived, receive } from 'expect-rspec/mocks'
import { some } from '../shared/support.js'
import { Declined, Tier, account, eachLine, line, run, sale, sales, shape, shapes, shop, type Line } from './support.js'

// Keys
// @ts-expect-error -- the subject has no key stauts
expect(sale).not.to(is.include({ stauts: 'paid' }))
// @ts-expect-error -- the subject has no key 'stauts'
expect(sale).notTo(is.include('stauts'))
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.haveAttributes({ qty: 1, stauts: 'paid' }))
// @ts-expect-error -- buyer.address has no key town
expect(sale).to(is.match({ buyer: { address: { town: 'Leeds' } } }))
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.matchPartially({ stauts: 'paid' }))
// @ts-expect-error -- the subject has no key cuont
expect(line).to(is.eq({ sku: 'A', count: 1, cuont: 1 }))
// @ts-expect-error -- lines[] has no key sk
expect(sale).to(is.haveAttributes({ lines: [{ sku: 'A' }, { sk: 'B' }] }))
// @ts-expect-error -- lines has no key sku
expect(sale).to(is.haveAttributes({ lines: { sku: 'A' } }))
// @ts-expect-error -- stock.pen has no key sk
expect(sale).to(is.include({ stock: { pen: { sk: 'A' } } }))
// @ts-expect-error -- the subject has no key sise
expect(sale.stock).to(is.haveAttributes({ sise: 1 }))
// @ts-expect-error -- the subject has no key radios
expect(shape).to(is.include({ radios: 1 }))
// @ts-expect-error -- the subject has no key balanse
expect(account).to(is.haveAttributes({ balanse: 1 }))
// @ts-expect-error -- the subject has no key sk
expect(some<Line | undefined>()).to(is.eql({ sk: 'A' }))
// @ts-expect-error -- the subject has no key emial
expect(sale).to(is.include({ emial: expect.any(String) }))
// @ts-expect-error -- the subject has no key ntoe
expect(sale).not.to(is.include({ ntoe: sale.note }))

// Literals and kinds
// @ts-expect-error -- status cannot be 'piad'
expect(sale).to(is.matchPartially({ status: 'piad' }))
// @ts-expect-error -- the subject cannot be 'piad'
expect(sale.status).not.to(is.be('piad'))
// @ts-expect-error -- the subject cannot be 'piad'
expect(sale.status).to(is.beOneOf('paid', 'piad'))
// @ts-expect-error -- the subject cannot be a string
expect(sale.qty).to(is.eq('2'))
// @ts-expect-error -- the subject cannot be a bigint
expect(sale.qty).to(is.equal(2n))
// @ts-expect-error -- note cannot be null
expect(sale).to(is.include({ note: null }))
// @ts-expect-error -- tier cannot be 'glod'
expect(sale).to(is.include({ tier: 'glod' }))
// @ts-expect-error -- level cannot be 7
expect(sale).to(is.include({ level: 7 }))
// @ts-expect-error -- status cannot be 'gold'
expect(sale).to(is.include({ status: Tier.Gold }))
// @ts-expect-error -- code cannot be 'sael-1'
expect(sale).to(is.include({ code: 'sael-1' }))
// @ts-expect-error -- id cannot be a number
expect(sale).to(is.include({ id: 7 }))
// @ts-expect-error -- at cannot be a string
expect(sale).to(is.include({ at: '2024-01-01' }))
// @ts-expect-error -- email cannot be a Date
expect(sale).to(is.include({ email: new Date() }))
// @ts-expect-error -- price cannot be a number
expect(sale).to(is.include({ price: 19.99 }))
// @ts-expect-error -- pair[] cannot be a string
expect(sale).to(is.include({ pair: ['a', 'b'] }))
// @ts-expect-error -- labels cannot be an array
expect(sale).to(is.include({ labels: ['new'] }))
// @ts-expect-error -- labels[] cannot be a number
expect(sale).to(is.include({ labels: new Set([1]) }))
// @ts-expect-error -- stock[] cannot be a number
expect(sale).to(is.include({ stock: new Map([['pen', 1]]) }))
// @ts-expect-error -- qty cannot be an object
expect(sale).to(is.include({ qty: { value: 1 } }))
// @ts-expect-error -- the subject cannot be an object of that type
expect(line).to(is.eq(sale))
// @ts-expect-error -- ann cannot be a string
expect(some<Record<string, number>>()).to(is.include({ ann: '1' }))

// RegExps, classes, ranges and nested matchers
// @ts-expect-error -- qty cannot match a RegExp
expect(sale).to(is.include({ qty: /2/ }))
// @ts-expect-error -- sku cannot be a RegExp
expect(line).to(is.eq({ sku: /A/, count: 1 }))
// @ts-expect-error -- qty cannot be a string
expect(sale).to(is.include({ qty: String }))
// @ts-expect-error -- lines cannot be a Date
expect(sale).to(is.include({ lines: Date }))
// @ts-expect-error -- email cannot be a number
expect(sale).to(is.include({ email: is.beA(Number) }))
// @ts-expect-error -- email: this matcher needs a number
expect(sale).to(is.include({ email: is.range(1, 5) }))
// @ts-expect-error -- qty: this matcher needs a string or a collection
expect(sale).to(is.include({ qty: is.aStringStartingWith('2') }))
// @ts-expect-error -- tags: this matcher needs a collection in which each item is a number
expect(sale).to(is.include({ tags: is.all(is.beOdd()) }))
// @ts-expect-error -- email: this matcher needs a number
expect(sale).to(is.include({ email: is.beNil().or(is.beOdd()) }))
// @ts-expect-error -- qty: this matcher is unfinished
expect(sale).to(is.include({ qty: is.beWithin(1) }))
// @ts-expect-error -- qty cannot be a function
expect(sale).to(is.include({ qty: is.beOdd }))
// @ts-expect-error -- buyer.address.zip cannot be a number
expect(sale).to(is.match({ buyer: is.including({ address: is.not(is.matching({ zip: 1 })) }) }))

// Collections
// @ts-expect-error -- an item has no key stauts
expect(sales).not.to(is.include(is.aHashIncluding({ stauts: 'paid' })))
// @ts-expect-error -- an item cannot be a function
expect(sales).not.to(is.include((one: unknown) => one))
// @ts-expect-error -- an item cannot be an array
expect(sale.tags).not.to(is.include(['a', 'b']))
// @ts-expect-error -- an item cannot be 'nwe'
expect(sale.labels).to(is.include('nwe'))
// @ts-expect-error -- the subject cannot be a number
expect(sale.email).to(is.include(7))
// @ts-expect-error -- an item cannot be a number
expect(sales).to(is.containExactly(sale, 2))
// @ts-expect-error -- an item has no key sk
expect(sale.lines).to(is.matchArray([line, { sk: 'A' }]))
// @ts-expect-error -- an item cannot be a string
expect(sale.lines).to(is.matchArray(sale.tags))
// @ts-expect-error -- kind cannot be 'cirlce'
expect(shapes).to(is.all({ kind: 'cirlce' }))
// @ts-expect-error -- an item has no key sk
expect(sale.lines).to(is.startWith({ sk: 'A' }))
// @ts-expect-error -- an item cannot be a number
expect(sale.tags).to(is.endWith(['a', 1]))
// @ts-expect-error -- count cannot be a string
expect(sale.lines).to(is.includeInOrder(line, { count: '1' }))
// @ts-expect-error -- an item has no key sk
expect(sale.stock).to(is.haveValue({ sk: 'A' }))
// @ts-expect-error -- an item has no key sk
void expect(some<AsyncIterable<Line>>()).to(is.include({ sk: 'A' }))

// Joined, chained and kept
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.include({ stauts: 1 }).and(is.beTruthy()))
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.beNil().or(is.include({ stauts: 1 })))
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.not(is.haveAttributes({ stauts: 1 })))
// @ts-expect-error -- an item has no key sk
expect(sale.lines).to(is.include({ sk: 'A' }).atLeast(1).times())
// @ts-expect-error -- an item has no key sk
expect(sale.lines).to(is.matchPartially([{ sk: 'A' }]).inAnyOrder())
// @ts-expect-error -- count cannot be a string
expect(sale.lines).to(is.match([{ count: '1' }]).inAnyOrder())
// @ts-expect-error -- the subject has no key raeson
expect(account).to(is.beA(Declined).and(is.include({ raeson: 1 })))
const pattern = { stauts: 'paid' }
// @ts-expect-error -- the subject has no key stauts
expect(sale).to(is.haveAttributes(pattern))
const bePaid = is.haveAttributes({ status: 'piad' })
// @ts-expect-error -- status cannot be 'piad'
expect(sales).to(is.all(bePaid))
const beLarge = is.defineMatcher('beLarge', () => is.haveAttributes({ qyt: 9 }))
// @ts-expect-error -- the subject has no key qyt
expect(sale).to(beLarge())
const lack = is.defineNegatedMatcher('lack', is.haveAttributes)
// @ts-expect-error -- the subject has no key qyt
expect(sale).to(lack({ qyt: 9 }))

// Readers and blocks
// @ts-expect-error -- the value cannot be 'piad'
expect(sale).to(is.having((one) => one.status, 'piad'))
// @ts-expect-error -- an item has no key sk
expect(sale).to(is.having('lines', (one) => one.lines, [{ sk: 1 }]))
// @ts-expect-error -- the subject cannot be 'piad'
void expect(() => sale.status).to(is.eventually('piad'))
// @ts-expect-error -- the subject has no key qyt
void expect(async () => sale).to(is.consistently(is.include({ qyt: 1 })))
// @ts-expect-error -- the value cannot be 'piad'
expect(run).to(is.change(sale, 'status').to('piad'))
// @ts-expect-error -- the value cannot be 'shut'
expect(run).to(is.change(account, 'state').to('open').from('shut'))
// @ts-expect-error -- the value has no key sk
void is.change(async () => line).from({ sk: 'A' })
// @ts-expect-error -- the value is not a number or a date
expect(run).to(is.change(sale, 'email').by(1))
// @ts-expect-error -- the value is not a number or a date
expect(run).to(is.change(sale, 'tags').byAtLeast(1))
// @ts-expect-error -- this matcher needs a string
expect(run).to(is.change(sale, 'qty').by(is.include('1')))
// @ts-expect-error -- the error has no key raeson
expect(run).to(is.raiseError(Declined, { raeson: 'funds' }))
// @ts-expect-error -- card.last4 cannot be a number
expect(run).to(is.raiseError(Declined, { card: { last4: 4242 } }))
// @ts-expect-error -- message cannot be a number
expect(run).to(is.raiseError(TypeError, { message: 404 }))
// @ts-expect-error -- this matcher needs a number
expect(run).to(is.raiseError(TypeError).withMessage(is.beOdd()))
// @ts-expect-error -- this matcher needs a number
expect(run).to(is.output(is.beOdd()).toStdout())
// @ts-expect-error -- an argument cannot be a string
expect(eachLine).to(is.yieldWithArgs(line, '0'))
// @ts-expect-error -- an argument has no key sk
expect(eachLine).to(is.yieldSuccessiveArgs(line, { sk: 'A' }))
// @ts-expect-error -- an argument cannot be a string
expect(some<Generator<number>>()).to(is.yieldSuccessiveArgs(1, '2'))

// Replies, and the groups of a RegExp
// @ts-expect-error -- this matcher needs a string or a collection
haveHttpStatus(is.startWith('2'))
// @ts-expect-error -- this matcher needs a number
haveBody(is.beOdd())
// @ts-expect-error -- this matcher needs a number
redirectTo(is.beOdd())
// @ts-expect-error -- age cannot be a number
haveHeaders('etag', { age: 1 })
// @ts-expect-error -- a group cannot be a number
is.match(/(\d)/).withCaptures(1)

// Handlers
// @ts-expect-error -- the subject has no key stauts
expect(sale).not.toHaveAttributes({ stauts: 'paid' })
// @ts-expect-error -- status cannot be 'piad'
expect(sales).toAll(is.include({ status: 'piad' }))
// @ts-expect-error -- an item cannot be a number
expect(sale.tags).toContainExactly('a', 1)
// @ts-expect-error -- an item has no key sk
expect(sale.lines).toMatchArray([{ sk: 'A' }])
// @ts-expect-error -- reason cannot be 'fruad'
expect(run).toRaiseError(Declined, { reason: 'fruad' })
// @ts-expect-error -- the value cannot be 'piad'
expect(run).toChangeValue(() => sale.status, { to: 'piad' })
// @ts-expect-error -- an argument has no key sk
expect(eachLine).toYieldWithArgs({ sk: 'A' }, 0)
// @ts-expect-error -- an argument cannot be a number
expect(eachLine).toYieldSuccessiveArgs(1)

// Asserting and handing back
// @ts-expect-error -- the subject has no key stauts
is.assertThat(sale, is.haveAttributes({ stauts: 'paid' }))
// @ts-expect-error -- an item has no key sk
is.theOne(sale.lines, { sk: 'A' })
// @ts-expect-error -- kind cannot be 'cirlce'
is.theOne(shapes, is.include({ kind: 'cirlce' }))
// @ts-expect-error -- an item cannot be a function
is.theOne(sale.lines, (one: Line) => one.count > 1)
// @ts-expect-error -- the error has no key raeson
is.errorOf(run, Declined, { raeson: 'funds' })

// Mocks
// @ts-expect-error -- an argument has no key sk
expect(shop).to(receive('add').with({ sk: 'A' }))
// @ts-expect-error -- an argument has no key qyt
allow(shop).to(receive('save').with(is.including({ qyt: 1 }), anyArgs()))
// @ts-expect-error -- an argument cannot be 'piad'
expect(shop).not.to(haveReceived('mark').with('paid', is.eq('piad')).once())
// @ts-expect-error -- count cannot be a string
expect(shop).to(is.not(haveReceived('add').with({ count: '1' })))
// @ts-expect-error -- an argument has no key sk
expect(shop).to(receive('find').with({ sk: 'A' }))
// @ts-expect-error -- an argument has no key sk
expect(shop.add).to(haveBeenCalled().with(is.matchPartially({ sk: 'A' })))
// @ts-expect-error -- an argument has no key cuont
allow(shop.add).to(beCalled().with({ sku: 'A', count: 1, cuont: 1 }))
