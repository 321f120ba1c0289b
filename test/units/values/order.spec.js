import { describe, expect, it } from '#runner'
import {
  amountOf,
  measureOf,
  orderOf,
  pinned,
  positionOf,
  roughPlaceOf,
  scaleAsWords,
  spanBetween,
} from '../../../src/values/order/order.ts'

class Thing {}

/** An instance of a class of its own, with these members. */
const having = (members) => Object.create(Object.assign(class extends Thing {}.prototype, members))

const placeOf = (value) => {
  const position = positionOf(value)
  return position && `${position.scale} ${position.at}`
}

const decimal = (text) => having({ plus() {}, mod() {}, toFixed() {}, toString: () => text })

describe('a position', () => {
  it.each([
    ['epochNanoseconds', { epochNanoseconds: 1_500_000n }, 'a Date 1.5'],
    ['epochNanoseconds that are no bigint', { epochNanoseconds: 5 }, undefined],
    ['toEpochMilli', { toEpochMilli: () => 7 }, 'a Date 7'],
    ['toMillis beside toJSDate', { toJSDate() {}, toMillis: () => 7, valueOf: () => 8 }, 'a Date 7'],
    ['valueOf beside toDate', { toDate: () => new Date(9), valueOf: () => 8 }, 'a Date 8'],
    ['toJSDate alone', { toJSDate: () => new Date(9) }, undefined],
    ['a toDate that gives no Date', { toDate: () => 'soon' }, undefined],
    ['toMillis alone', { toMillis: () => 7 }, undefined],
    ['valueOf', { valueOf: () => 7n }, 'a number 7'],
    ['a valueOf that gives text', { valueOf: () => '7' }, undefined],
    ['text that is a number, with no arithmetic', { toString: () => '7' }, undefined],
    ['text that throws', { plus() {}, toString: () => JSON.parse('{') }, undefined],
    ['valueOf on a collection', { valueOf: () => 7, *[Symbol.iterator]() {} }, undefined],
  ])('by %s', (_, members, place) => {
    expect(placeOf(having(members))).toBe(place)
  })

  it.each(['NaN', 'Infinity', '-Infinity'])('of a decimal may be %s', (text) => {
    expect(positionOf(decimal(text))).toEqual({ scale: 'a number', at: Number(text) })
  })

  it.each(['NaN dollars', 'about Infinity'])('is not read from "%s"', (text) => {
    expect(positionOf(decimal(text))).toBeUndefined()
  })

  it('is not had by a literal, a boxed number or a primitive of another kind', () => {
    for (const value of [{ valueOf: () => 1 }, Object(1), Object(1n), true, null]) {
      expect(positionOf(value)).toBeUndefined()
    }
  })

  it('has a unit, unless the class is only a number', () => {
    const money = having({ plus() {}, toString: () => '1.5' })
    expect([positionOf(money).unit, positionOf(decimal('1.5')).unit]).toEqual([money.constructor, undefined])
  })

  it('is a measure unless it is text, and an amount only if it is a number', () => {
    const values = [5, new Date(5), '5', null]
    expect(values.map((value) => measureOf(value)?.at)).toEqual([5, 5, undefined, undefined])
    expect(values.map(amountOf)).toEqual([5, undefined, undefined, undefined])
    expect([...values, decimal('2.5')].map(roughPlaceOf)).toEqual([5, 5, undefined, undefined, 2.5])
  })
})

describe('an order', () => {
  it.each(['compareTo', 'comparedTo', 'cmp', 'compare'])('comes from %s, if both have the same', (name) => {
    const one = having({ [name]: () => -3 })
    expect(orderOf(one, Object.create(Object.getPrototypeOf(one)))).toBe(-3)
    expect(orderOf(one, having({ [name]: () => -3 }))).toBeUndefined()
    expect([orderOf(one, null), orderOf(null, one)]).toEqual([undefined, undefined])
  })

  it('does not come from a literal, a collection, or an answer that is no number', () => {
    const compare = () => 1
    const values = [{ compare }, having({ compare, *[Symbol.iterator]() {} }), having({ compare: () => null })]
    for (const value of values) expect(orderOf(value, value)).toBeUndefined()
  })

  it('does not come from the static compare of another class, or from no class', () => {
    const [one, other, classless] = [having({}), having({}), having({ constructor: undefined })]
    one.constructor.compare = () => 1
    other.constructor.compare = () => 1
    expect([orderOf(one, other), orderOf(one, classless), orderOf(classless, one)]).toEqual(Array(3).fill(undefined))
  })

  it('holds between a class and its heir, either way round', () => {
    class Length {
      valueOf = () => 1
    }
    class Height extends Length {
      valueOf = () => 2
    }
    expect([orderOf(new Length(), new Height()), orderOf(new Height(), new Length())]).toEqual([-1, 1])
    expect([orderOf(new Height(), 1), orderOf(1, new Height())]).toEqual([1, -1])
  })

  it('says what a subject would have to be', () => {
    expect(scaleAsWords(null, new Date(0))).toBe('a Date')
    expect([scaleAsWords(1, new Thing()), scaleAsWords(1, 2)]).toEqual([
      'comparable with Thing',
      'comparable with Number',
    ])
  })
})

it('pins a value that has a place and may move', () => {
  const [clone, date] = [{}, new Date(5)]
  const [movable, placeless] = [having({ clone: () => clone, valueOf: () => 1 }), having({ clone: () => clone })]
  const pin = pinned(date)
  date.setTime(6)
  expect(pin).toEqual(new Date(5))
  expect(pinned(movable)).toBe(clone)
  expect(pinned(placeless)).toBe(placeless)
})

describe('a span', () => {
  it.each([
    [-1000, 1000, 0],
    [1000, 1000, 0],
    [0, 0, 1000],
    [500, 500, 1000],
  ])('from %s to %s with a margin of %s is a little wider than that', (low, high, margin) => {
    const span = spanBetween(low, high, margin)
    for (const slack of [low - margin - span.low, span.high - high - margin]) {
      expect(slack).toBeGreaterThan(1e-10)
      expect(slack).toBeLessThan(1e-8)
    }
  })

  it('needs finite bounds', () => {
    expect([spanBetween('a', 'b'), spanBetween(0, Infinity)]).toEqual([undefined, undefined])
  })
})
