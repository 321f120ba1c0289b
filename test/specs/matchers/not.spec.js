import { aNilValue, all, beOdd, beWithin, include, match, not } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'

describe('not', () => {
  it('asks what .not.to asks', () => {
    matches(2, not(beOdd()))
    differs(1, not(beOdd()))
    matches(1, not(not(beOdd())))
    failsBothWays([1], not(include(1, 2)), ['expected [1] not to include 1 or 2', '', '  [0]   is 1'])
    failsBothWays(null, not(include(1)), [
      'expected null not to include 1, but it is not a collection, a string or an object that can be read',
      'The question does not apply to it, so it fails whether negated or not.',
    ])
  })

  it("takes the runner's matchers and plain objects", () => {
    matches('a', not(expect.any(Number)))
    differs(1, not({ matches: (n) => n === 1, failureMessage: 'not one' }))
  })

  it('words its failures as the negation that it is', () => {
    fails(1, not(beOdd()), 'expected 1 not to be odd')
    failsNegated(2, not(beOdd()), 'expected 2 to be odd')
    fails({ a: null }, match({ a: not(aNilValue()) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .a   expected not to be a nil value, received null',
    ])
    reads(not(beOdd()), 'not be odd')
    reads(not(aNilValue()), 'not be a nil value')
  })

  it('refuses what is not a matcher, or cannot be negated', () => {
    refuses(
      () => not(1),
      'not() needs a matcher, but got 1. To compare with a value, write eq(value) or match(pattern).',
    )
    refuses(
      () => not(() => true),
      'not() needs a matcher, but got [Function anonymous]. Call it if it makes a matcher or is a chain method; for a predicate, write satisfy(predicate).',
    )
    refuses(
      () => not(beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
    refuses(
      () => not(include),
      'include was passed without being called. Write include(), with its arguments if it takes any.',
    )
    refuses(() => not(beWithin(1)), 'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).')
    refuses(
      () => not(all(1)),
      'Negating all() is ambiguous. Write .not.to(include(x)) for "none", or .to(include(not(x))) for "not every one".',
    )
  })
})
