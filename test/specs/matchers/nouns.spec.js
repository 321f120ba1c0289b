import {
  aCollectionIncluding,
  aHashIncluding,
  aKindOf,
  aNilValue,
  aStringMatching,
  aStringStartingWith,
  aValueBetween,
  aValueWithin,
  anObjectRespondingTo,
  anObjectSatisfying,
  match,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, reads, refuses } from '../support/checks.js'

describe('a noun alias', () => {
  it('reads as a noun, at the top and in a pattern', () => {
    fails('b', aStringStartingWith('a'), 'expected "b" to be a string starting with "a"')
    failsNegated('a', aStringStartingWith('a'), 'expected "a" not to be a string starting with "a"')
    fails({ name: 'b' }, match({ name: aStringStartingWith('a') }), [
      'expected the value to match the pattern, but:',
      '',
      '  .name   expected a string starting with "a", received "b"',
    ])
    fails({}, match({ name: aNilValue() }), [
      'expected the value to match the pattern, but:',
      '',
      '  .name   is missing; expected (a nil value)',
    ])
  })

  it('keeps its name through chain methods', () => {
    reads(aCollectionIncluding(1).atLeast(1).atMost(3).times(), 'a collection including 1 between 1 and 3 times')
    reads(aValueWithin(5).percentOf(100), 'a value within 5% of 100')
    reads(aValueBetween(1, 3).exclusive(), 'a value between 1 and 3 (exclusive)')
    reads(aStringMatching(/(a)/).withCaptures('a'), 'a string matching /(a)/ with captures "a"')
    reads(anObjectRespondingTo('get').withArguments(1), 'an object responding to "get" with 1 argument')
    reads(
      anObjectSatisfying('is stored', () => true),
      'an object satisfying is stored',
    )
    differs([1], aCollectionIncluding(1).twice())
  })

  it('is refused as its matcher is', () => {
    refuses(
      () => expect(1).to(aValueWithin(1)),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
    refuses(() => aHashIncluding(), 'include was given too few arguments. Write include(item).')
    refuses(() => match([aKindOf]), 'aKindOf was passed without being called. Write aKindOf(…).')
    refuses(
      () => match([aNilValue]),
      'aNilValue was passed without being called. Write aNilValue(), with its arguments if it takes any.',
    )
  })
})
