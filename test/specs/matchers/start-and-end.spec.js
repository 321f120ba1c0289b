import { beOdd, endWith, satisfy, startWith } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'
import { endless, oneShot } from '../support/iterators.js'
import { failureOf } from '../support/outcomes.js'

describe('startWith and endWith, of a string', () => {
  it('compare text', () => {
    matches('abc', startWith('ab'))
    matches('abc', endWith('bc'))
    matches('', startWith('').and(endWith('')))
    differs('abc', startWith('bc'))
    differs('abc', endWith('ab'))
    differs('a', startWith('ab'))
  })

  it('anchor a RegExp to that end, whatever its flags', () => {
    matches('abc', startWith(/A|x/gi))
    matches('abab', endWith(/x|ab/y))
    differs('abc', startWith(/x|b/))
    differs('abc', endWith(/b|x/))
    differs('a\nb', startWith(/^b/m))
    differs('a\nb', endWith(/a$/m))
  })

  it('quote the end in question only of a long string', () => {
    const long = `abc${'-'.repeat(95)}xyz`
    fails('abc', startWith('x'), 'expected "abc" to start with "x"')
    failsNegated('abc', endWith('c'), 'expected "abc" not to end with "c"')
    expect(failureOf(() => expect(long).to(startWith('no')))).toMatch(/,\sbut it starts with "ab"\n/)
    expect(failureOf(() => expect(long).to(endWith('no')))).toMatch(/,\sbut it ends with "yz"\n/)
    expect(failureOf(() => expect(long.slice(1)).to(endWith('no')))).toMatch(/to end with "no"$/)
    expect(failureOf(() => expect(long).not.to(endWith('z')))).toMatch(
      /not to end with "z"\n\n {2}received "abc-+xyz"$/,
    )
  })

  it('fail both ways on anything but one string or RegExp', () => {
    failsBothWays(
      '1a',
      startWith(1),
      'expected "1a" to start with 1, but a string can start only with one string or one RegExp',
    )
    failsBothWays('ab', startWith('a', 'b'), [
      'expected "ab" to start with "a" and "b", but a string can start only with one string or one RegExp',
      '',
      'Hint: For alternatives, write startWith(a).or(startWith(b)).',
    ])
    failsBothWays('ab', endWith(/b/, 'b'), [
      'expected "ab" to end with /b/ and "b", but a string can end only with one string or one RegExp',
      '',
      'Hint: For alternatives, write endWith(a).or(endWith(b)).',
    ])
  })
})

describe('startWith and endWith, of a collection', () => {
  it('take several arguments as a sequence', () => {
    matches([0, 1, 2], startWith(0, beOdd()))
    matches(new Set([0, 1, 2]), endWith(1, 2))
    matches([0, 1], startWith(0, 1).and(endWith(0, 1)))
    differs([0, 1, 2], startWith(1, 0))
    differs([[0], 1], startWith([0], 2))
    differs([], startWith(undefined))
    expect(oneShot(0, 1, 2)).to(endWith(2))
  })

  it('try one array as a sequence, then as an item', () => {
    matches([0, 1, 2], startWith([0, 1]))
    matches([[0, 1], 2], startWith([0, 1]))
    matches([2, [0, 1]], endWith([0, 1]))
    matches([[]], startWith([]))
    differs([1], startWith([]))
  })

  it('show the items that differ, at their own indexes', () => {
    fails([0, 1, 2], startWith(0, 2), [
      'expected [0, 1, 2] to start with 0 and 2',
      '',
      '  [1]   expected 2, received 1',
    ])
    fails([0, 1, 2], endWith([0, 2]), ['expected [0, 1, 2] to end with [0, 2]', '', '  [1]   expected 0, received 1'])
    fails([[0, 1], [2]], startWith([0, 2]), [
      'expected [[0, 1], [2]] to start with [0, 2]',
      '',
      '  [0][1]   expected 2, received 1',
    ])
    fails([[0, 1], [2]], startWith([[0, 1], [3]]), [
      'expected [[0, 1], [2]] to start with [[0, 1], [3]]',
      '',
      '  [1][0]   expected 3, received 2',
    ])
    fails([0], endWith(0, 1), 'expected [0] to end with 0 and 1, but it has only 1 item')
    fails([], startWith(0), 'expected [] to start with 0, but it has no items')
    failsNegated([0, 1], startWith(0), 'expected [0, 1] not to start with 0')
  })

  it('pull no more of an iterator than they need', () => {
    const numbers = endless()
    expect(numbers).to(startWith(0, 1))
    expect(numbers.pulled).toBe(2)
  })

  it('wait for async matchers', async () => {
    const two = satisfy('be two', async (n) => n === 2)
    await expect([1, [2]]).to(endWith([two]))
    await fails([1, 2], startWith(two), [
      'expected [1, 2] to start with (be two)',
      '',
      '  [0]   expected to be two, received 1',
    ])
  })

  it('need a string or a collection, and something to look for', () => {
    failsBothWays(12, startWith(1), 'expected 12 to start with 1, but it is not a string or a collection')
    failsBothWays(
      { 0: 1, length: 1 },
      endWith(1),
      'expected { "0": 1, length: 1 } to end with 1, but it is not a string or a collection',
    )
    refuses(() => startWith(), 'startWith was given too few arguments. Write startWith(first, second).')
    refuses(
      () => endWith(beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
  })
})
