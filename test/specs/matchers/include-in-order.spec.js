import fc from 'fast-check'
import { beEven, beOdd, includeInOrder, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses, verdictsOf } from '../support/checks.js'
import { endless } from '../support/iterators.js'

describe('includeInOrder', () => {
  it('finds one item for each pattern, with gaps', () => {
    matches(['begin', 'read', 'write a', 'commit'], includeInOrder('begin', /^write/, 'commit'))
    matches(new Set([1, 2, 3]), includeInOrder(beOdd(), beOdd()))
    differs([1, 2], includeInOrder(beOdd(), 1))
    differs([], includeInOrder(1))
  })

  it('says how far it got, and what came too early', () => {
    fails(['begin', 'commit', 'write a'], includeInOrder('begin', /^write/, 'commit'), [
      'expected ["begin", "commit", "write a"] to include in order "begin", /^write/, and "commit",',
      'but only 2 of 3 came in order: there is no "commit" after [2]',
      '',
      '  [0]   is "begin"',
      '  [2]   is "write a"',
      '  [1]   is "commit", too early',
    ])
    fails([1, 2], includeInOrder(3, 1), 'expected [1, 2] to include in order 3 and 1, but the first, 3, is not there')
  })

  it('shows the nearest miss', () => {
    fails([1, { id: 2, ok: false }], includeInOrder(1, { id: 2, ok: true }), [
      'expected [1, { id: 2, ok: false }] to include in order 1 and { id: 2, ok: true },',
      'but only 1 of 2 came in order: there is no { id: 2, ok: true } after [0]',
      '',
      '  [0]      is 1',
      '  [1].ok   expected true, received false     in { id: 2, … }',
    ])
  })

  it('shows the subsequence that should not be there', () => {
    failsNegated([1, 2, 3], includeInOrder(1, 3), [
      'expected [1, 2, 3] not to include in order 1 and 3',
      '',
      '  [0]   is 1',
      '  [2]   is 3',
    ])
  })

  it('finds substrings that do not overlap', () => {
    matches('begin write commit', includeInOrder('begin', /w\w+/g, 'commit'))
    differs('aba', includeInOrder('ab', 'ba'))
    differs('ab', includeInOrder('a', /^b/))
    fails('b a', includeInOrder('a', 'b'), [
      'expected "b a" to include in order "a" and "b", but only 1 of 2 came in order: there is no "b" after that',
      '',
      '  "a" is at index 2',
      '  "b" is too early, at index 0',
    ])
  })

  it('pulls an iterator only to its last match, and waits for async patterns', async () => {
    const numbers = endless()
    expect(numbers).to(includeInOrder(3, beEven()))
    expect(numbers.pulled).toBe(5)
    await expect([1, 2, 3]).to(
      includeInOrder(
        satisfy(async (n) => n === 2),
        3,
      ),
    )
  })

  it('fails both ways where nothing could be found, or there is no telling', () => {
    failsBothWays(5, includeInOrder(5), 'expected 5 to include in order 5, but it is not a string or a collection')
    failsBothWays(
      '12',
      includeInOrder(1),
      'expected "12" to include in order 1, but a string can include only a string or a RegExp',
    )
    expect(verdictsOf(new Uint8Array([97]), includeInOrder('a'))).toEqual(['fail', 'fail'])
    expect(verdictsOf([Promise.resolve(1)], includeInOrder(1))).toEqual(['fail', 'fail'])
    expect(verdictsOf([1, new WeakMap()], includeInOrder(1, new WeakMap()))).toEqual(['fail', 'fail'])
  })

  it('says so when it is given one list of patterns', () => {
    matches([[1, 2]], includeInOrder([1, 2]))
    failsBothWays([1, 2], includeInOrder([1, 2]), [
      'expected [1, 2] to include in order [1, 2], but nothing of that kind can be in it',
      '',
      'Hint: It was given one list. Write includeInOrder(...list).',
    ])
  })

  it('refuses no patterns', () => {
    refuses(() => includeInOrder(), 'includeInOrder was given too few arguments. Write includeInOrder(first, second).')
  })

  it('agrees with a regular expression', () => {
    const letters = (minLength, maxLength) => fc.array(fc.constantFrom('a', 'b', 'c'), { minLength, maxLength })
    const agree = (items, patterns) => {
      const check = new RegExp(patterns.join('.*')).test(items.join('')) ? matches : differs
      for (const subject of [items, items.join('')]) check(subject, includeInOrder(...patterns))
    }
    fc.assert(fc.property(letters(0, 8), letters(1, 4), agree), { seed: 14, numRuns: 100 })
  })
})
