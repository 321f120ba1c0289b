// What a matcher was given is in its type, but must not keep one matcher from standing in another's place.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { haveReceived } from 'expect-rspec/mocks'
import { order, orders, some, typeOf } from './support.js'

/** Compiles only if a variable that held the first can be given the others. */
declare function inTurn<Held>(first: Held, ...others: NoInfer<Held>[]): void

inTurn(is.matchPartially({ id: 'a' }), is.matchPartially({ total: 1 }), is.matchPartially([1]))
inTurn(is.haveAttributes({ id: 'a' }), is.haveAttributes({ total: 1 }), is.eq(1), is.anything())
inTurn(
  is.beA(Date),
  is.beA(Error),
  is.beNil(),
  is.not(is.beNil()),
  is.beTruthy().or(is.eq(0)),
  some<is.Matcher<unknown, 'sync'>>(),
)
inTurn(is.include(1), is.include('a', 'b'), is.include({ id: 'a' }).once())
inTurn(is.match({ id: 'a' }), is.match([1]))
inTurn(is.containExactly(1), is.matchArray(['a']), is.have(1).items())
inTurn(is.satisfy(Array.isArray), is.satisfy(Boolean))
inTurn(is.change(order, 'total'), is.change(order, 'id'))
inTurn(is.change(order, 'total').to(1), is.change(order, 'id').from('a'))
inTurn(is.not(haveReceived('a')), is.not(haveReceived('b')))

let built = is.haveAttributes({ id: 'a' })
for (const { total } of orders) built = built.and(is.haveAttributes({ total }))
expect(order).to(built)

// A chain method that only some matchers have is no obstacle, and cannot be called on the others.
inTurn(is.matchPartially({ id: 'a' }), is.matchPartially({ id: 'a' }).and(is.haveKey('total')))
inTurn(is.change(order, 'total').by(1), is.raiseError())
inTurn(is.beSorted().descending(), is.beSorted().and(is.beUnique()))
// @ts-expect-error -- not a chain of this matcher
is.eq([1]).inAnyOrder()
// @ts-expect-error -- not a chain of this matcher
is.beOdd().eventually()
// @ts-expect-error -- not a chain of this matcher
is.beUnique().using(() => 0)

export const included: is.IncludeMatcher<'sync'> = is.include(1)
export const matched: is.MatchMatcher<string, 'sync'> = is.match(/a/)
export const changed: is.ChangeMatcher<'sync' | 'block'> = is.change(order, 'id')
export const returned: ReturnType<typeof is.beA> = is.beA(Date)
export const factories: ((value: never) => is.Matcher)[] = [is.eq, is.beA, is.match, is.include, is.haveAttributes]
expect(order).to(is.haveAttributes<{ id: string }>({ id: 'a' }))
expect(orders).to(is.containExactly<typeof orders>(order, order))
export const negating = <Factory extends () => is.Matcher>(factory: Factory): Factory =>
  is.defineNegatedMatcher('fail', factory)

type SubjectOf<Given> = Given extends is.Matcher<infer Subject, is.Timing> ? Subject : never
typeOf(some<SubjectOf<ReturnType<typeof is.matchPartially>>>()).is<object>()
