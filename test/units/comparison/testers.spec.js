import { expect, it } from '#runner'
import { beOdd } from 'expect-rspec'
import { teach } from '../../../src/values/kinds/taught.ts'
import { Caseless, addTesters } from '../../specs/support/testers.js'
import { compare, outcomeAsText } from '../support.js'

const NEVER = 'equal to nothing'
const ALIKE = ['a colour', 'a color']

addTesters()
expect.addEqualityTesters([
  (one) => (one === NEVER ? false : undefined),
  (one, other) => (ALIKE.includes(one) && ALIKE.includes(other) ? true : undefined),
])

const comparing = (pattern, actual) => outcomeAsText(compare(pattern, actual))

it('has a tester rule beside a matcher, and in the message', () => {
  expect(comparing({ a: new Caseless('a'), n: beOdd() }, { a: new Caseless('A'), n: 1 })).toBe('held')
  expect(comparing({ a: NEVER }, { a: NEVER })).toBe('a unequal')
  expect(comparing([ALIKE[0], 1], [0, ALIKE[1], 1])).toBe('0 inserted')
})

it("pairs a Map's keys by a tester, if one is not there as it is", () => {
  expect(comparing(new Map([[ALIKE[0], 1]]), new Map([[ALIKE[1], 1]]))).toBe('held')
  expect(comparing(new Map([['a', 1]]), new Map([['a', 2]]))).toBe('get(a) unequal')
})

it('has a tester rule on what a reader gives', () => {
  class Word {
    constructor(text) {
      this.text = text
    }
  }
  teach(Word, (word) => word.text)
  expect(comparing(new Word(ALIKE[0]), new Word(ALIKE[1]))).toBe('held')
})
