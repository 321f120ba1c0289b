// Under `declaration: true`, the type of whatever a user exports must have a name that the package offers.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { order } from './support.js'

export const matchers = [
  is.all(is.beOdd()),
  is.beA(Error),
  is.beBetween(1, 2),
  is.beGreaterThan(1),
  is.bePredicate('valid'),
  is.beWithin(1),
  is.change(() => 1),
  is.change(() => 1).from(1),
  is.change(() => 1).byAtLeast(1),
  is.beSorted().descending(),
  is.matchPartially({ id: 1 }),
  is.containExactly(1),
  is.cover(1),
  is.each(() => {}),
  is.eventually(is.beOdd()),
  is.eventually(is.raiseError()),
  is.have(1),
  is.include(1),
  is.match(/a/),
  is.output('a'),
  is.raiseError(),
  is.range(1, 2),
  is.respondTo('a'),
  is.yieldControl(),
  is.yieldWithArgs(1),
] as const

export const factories = { ...is }
export const lack = is.defineNegatedMatcher('lack', is.haveAttributes)
export const handlers = is.asHandlers({ beOdd: is.beOdd })
export const everyOne = <Item>(matcher: is.Matcher<Item>) => is.all(matcher)
export const having = <Attributes extends object>(attributes: Attributes) => is.haveAttributes(attributes)
export const changing = <Value>(read: () => Value) => is.change(read)
export const above = <Bound extends number>(bound: Bound) => is.beGreaterThan(bound)
export const negation = <Subject>(matcher: is.Matcher<Subject>) => is.not(matcher)
export const valid = <Subject extends { isValid(): boolean }>() => is.bePredicate<Subject>('valid')
export const { beA, anInstanceOf, have, matchSchema } = is
export const exceed = (limit: number) => is.defineMatcher('exceed', () => ({ match: (n: number) => n > limit }))
export const expectOdd = <Value>(value: Value) => expect(value).to(is.beOdd())
export const expectFailure = <Value>(block: () => Value) => expect(block).to(is.raiseError())
export const expectPaid = () => expect(order).to(is.bePredicate('paid'))
