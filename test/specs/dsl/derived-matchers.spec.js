import { describe, expect, it } from '#runner'
import {
  aliasMatcher,
  all,
  asHandlers,
  beOdd,
  beWithin,
  change,
  defineMatcher,
  defineNegatedMatcher,
  include,
  match,
  not,
} from 'expect-rspec'
import { differs, fails, failsNegated, matches, reads, refuses } from '../support/checks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

describe('aliasMatcher', () => {
  const aNumberNear = aliasMatcher('aNumberNear', beWithin)

  it('changes the words and nothing else, through every chain call', () => {
    matches(3, aNumberNear(1).of(4))
    reads(aliasMatcher('aListWith', include)(1).atLeast(1).atMost(2), 'a list with 1 between 1 and 2 times')
    fails(9, aNumberNear(1).of(4), 'expected 9 to be a number near 1 of 4, but it is 5 away')
    expect(verdictOf(() => expect([]).to(all(aNumberNear(1))))).toBe('refused')
  })

  it('lists the arguments of a matcher whose description is its own', () => {
    const beNice = defineMatcher('beNice', () => ({ description: 'be quite nice', match: () => true }))
    reads(aliasMatcher('bePleasantAt', beNice)(3), 'be pleasant at 3')
  })

  it('refuses what makes no matcher', () => {
    expect(refusalOf(() => aliasMatcher('aThing', beOdd()))).toContain('aliasMatcher needs a name and a function')
    expect(refusalOf(() => aliasMatcher('aThing', () => 1)())).toContain('aThing needs a matcher, but got 1')
  })
})

describe('defineNegatedMatcher', () => {
  const exclude = defineNegatedMatcher('exclude', include)
  const keep = defineNegatedMatcher('keep', change)

  it("asks the matcher's own negated question, and negated its plain one", () => {
    matches([1], exclude(2, 3))
    differs([1, 2], exclude(1, 2))
    fails([1], exclude(1, 2), ['expected [1] to exclude 1 and 2', '', '  [0]   is 1'])
    failsNegated([1], exclude(2), ['expected [1] not to exclude 2', '', '  missing   2'])
    expect(verdictOf(() => expect(null).to(exclude(1)))).toBe('fail')
  })

  it('keeps the chains, and the refusals', () => {
    matches([1], exclude(1).twice())
    matches(9, defineNegatedMatcher('beFarFrom', beWithin)(1).of(3))
    expect(refusalOf(() => expect(() => {}).to(keep(() => 1).by(1)))).toContain('Negating change().by() is ambiguous')
  })

  it('joins other block matchers', () => {
    const state = { a: 0, b: 0 }
    expect(() => state.a++).to(change(state, 'a').by(1).and(keep(state, 'b')))
    expect(failureOf(() => expect(() => state.b++).to(keep(state, 'a').and(keep(state, 'b'))))).toContain(
      '✗ and keep b, but it changed from 0 to 1',
    )
  })
})

describe('asHandlers', () => {
  const beAMultipleOf = defineMatcher('beAMultipleOf', (factor) => ({ match: (actual) => actual % factor === 0 }))
  const beSlowlyOdd = defineMatcher('beSlowlyOdd', () => ({ match: async (actual) => actual % 2 === 1 }))
  expect.extend(asHandlers({ beAMultipleOf, beSlowlyOdd }))

  it('gives each matcher a handler', async () => {
    expect(9).toBeAMultipleOf(3)
    expect(9).not.toBeAMultipleOf(4)
    expect([9]).toEqual([expect.toBeAMultipleOf(3)])
    await expect(1).toBeSlowlyOdd()
    expect(failureOf(() => expect(9).toBeAMultipleOf(4))).toBe(
      'expect(received).toBeAMultipleOf(…)\n\nexpected 9 to be a multiple of 4',
    )
    expect(await failureOf(() => expect(1).not.toBeSlowlyOdd())).toBe(
      'expect(received).not.toBeSlowlyOdd()\n\nexpected 1 not to be slowly odd',
    )
  })

  it('refuses anything but factories', () => {
    const advice = 'asHandlers needs an object of functions that make matchers. Write asHandlers({ beAMultipleOf }).'
    refuses(() => asHandlers({ beOdd: beOdd() }), advice)
    refuses(() => asHandlers(beOdd), advice)
  })
})

describe('a plain-object matcher', () => {
  class BeLonger {
    constructor(length) {
      this.length = length
    }
    matches(actual) {
      this.actual = actual
      return actual.length > this.length
    }
    failureMessage() {
      return `${this.actual} is too short`
    }
  }
  const beEven = { matches: (n) => n % 2 === 0, failureMessage: 'it is odd' }

  it('works at the top, under not() and joined', () => {
    matches(2, beEven)
    differs(1, beEven)
    fails(1, beEven, 'it is odd')
    matches(1, not(beEven))
    matches(2, beOdd().or(beEven))
    failsNegated(2, beEven, 'expected 2 not to satisfy a custom matcher')
  })

  it('gives the right message for each item, though it remembers only its last', () => {
    fails(['a', 'b', 'long'], all(new BeLonger(2)), [
      'Expected every item to satisfy a custom matcher; 2 of 3 items failed.',
      '',
      '  [0]   a is too short',
      '  [1]   b is too short',
    ])
  })

  it('has its optional members used', async () => {
    const never = { ...beEven, doesNotMatch: () => false, description: () => 'be even' }
    failsNegated(1, never, 'expected 1 not to be even')
    failsNegated(1, { ...never, failureMessageWhenNegated: (n) => `${n}, really` }, '1, really')
    expect(1).not.to({ ...beEven, matches: () => true, doesNotMatch: () => true })
    await fails(1, { ...beEven, matches: async () => false }, 'it is odd')
    let runs = 0
    const run = { supportsBlockExpectations: () => true, matches: (block) => block() === 0, failureMessage: 'no' }
    expect(() => runs++).to(
      change(() => runs)
        .by(1)
        .and(run),
    )
  })

  it('must answer with a boolean', () => {
    refuses(
      () => expect(1).to({ ...beEven, matches: () => 1 }),
      'matches() must return true or false, but gave number.',
    )
    refuses(
      () => expect(1).not.to({ ...beEven, doesNotMatch() {} }),
      'doesNotMatch() must return true or false, but gave undefined.',
    )
  })

  it('is an ordinary value without both of its members', () => {
    const { matches } = beEven
    expect([{ matches }]).to(match([{ matches }]))
    expect([2]).not.to(match([{ matches }]))
    expect([2]).not.to(match([{ matches: true, failureMessage: '' }]))
  })
})
