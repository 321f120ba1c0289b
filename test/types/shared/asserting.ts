// What assertThat narrows, and what theOne, resultOf and errorOf give.
/* eslint-disable @typescript-eslint/no-explicit-any -- users' types */
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { assertThat, errorOf, resultOf, theOne } from 'expect-rspec'
import { order, orders, some, typeOf, type Order } from './support.js'

type Circle = { kind: 'circle'; radius: number }
type Square = { kind: 'square'; side: number }
type Shape = Circle | Square

declare class Declined extends Error {
  reason: string
}

declare class Token {
  private constructor()
  text: string
}

declare function isCircle(value: unknown): value is Circle
declare function schemaOf<Input, Output>(): {
  '~standard': { vendor: string; validate(value: unknown): { value: Output }; types?: { input: Input; output: Output } }
}

const slow = is.satisfy(async () => true)

export function byClass(caught: unknown, loose: any, error: Error, mixed: string | Date | readonly number[]) {
  assertThat(caught, is.beA(Declined), 'the error')
  typeOf(caught).is<Declined>()
  assertThat(loose, is.anInstanceOf(Token))
  typeOf(loose).is<Token>()
  assertThat(error, is.beInstanceOf(Declined))
  typeOf(error).is<Declined>()
  assertThat(mixed, is.beAn(Array).or(is.aKindOf(String)))
  assertThat(mixed, is.beKindOf(String))
  typeOf(mixed).is<string>()
}

export function byPresence(found: Order | null | undefined, text: '' | 'a' | false | undefined, loose: any) {
  assertThat(found, is.not(is.beNil()))
  typeOf(found).is<Order>()
  assertThat(text, is.beTruthy())
  typeOf(text).is<'a'>()
  assertThat(
    loose,
    is
      .not(is.aNilValue())
      .and(is.beTruthy())
      .and(is.haveAttributes({ id: 1 })),
  )
  typeOf(loose).is<any>()
}

export function byGuard(one: unknown, other: Shape, third: Shape, input: unknown) {
  assertThat(one, is.satisfy(isCircle))
  typeOf(one).is<Circle>()
  assertThat(
    other,
    is.satisfy('be square', (shape): shape is Square => shape.kind === 'square'),
  )
  typeOf(other).is<Square>()
  assertThat(
    third,
    is.satisfy((shape) => typeOf(shape).is<Shape>()),
  )
  typeOf(third).is<Shape>()
  assertThat(input, is.matchSchema(schemaOf<string, Date>()))
  typeOf(input).is<string>()
}

export function byDiscriminant(
  one: Shape | null,
  other: Shape,
  reply: { ok: true; id: 1 } | { ok: false },
  any: Shape,
) {
  assertThat(one, is.matchPartially({ kind: 'circle', radius: is.bePositive() }))
  typeOf(one).is<Circle>()
  assertThat(other, is.haveAttributes({ kind: 'square' }))
  typeOf(other).is<Square>()
  assertThat(reply, is.matchPartially({ ok: true }).inAnyOrder())
  typeOf(reply).is<{ ok: true; id: 1 }>()
  assertThat(any, is.matchPartially({ kind: /c/, radius: undefined }))
  assertThat(any, is.haveAttributes({ kind: some<string>() }))
  typeOf(any).is<Shape>()
}

export function joined(one: Shape | Error | null, other: unknown, kept: unknown) {
  assertThat(
    one,
    is
      .not(is.beNil())
      .and(is.haveAttributes({ kind: 'circle' }))
      .and(is.haveKey('radius')),
  )
  typeOf(one).is<Circle>()
  assertThat(other, is.beNil().or(is.beA(Date)))
  typeOf(other).is<Date | null | undefined>()
  const beDeclined = is.defineMatcher('beDeclined', () => is.beA(Declined))
  assertThat(kept, beDeclined())
  typeOf(kept).is<Declined>()
}

export const bePresent = is.defineNegatedMatcher('bePresent', is.beNil)
export const beNoKindOf = is.defineNegatedMatcher('beNoKindOf', is.beA)
const differFrom = is.defineNegatedMatcher('differFrom', is.matchPartially)
export const violate = is.defineNegatedMatcher('violate', is.satisfy)

export function unnarrowed(value: Shape | Date | null, flag: boolean) {
  assertThat(value, is.beA(Date).or(is.haveKey('kind')))
  assertThat(value, is.not(is.beA(Date)))
  assertThat(value, is.not(is.beTruthy()))
  assertThat(value, is.not(is.not(is.beNil())))
  assertThat(value, is.not(is.beNil().and(is.beTruthy())))
  assertThat(value, is.not(is.haveAttributes({ kind: 'circle' })))
  assertThat(value, flag ? is.beA(Date) : is.anything())
  assertThat(value, is.beA(Date).or(expect.any(Object)))
  assertThat(value, some<is.Matcher>())
  assertThat(value, beNoKindOf(Date).and(is.anything()))
  assertThat(value, differFrom({ kind: 'circle' }).inAnyOrder())
  assertThat(value, violate(isCircle))
  assertThat(
    value,
    violate('be round', (shape) => typeOf(shape).is<Shape | Date | null>()),
  )
  typeOf(value).is<Shape | Date | null>()
  assertThat(value, flag ? is.beA(Date) : is.satisfy(isCircle))
  typeOf(value).is<Circle | Date>()
}

export function negated(found: Order | null, either: unknown, flag: boolean) {
  assertThat(found, bePresent())
  typeOf(found).is<Order>()
  assertThat(either, flag ? is.beA(Date) : is.beA(Declined))
  typeOf(either).is<Date | Declined>()
}

export function present<Value>(value: Value | undefined): Value {
  assertThat(value, is.not(is.beNil()))
  return value
}

export function instance<Value, Instance>(value: Value, other: unknown, type: new () => Instance): [string, Instance] {
  assertThat(value, is.beA(Declined))
  assertThat(other, is.beA(type))
  return [value.reason, other]
}

// @ts-expect-error -- it cannot wait
assertThat(order, slow)
// @ts-expect-error -- it cannot wait for a part
assertThat(order, is.haveAttributes({ total: slow }))
// @ts-expect-error -- nor for a stream
assertThat(some<AsyncIterable<number>>(), is.include(1))
// @ts-expect-error -- nor for a block
assertThat(async () => {}, is.raiseError())
// @ts-expect-error -- a value is not a matcher
assertThat(order.total, 1)
// @ts-expect-error -- a number starts with nothing
assertThat(order.total, is.startWith('a'))

// theOne
const shapes = some<readonly Shape[]>()
typeOf(theOne(orders)).is<Order>()
typeOf(theOne(new Set(orders), { id: 'a', lines: is.include('b') })).is<Order>()
typeOf(theOne(some<Order[] | undefined>(), order)).is<Order>()
typeOf(theOne(new Map([['a', 1]]), ['a', 1])).is<[string, number]>()
typeOf(theOne(some<any>(), { id: 1 })).is<any>()
typeOf(theOne(['a'], /a/)).is<string>()
typeOf(theOne(shapes, { kind: 'circle' })).is<Circle>()
typeOf(theOne(shapes, is.haveAttributes({ kind: 'square' }))).is<Square>()
typeOf(theOne(shapes, is.not(is.haveAttributes({ kind: 'square' })))).is<Shape>()
typeOf(theOne(shapes, is.satisfy(isCircle))).is<Circle>()
typeOf(theOne(some<Error[]>(), Declined)).is<Declined>()
typeOf(
  theOne(
    orders,
    is.satisfy((item) => typeOf(item).is<Order>()),
  ),
).is<Order>()
typeOf(theOne(Promise.resolve(shapes), { kind: 'circle' })).is<Promise<Circle>>()
typeOf(theOne(some<AsyncIterable<Order>>())).is<Promise<Order>>()
typeOf(theOne(orders, slow)).is<Promise<Order>>()
typeOf(theOne(orders, { total: slow })).is<Promise<Order>>()
// @ts-expect-error -- a string is not a collection
theOne('ab')

// resultOf and errorOf
const grow = is.change(() => orders.length).by(1)
typeOf(resultOf(() => orders.push(order), grow)).is<number>()
typeOf(resultOf(() => some<any>(), grow)).is<any>()
typeOf(resultOf((probe) => orders.map(probe).length, is.yieldControl())).is<number>()
typeOf(resultOf(async () => order, grow)).is<Promise<Order>>()
typeOf(resultOf(() => some<PromiseLike<Order>>(), grow)).is<Promise<Order>>()
typeOf(resultOf(() => order, is.change(order, 'isShipped'))).is<Promise<Order>>()
typeOf(resultOf(() => order, grow.eventually())).is<Promise<Order>>()
// @ts-expect-error -- not a block
resultOf(order, grow)
// @ts-expect-error -- not a matcher of blocks
resultOf(() => 1, is.beOdd())

const pay = () => {}
typeOf(errorOf(pay, Declined)).is<Declined>()
typeOf(errorOf(pay, TypeError, /bad/)).is<TypeError>()
typeOf(errorOf(pay, Declined, { reason: 'funds' })).is<Declined>()
typeOf(errorOf(pay, new Declined())).is<Declined>()
typeOf(errorOf(pay, is.beA(Declined).and(is.haveKey('reason')))).is<Declined>()
typeOf(errorOf(some<() => never>(), Declined)).is<Declined>()
typeOf(errorOf(async () => {}, Declined)).is<Promise<Declined>>()
typeOf(errorOf(pay, Declined, { reason: slow })).is<Promise<Declined>>()
typeOf(errorOf(pay)).is<unknown>()
typeOf(errorOf(pay, 'declined')).is<unknown>()
typeOf(errorOf(pay, is.beA(String))).is<unknown>()
// @ts-expect-error -- not a block
errorOf(Promise.resolve(), Declined)

export const only = <Item>(items: Item[]): Item => theOne(items)
export const first = <Item extends Order>(items: Item[]): Item => theOne(items, { id: 'a' })
export const totalOf = <List extends Order[]>(items: List): number => theOne(items).total
export const arriving = <Item>(items: AsyncIterable<Item>): Promise<Item> => theOne(items)
export const growing = <Value>(block: () => Value): Value => resultOf(block, grow)
export const thrown = <Failure extends Error>(type: new () => Failure): Failure => errorOf(pay, type)
