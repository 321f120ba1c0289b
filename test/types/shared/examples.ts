import { expect } from '#runner'
import { beOdd, beWithin, change, eventually, include, startWith } from 'expect-rspec'
import {
  context,
  given,
  givenNow,
  itBehavesLike,
  itIsExpectedNotTo,
  itIsExpectedTo,
  sharedExamples,
  subject,
  type Given,
  type GivenNow,
} from 'expect-rspec/examples'
import { receive } from 'expect-rspec/mocks'

const role = given(() => 'guest')
role.is(() => 'owner')
role() satisfies string
// @ts-expect-error a string is wanted
role.is(() => 1)
// @ts-expect-error a function is wanted
role.is('owner')
// @ts-expect-error a string is not odd
expect(role()).to(beOdd())

const admin = given(() => false)
admin.is(() => true)

const level = given<'low' | 'high'>(() => 'low')
level.is(() => 'high')
// @ts-expect-error not one of the levels
level.is(() => 'middle')

given(async () => 1)() satisfies Promise<number>

const row = givenNow(async () => ({ id: 1 }))
row().id satisfies number
row.is(() => ({ id: 2 }))
row.is(async () => ({ id: 3 }))
// @ts-expect-error the id is a number
row.is(async () => ({ id: '4' }))

expect(subject(() => 'a')()).to(startWith('a'))
itIsExpectedTo(beOdd())
itIsExpectedTo(change(() => 1).by(1))
itIsExpectedTo(eventually(beOdd()))
itIsExpectedTo(receive('send').with(1))
itIsExpectedTo(expect.any(Number))
itIsExpectedNotTo(include(1))
itIsExpectedNotTo({ matches: (value: number) => value > 1, failureMessage: 'small' })
// @ts-expect-error unfinished
itIsExpectedTo(beWithin(1))
// @ts-expect-error not a matcher
itIsExpectedNotTo(1)

context('a group', () => {})
context.only.each([[1, 'a']])('%i', (number, text) => void [number satisfies number, text satisfies string])
context.each([{ id: 1 }])('$id', ({ id }) => void (id satisfies number))

const aStack = sharedExamples('a stack', (make: () => number[], size?: number) => void [make, size])
itBehavesLike(aStack, () => [])
itBehavesLike(aStack, () => [1], 1)
itBehavesLike(sharedExamples('a thing', () => {}))
// @ts-expect-error an argument is missing
itBehavesLike(aStack)
// @ts-expect-error numbers are wanted
itBehavesLike(aStack, () => ['a'])

role.refine((outer) => outer.toUpperCase())
row.refine((outer) => ({ id: outer.id + 1 }))
row.refine(async (outer) => outer)
subject(() => [1]).refine((outer) => [...outer, 2])
export const wider: [Given<string>, GivenNow<object>] = [level, row]
// @ts-expect-error a string is wanted
role.refine((outer) => outer.length)
// @ts-expect-error the outer value is resolved already
row.refine((outer) => outer.then())
