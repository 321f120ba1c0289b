// A custom matcher's arguments, subject, chains and state are inferred.
import { expect } from '#runner'
import {
  ExpectationNotMetError,
  MatcherUsageError,
  aggregateFailures,
  aliasMatcher,
  all,
  asHandlers,
  beGreaterThanOrEqual,
  beOdd,
  beWithin,
  change,
  configure,
  defineMatcher,
  defineNegatedMatcher,
  each,
  failWith,
  haveAttributes,
  include,
  raiseError,
  satisfy,
  startWith,
  type Handlers,
} from 'expect-rspec'
import { atOnce, later, order, orders, some, typeOf, type Order } from './support.js'

export interface Model {
  errors: Record<string, string>
}

export const beAMultipleOf = defineMatcher('beAMultipleOf', (factor: number) => ({
  match: (actual: number) => actual % factor === 0,
}))
atOnce(expect(9).to(beAMultipleOf(3)))
atOnce(expect([9]).to(all(beAMultipleOf(3).and(beOdd()))))
// @ts-expect-error -- the factor is a number
beAMultipleOf('3')
// @ts-expect-error -- the subject is a number
expect('9').to(beAMultipleOf(3))

export const haveErrorsOn = defineMatcher('haveErrorsOn', (key: string) => ({
  chain: { with: (message: string) => ({ message }) },
  match: (model: Model, { message }) => (message === undefined ? key in model.errors : model.errors[key] === message),
}))
atOnce(expect(some<Model>()).to(haveErrorsOn('age').with('too young')))
// @ts-expect-error -- the message is a string
haveErrorsOn('age').with(1)
// @ts-expect-error -- no such chain
haveErrorsOn('age').without('too young')
// @ts-expect-error -- an order has no errors
expect(order).to(haveErrorsOn('age').with('too young'))

export const beAdult = defineMatcher('beAdult', () => haveAttributes({ age: beGreaterThanOrEqual(18) }))
atOnce(expect({ age: 30 }).to(beAdult()))

export const mention = defineMatcher('mention', (word: string) => include(word))
atOnce(expect('a a').to(mention('a').twice()))

export const cost = defineMatcher('cost', (amount: number, currency?: string) => ({
  chain: { within: (delta: number) => ({ delta }), net: () => ({ isNet: true }), on: true },
  match(actual: Order, state) {
    typeOf(state.delta).is<number | undefined>()
    typeOf(state.isNet).is<boolean | undefined>()
    return Math.abs(actual.total - amount) <= (state.delta ?? 0) && state.on !== currency
  },
  matchWhenNegated: (actual, { delta }) => actual.total !== amount + (delta ?? 0),
  description: ({ delta }) => `cost ${amount} or ${delta?.toFixed()} off`,
  failureMessage: (actual, { isNet }) => `${actual.id} ${isNet}`,
  failureMessageWhenNegated: (actual) => actual.id,
  diffable: true,
  notifyExpectationFailures: true,
}))
atOnce(expect(order).to(cost(1).within(1).net().on('Monday')))
atOnce(expect(order).to(cost(1).on()))

export const beLate = defineMatcher('beLate', () => ({
  match: (actual: Order, { days }) => actual.total > (days ?? 0),
  chain: { by: (days: number) => ({ days }) },
}))
atOnce(expect(order).to(beLate().by(1)))

export const beAnything = defineMatcher('beAnything', () => ({ match: (actual) => actual !== undefined }))
atOnce(expect(order).to(beAnything()))

export const beShipped = defineMatcher('beShipped', () => ({ match: (actual: Order) => actual.isShipped() }))
later(expect(order).to(beShipped()))

export const beSound = defineMatcher('beSound', () => ({
  matchUnlessRaises: (actual: Order) => expect(actual.total).toBeGreaterThan(0),
  raises: RangeError,
}))
atOnce(expect(order).to(beSound()))

export const beSettled = defineMatcher('beSettled', () => ({ async matchUnlessRaises() {} }))
later(expect(order).to(beSettled()))

export const finish = defineMatcher('finish', () => ({
  supportsBlockExpectations: true,
  match: (block: () => unknown) => block() !== undefined,
}))
atOnce(expect(() => 1).to(finish().and(raiseError())))
later(expect(async () => 1).to(finish()))

export const beLoud = defineMatcher('beLoud', () => ({
  matches: (text: string) => text.endsWith('!'),
  failureMessage: 'too quiet',
}))
atOnce(expect('hey!').to(beLoud().or(startWith('HEY'))))

// @ts-expect-error -- match gives a boolean
defineMatcher('beNamed', () => ({ match: (actual: Order) => actual.id }))
// @ts-expect-error -- no chain sets this piece of the state
defineMatcher('beNamed', () => ({ chain: { as: true }, match: (actual: Order, { name }) => actual.id === name }))

// With a default for an argument, the compiler types the state before it has seen the chains.
export const weigh = defineMatcher('weigh', (amount: number, unit = 'kg') => ({
  chain: { within: (delta: number) => ({ delta }) },
  match: (actual: string, { delta = 0 }) => actual === `${amount + delta} ${unit}`,
}))
atOnce(expect('1 kg').to(weigh(1).within(1)))
// @ts-expect-error -- the delta is a number
weigh(1).within('1')

export const exceed = defineMatcher('exceed', (limit: number) => {
  const least = limit + 1
  return { chain: { by: (gap: number) => ({ gap }) }, match: (actual: number, { gap = 0 }) => actual >= least + gap }
})
atOnce(expect(5).to(exceed(1).by(2)))

export const beOneOf = defineMatcher('beOneOf', <Value>(...values: Value[]) => ({
  match: (actual: Value) => values.includes(actual),
}))
atOnce(expect(1).to(beOneOf(1, 2)))

export const beText = defineMatcher('beText', () => expect.any(String))
atOnce(expect('a').to(beText().and(startWith('a'))))

export const beBusy = defineMatcher('beBusy', () => each((item: Order) => item.isShipped()))
later(expect(orders).to(beBusy()))

// Aliases and negations keep the factory's type.
export const aListIncluding = aliasMatcher('aListIncluding', include)
export const keep = defineNegatedMatcher('keep', change)
export const beFreeOfErrorsOn = defineNegatedMatcher('beFreeOfErrorsOn', haveErrorsOn)
export const roughly = aliasMatcher('roughly', beWithin)
typeOf(aListIncluding).is<typeof include>()
typeOf(keep).is<typeof change>()
typeOf(beFreeOfErrorsOn).is<typeof haveErrorsOn>()
typeOf(roughly).is<typeof beWithin>()

// Each runner's project declares these handlers with this type.
const factories = { beAMultipleOf, beShipped, finish }
export type OwnHandlers = Handlers<typeof factories>
expect.extend(asHandlers(factories))
atOnce(expect(9).toBeAMultipleOf(3))
atOnce(expect(some<number | undefined>()).not.toBeAMultipleOf(3))
later(expect(Promise.resolve(9)).resolves.toBeAMultipleOf(3))
later(expect(order).toBeShipped())
atOnce(expect(() => 1).toFinish())
later(expect(async () => 1).toFinish())
// @ts-expect-error -- the factor is a number
expect(9).toBeAMultipleOf('3')
// @ts-expect-error -- the subject is a number
expect('9').toBeAMultipleOf(3)

atOnce(
  aggregateFailures('the order', (expect) => {
    expect(order.total).toBe(1)
    expect(order).toMatchSnapshot()
    expect(order).toEqual({ id: expect.any(String) })
    expect(orders).to(each((item) => typeOf(item).is<Order>()))
    expect(9).toBeAMultipleOf(3)
    // @ts-expect-error -- no such matcher
    expect(1).toBeOne()
    // @ts-expect-error -- a number starts with nothing
    expect(5).to(startWith('a'))
  }),
)
later(aggregateFailures(async (expect) => expect(order).to(satisfy((actual) => actual.isShipped()))))

configure({ differ: (expected, actual) => `${String(expected)} ${String(actual)}` })
// @ts-expect-error -- an unknown option
configure({ colours: false })
export const fail = (): never => failWith('the totals differ', 1, 2)
export const errors: (new (message: string) => Error)[] = [ExpectationNotMetError, MatcherUsageError]
