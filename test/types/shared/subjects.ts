// Which subjects a matcher is accepted for.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- users' types */
import { expect, mock } from '#runner'
import {
  all,
  beA,
  beNil,
  beOdd,
  beWithin,
  change,
  each,
  eq,
  eventually,
  include,
  not,
  raiseError,
  satisfy,
  startWith,
  type Matcher,
  type Timing,
} from 'expect-rspec'
import { order, orders, some, type Order } from './support.js'

// @ts-expect-error -- a number starts with nothing
expect(5).to(startWith('a'))
// @ts-expect-error -- nor when negated
expect(5).not.to(startWith('a'))
// @ts-expect-error -- nor through not()
expect(5).to(not(startWith('a')))
// @ts-expect-error -- nor in the older words
expect(5).should(startWith('a'))
// @ts-expect-error -- nor in the older words
expect(5).shouldNot(startWith('a'))
// @ts-expect-error -- unfinished
expect(5).to(beWithin(1))
// @ts-expect-error -- uncalled
expect(5).to(beOdd)
// @ts-expect-error -- a value is not a matcher
expect(5).to(5)
// @ts-expect-error -- nor is a string
expect('a').to('a')
// @ts-expect-error -- nor is a predicate
expect(5).to((n: number) => n > 1)
// @ts-expect-error -- no matcher
expect(5).to()

expect(5).to(beOdd(), 'the count')
expect(5).not.to(beOdd(), () => 'the count')
// @ts-expect-error -- a label is text
expect(5).to(beOdd(), 5)

// When nothing is known, anything goes.
expect(some<any>()).to(beOdd())
expect(some<any>()).to(all(startWith('a')))
expect(some<any>()).to(raiseError())
expect(some<unknown>()).to(beOdd())
expect(some<unknown>()).to(all(startWith('a')))
expect(some<unknown>()).to(raiseError())
expect(some<never>()).to(beOdd())
expect(some<object>()).to(all(beOdd()))
expect(some<unknown[]>()).to(all(beOdd()))
expect(some<any[]>()).to(all(beOdd()))
expect([]).to(all(beOdd()))
expect(some<() => unknown>()).to(eventually(beOdd()))
expect(some<Function>()).to(raiseError())
expect(mock.fn()).to(raiseError())

let assignedLater: string[] | null = null
orders.forEach(({ lines }) => (assignedLater = lines))
expect(assignedLater).to(include('a'))

// A union needs one member that fits.
expect(some<number | undefined>()).to(beOdd())
expect(some<number | string | null>()).to(beOdd())
expect(some<number | string | null>()).to(startWith('a'))
expect(some<1 | 2>()).to(beOdd())
expect(some<Order[] | Error>()).to(all(beA(Object)))
expect(some<(number | string)[]>()).to(all(beOdd()))
expect(some<(number | null)[] | undefined>()).to(all(beOdd()))
expect(some<(() => void) | undefined>()).to(raiseError())
expect(() => some<number | string>()).to(eventually(beOdd()))
// @ts-expect-error -- no member fits
expect(some<string | undefined>()).to(beOdd())
// @ts-expect-error -- no member fits
expect(some<string | boolean>()).to(beOdd())

// Collections of every kind, and their items.
expect(some<readonly number[]>()).to(all(beOdd()))
expect([1, 3] as const).to(all(beOdd()))
expect(new Set([1])).to(all(beOdd()))
expect(new Map([['a', 1]]).values()).to(all(beOdd()))
expect(new Uint8Array(1)).to(all(beOdd()))
expect([[1], [3]]).to(all(all(beOdd())))
expect(some<unknown[][]>()).to(all(all(beOdd())))
expect(some<(number & { brand: 'cents' })[]>()).to(all(beOdd()))
// @ts-expect-error -- the items are strings
expect(['a']).to(all(beOdd()))
// @ts-expect-error -- the items are strings
expect(new Set(['a'])).to(all(not(beOdd())))
// @ts-expect-error -- the inner items are strings
expect([['a']]).to(all(all(beOdd())))
// @ts-expect-error -- a string is not a collection
expect('abc').to(all(eq('a')))
// @ts-expect-error -- the function gives a string
expect(() => 'a').to(eventually(beOdd()))
// @ts-expect-error -- the function gives a string in the end
expect(async () => 'a').to(eventually(beOdd()))
expect(() => orders.pop()).to(eventually(raiseError()))

// A callback may ask for more or for less than the subject's type promises.
expect(orders).to(each((item: { total: number }) => item.total > 0))
expect(some<{ id: string }[]>()).to(each((item: Order) => item.paid))
expect(some<unknown[]>()).to(each((item: Order) => item.paid))
expect(some<(Order | null)[]>()).to(each((item: Order) => item.paid))
expect(some<Error>()).to(satisfy((error: Error & { code: string }) => error.code === 'ENOENT'))
// @ts-expect-error -- an order is not a string
expect(orders).to(each((item: string) => item === ''))
// @ts-expect-error -- an order is not a string
expect(order).to(satisfy((text: string) => text === ''))

// Compounds.
expect(some<number | null>()).to(beNil().or(beOdd()))
expect(5).to(startWith('a').or(beOdd()))
expect(5).to(eq(5).and(beOdd()))
expect(['a']).to(
  include('a')
    .and(startWith('a'))
    .and(all(startWith('a'))),
)
expect(() => 1).to(raiseError().and(not(change(() => 1))))
// @ts-expect-error -- the first clause cannot hold
expect(true).to(beOdd().and(eq(true)))
// @ts-expect-error -- the second clause cannot hold
expect(true).to(eq(true).and(beOdd()))
// @ts-expect-error -- neither clause can hold
expect(true).to(beOdd().or(startWith('a')))
// @ts-expect-error -- an unfinished clause
beOdd().and(beWithin(1))
// @ts-expect-error -- a value is not a clause
beOdd().or(5)

// The runner's own matchers, and plain objects.
expect(5).to(expect.any(Number))
expect(5).to(beOdd().and(expect.any(Number)))
expect(order).to(not(expect.objectContaining({ id: 'a' })))
expect(4).to({ matches: (n: number) => n % 2 === 0, failureMessage: 'odd' })
expect(4).to({ matches: (n) => n % 2 === 0, failureMessage: (n) => n.toFixed(), description: 'be even' })
expect(some<number | null>()).to({ matches: (n: number) => n > 0, failureMessage: 'low' })
// @ts-expect-error -- a matcher of strings
expect(4).to({ matches: (text: string) => text === '', failureMessage: 'full' })
expect(4).to({ matches: (n) => n > 0 })
// @ts-expect-error -- nested, it is only a value
not({ matches: (n: number) => n > 0 })

// Inside the runner's own.
expect({ ids: [1] }).toEqual({ ids: all(beOdd()) })
expect(order).toMatchObject({ total: beWithin(1).of(2) })
expect(mock.fn((item: Order, count: number) => item.total * count)).toHaveBeenCalledWith(include('id'), beOdd())
expect(order).toMatchSnapshot({ id: startWith('a') })

// Stored, and passed around.
const odd: Matcher<number> = beOdd()
const anything: Matcher[] = [beOdd(), startWith('a'), all(eq(1)), raiseError()]
const failing: Matcher<() => void> = raiseError()
const waiting: Matcher<() => number, Timing> = eventually(odd)
expect(5).to(odd)
expect(5).to(anything[0]!)
expect(() => {}).to(failing)
expect(() => 1).to(waiting)
// @ts-expect-error -- a matcher of numbers
expect('a').to(odd)
// @ts-expect-error -- a matcher of numbers
export const text: Matcher<string> = beOdd()

export function generic<Value, Count extends number, List extends Order[]>(
  value: Value,
  values: readonly Value[],
  count: Count,
  list: List,
  matcher: Matcher<Value>,
  accepts: (value: Value) => boolean,
) {
  expect(value).to(eq(value))
  expect(value).to(beOdd())
  expect(value).not.to(include('a'))
  expect(value).to(matcher)
  expect(value).to(satisfy((same) => accepts(same)))
  expect(value).toContainExactly(1)
  expect(values).to(all(matcher))
  expect(values).to(all(value))
  expect(values).to(each((item) => accepts(item)))
  expect(values).toEach((item) => accepts(item))
  expect(values).toAll(matcher)
  expect(count).to(beOdd())
  expect(list).to(each((item) => item.paid))
  expect(list).toEach((item) => item.paid)
  expect(() => value).to(change(() => count))
  void expect(() => value).to(eventually(matcher))
  void expect(Promise.resolve(value)).resolves.to(matcher)
}

// Types that refer to themselves.
type Json = string | number | null | Json[] | { [key: string]: Json }
type Endless = () => Endless
expect(some<Json>()).to(all(beOdd()))
expect(some<Json>()).to(include(some<Json>()))
expect(some<Endless>()).to(raiseError())

// Matchers that are chosen or built up at run time.
expect(5).to(some<boolean>() ? beOdd() : eq(5))
expect(5).to([1, 2].map((n) => eq(n)).reduce((either, next) => either.or(next)))
for (const [subject, matcher] of [
  [1, beOdd()],
  ['a', startWith('a')],
] as const) {
  expect(subject).to(matcher)
}
