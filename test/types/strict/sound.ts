// Right code, which strict types must not refuse.
/* eslint-disable @typescript-eslint/no-explicit-any -- users' types */
import { expect } from '#runner'
import { Decimal } from 'decimal.js'
import * as is from 'expect-rspec'
import { haveHeaders } from 'expect-rspec/http'
import { allow, anyArgs, haveReceived, receive } from 'expect-rspec/mocks'
import { later, some, typeOf } from '../shared/support.js'
import { Account, Declined, Level, Savings, Tier, type Id, type Line, type Sale } from './support.js'
import { account, eachLine, line, run, sale, sales, shape, shapes, shop } from './support.js'

// Patterns that stand for values
expect(sale).to(is.haveAttributes({ qty: Number, email: /@/, status: /^p/, at: Date, lines: Array, onPaid: Function }))
expect(sale).to(is.include({ id: String, cents: Number, tier: String, level: Number, buyer: Object, tags: Array }))
expect(sale).to(is.include({ id: /^a/, tier: /^g/, stock: Map, labels: Set, price: Decimal, leftAt: Date }))
expect(sale).to(is.include({ qty: is.range(1, 5), price: is.range(1, 5), at: is.range(new Date(0), new Date()) }))
expect(sale).to(is.match({ qty: expect.any(Number), buyer: expect.objectContaining({ name: 'Ann' }) }))
expect(line).to(is.eq({ sku: expect.any(String), count: is.beOdd() }))
expect(line).to(is.include({ count: { matches: (n: number) => n > 0, failureMessage: 'none' } }))
expect(sale).to(is.include({ leftAt: is.beNil().or(is.beLessThan(new Date())), cents: is.beOdd(), note: is.beNil() }))
expect(sale).to(is.include({ qty: is.beNil().or(is.startWith('a')).or(is.beOdd()) }))
expect(sale.status).to(is.match('^pa').and(is.include('ai')).and(is.startWith('p')))
expect({ search: /a/, type: Savings }).to(is.eq({ search: /a/, type: Savings }))
expect(sale).not.to(is.beA(Promise))

// Unions, optional keys and absent ones
expect(shape).to(is.match({ kind: 'circle', radius: 1 }))
expect(shapes).to(is.containExactly({ kind: 'circle', radius: 1 }, is.including({ side: 2 })))
expect(sale).to(is.include({ note: 'a', leftAt: null, buyer: { name: 'Ann', address: null } }))
expect(sale).to(is.matchPartially({ note: undefined, password: undefined, qty: undefined }))
expect(sale).to(is.include({ status: some<'paid' | 'lost'>(), note: some<string | null>() }))
expect(some<string | number[] | Line | null>()).to(is.include('a').or(is.include(1, { sku: 'A' })))
expect(sale).to(is.include(some<{ qty: number; gift?: boolean }>()))
expect(sale).not.to(is.haveKey('password'))

// Enums, brands and templates
expect(sale).to(is.include({ tier: Tier.Gold, level: Level.High, id: some<Id>() }))
expect(sale).to(is.include({ tier: 'gold', level: 1, id: 'a1', cents: 100, code: 'sale-1', email: some<Id>() }))
expect(sale).to(is.include({ code: `sale-${line.count}`, email: `${line.sku}@shop.test`, status: `${line.sku}d` }))
expect(some<'free' | 'paid'>()).to(is.eq(Tier.Free))

// Instances
expect(account).to(is.haveAttributes({ balance: 1, owner: 'Ann', secret: 'a', limit: 1, constructor: Account }))
expect(account).to(is.beA(Savings).and(is.haveAttributes({ rate: 1 })))
expect(account).to(is.haveAttributes({ rate: 1 }).and(is.beA(Savings)))
expect([account]).to(is.include(Savings, some<Savings>()))
expect([some<Savings>()]).to(is.include(account))
expect(sale).to(is.include({ at: new Date(0), price: new Decimal(1), buyer: sale.buyer }))
expect([line]).to(is.include(some<{ sku: string; count: number; gift: boolean }>()))
expect(new Error()).to(is.haveAttributes({ code: 'ENOENT' }))
expect('text').to(is.haveAttributes({ length: 4 }))

// Lists, Sets and Maps
expect(sale).to(is.match({ pair: [1, /a/], tags: ['a', String], lines: [] }))
expect(sale).to(is.match({ pair: ['a', 1] }).inAnyOrder())
expect(sale).to(is.matchPartially({ lines: { length: 1, 0: { sku: 'A' } } }))
expect(sale).to(is.match({ labels: new Set(['new', /^o/]), stock: new Map([['pen', { sku: /A/, count: 1 }]]) }))
expect(sale.stock).to(is.include('pen', { size: { sku: 'A', count: 1 } }, ['pen', line], new Map([['pen', line]])))
expect(sale.stock).to(is.containExactly(['pen', line]).and(is.haveValue(line)))
expect(sale.stock).to(is.haveAttributes({ size: 1 }))
expect(sale.tags).to(is.startWith(['a', 'b']).and(is.endWith('a', /b/)))
expect(sale.lines).to(is.include(...sale.lines).and(is.matchArray(new Set([line]))))
expect(new Uint8Array(2)).to(is.startWith(new Uint8Array(1)).and(is.include(0)))
expect(new Headers()).to(is.include('accept', { accept: /csv/ }))
expect(is.range(1, 5)).to(is.include(3))
expect([]).not.to(is.include({ anything: 1 }))

// Types that tell nothing
expect(some<any>()).to(is.haveAttributes({ whatever: 1 }))
expect(some<unknown>()).to(is.match({ whatever: 1 }))
expect(some<object>()).to(is.include({ whatever: [1] }, 'other'))
expect(sale).to(is.include({ meta: { whatever: [1] }, qty: some<any>(), email: some<unknown>() }))
expect(sale).to(is.include(some<Record<string, unknown>>()))
expect(some<Record<string, number>>()).to(is.include({ ann: is.beOdd() }, 'bo'))
expect(some<Record<number, Line>>()).to(is.include({ 7: line, '8': line }, 7, '8'))
expect({ user: null }).to(is.include({ user: { id: 1 } }))
later(expect(Promise.resolve(sale)).rejects.to(is.include({ code: 1 })))

// The compiler narrows a variable to what it was last given.
let state: 'idle' | 'done' = 'idle'
sales.forEach(() => (state = 'done'))
expect(state).to(is.eq('done'))

// Patterns and matchers that are kept
const widened = { status: 'paid', tier: 'gold', pair: [1, 'a'], lines: [{ sku: 'A' }, { count: 1 }] }
expect(sale).to(is.matchPartially(widened))
const bePaid = is.haveAttributes({ status: 'paid' })
expect(sales).to(is.all(bePaid))
expect(some<{ status: string }>()).to(bePaid)
const either = [is.eq(1), is.eq('a')]
expect('a').to(either[1]!)

// Readers and blocks
expect(run).to(is.change(sale, 'status').from('pending').to(/^pa/))
expect(run).to(is.change(sale, 'note').from(undefined).to('a'))
expect(run).to(is.change(sale, 'at').by(is.beGreaterThan(1000)))
expect(run).to(is.change(sale, 'price').by(new Decimal(1)))
expect(run).to(is.change(() => some<number | undefined>()).byAtLeast(1))
later(expect(run).to(is.change(async () => sale.qty).to(2)))
expect(run).to(is.raiseError(Declined, { reason: 'funds', message: /no/, card: is.including({ last4: '4242' }) }))
expect(run).to(is.raiseError(TypeError, { code: 'ERR_INVALID_URL' }))
expect(run).to(is.raiseError(Declined, is.include('no')))
later(expect(() => sale).to(is.eventually(is.not(is.raiseError()))))
expect(eachLine).to(is.yieldSuccessiveArgs(line, [line, 1]))
expect((probe: (line: Line) => void) => eachLine(probe)).to(is.yieldWithArgs(line, 0))
expect(sale).to(
  is.having(
    (one: Sale) => one.qty,
    is.satisfy((qty) => typeOf(qty).is<number>()),
  ),
)

// Mocks
expect(shop).to(receive('save').with(is.including({ id: 'a1', tier: 'gold' }), anyArgs()))
expect(shop).to(haveReceived('save').with(sale, undefined).or(haveReceived('mark').with('paid', /^p/)))
allow(shop).to(receive('find').with({ sku: /A/ }).andReturn([line]))

expect(some<{ save<Row extends { id: number }>(row: Row): void }>()).to(receive('save').with({ id: 1, name: 'Ann' }))

// Replies, and the groups of a RegExp
later(
  expect(some<Response>()).to(
    haveHeaders({ 'Set-Cookie': is.all(/Secure/), etag: String }, some<Record<string, string[]>>()),
  ),
)
expect('a1').to(
  is
    .match(/(?<letter>a)(b)?/)
    .withCaptures({ letter: /a/ })
    .or(is.match(/(a)(b)?/).withCaptures(String, undefined)),
)

export function generic<Value, Row extends Sale, Key extends keyof Sale, Part extends Partial<Sale>>(
  value: Value,
  row: Row,
  key: Key,
  part: Part,
  read: () => Value,
) {
  void expect(value).to(is.haveAttributes({ whatever: 1 }))
  void expect({ value }).to(is.match({ value }))
  void expect({ value }).to(is.include({ value: 1 }))
  void expect([value]).to(is.containExactly(value, 1))
  void expect([value]).toContainExactly(value)
  void expect(row).to(is.include({ status: 'paid' }))
  void expect(row).toHaveAttributes({ qty: 1 })
  void expect(row[key]).to(is.eq(sale[key]))
  void expect(sale).to(is.haveAttributes({ [key]: value }))
  void expect(sale).to(is.include(key, part, { qty: value }))
  void expect(sales).toAll(is.matchPartially(part))
  void expect(run).to(is.change(read).from(value).to(1))
  void expect(run).to(is.change(row, 'qty').by(1))
  void expect(shop).to(receive('save').with(row))
  void is.theOne([row], part)
}

// Types that refer to themselves
type Tree = { name: string; children: Tree[] }
type Json = string | number | null | Json[] | { [key: string]: Json }
expect(some<Tree>()).to(is.eq(some<Readonly<Tree>>()))
expect(some<Json>()).to(is.match({ a: [{ b: some<Json>() }, some<Tree>()] }))
expect([document.body]).to(is.include(document.createElement('a'), some<Element>()))
