// A noun has the type of the matcher that it stands for, and a snake-case name that of its camel-case one.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import * as snake from 'expect-rspec/snake-case'
import { some, typeOf } from './support.js'

typeOf(is.aStringStartingWith).is<typeof is.startWith>()
typeOf(is.aStringEndingWith).is<typeof is.endWith>()
typeOf(is.aStringIncluding).is<typeof is.include>()
typeOf(is.aStringMatching).is<typeof is.match>()
typeOf(is.aHashIncluding).is<typeof is.include>()
typeOf(is.anObjectIncluding).is<typeof is.include>()
typeOf(is.aCollectionIncluding).is<typeof is.include>()
typeOf(is.aCollectionContainingExactly).is<typeof is.containExactly>()
typeOf(is.aCollectionStartingWith).is<typeof is.startWith>()
typeOf(is.aCollectionEndingWith).is<typeof is.endWith>()
typeOf(is.anArrayMatching).is<typeof is.matchArray>()
typeOf(is.anObjectHavingAttributes).is<typeof is.haveAttributes>()
typeOf(is.anObjectMatching).is<typeof is.match>()
typeOf(is.anObjectSatisfying).is<typeof is.satisfy>()
typeOf(is.anObjectRespondingTo).is<typeof is.respondTo>()
typeOf(is.anObjectEqTo).is<typeof is.eq>()
typeOf(is.aValueWithin).is<typeof is.beWithin>()
typeOf(is.aValueBetween).is<typeof is.beBetween>()
typeOf(is.aValueGreaterThan).is<typeof is.beGreaterThan>()
typeOf(is.aValueLessThan).is<typeof is.beLessThan>()
typeOf(is.aNilValue).is<typeof is.beNil>()
typeOf(is.aTruthyValue).is<typeof is.beTruthy>()
typeOf(is.aFalsyValue).is<typeof is.beFalsy>()
typeOf(is.aKindOf).is<typeof is.beKindOf>()
typeOf(is.anInstanceOf).is<typeof is.beInstanceOf>()
typeOf(is.aRangeCovering).is<typeof is.cover>()

expect([{ id: 'a1' }]).to(is.all({ id: is.aStringStartingWith('a').and(is.aStringEndingWith('1')) }))
// @ts-expect-error -- a number starts with nothing
expect([1]).to(is.all(is.aStringStartingWith('a')))

type Camel<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<Camel<Tail> & string>}` : Name
type Renamed = { [Name in keyof typeof snake as Camel<Name>]: (typeof snake)[Name] }
type NotMatchers =
  | 'aggregateFailures'
  | 'aliasMatcher'
  | 'asHandlers'
  | 'assertThat'
  | 'configure'
  | 'errorOf'
  | 'resultOf'
  | 'theOne'
  | 'defineMatcher'
  | 'defineNegatedMatcher'
  | 'readAs'
  | 'failWith'
  | 'ExpectationNotMetError'
  | 'MatcherUsageError'

typeOf(some<keyof Renamed>()).is<Exclude<keyof typeof is, NotMatchers>>()
export const renamed: Omit<typeof is, NotMatchers> = some<Renamed>()

expect([1, 2]).to(snake.contain_exactly(2, snake.be_within(0.1).of(1)))
// @ts-expect-error -- a number starts with nothing
expect(5).to(snake.start_with('a'))
// @ts-expect-error -- chain methods keep one spelling
snake.be_within(5).percent_of(1)
