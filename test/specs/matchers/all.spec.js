import { aStringStartingWith, all, beOdd, bePositive, eq, include, not, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { fails, matches, refuses } from '../support/checks.js'
import { endless, oneShot, upTo } from '../support/iterators.js'

describe('all', () => {
  it('matches when every item of any collection does', () => {
    matches([1, 3], all(beOdd()))
    matches([], all(beOdd()))
    matches(new Set(['ab', 'ac']), all(/^a/))
    matches(new Map([['a', 1]]), all([String, Number]))
    matches(Uint8Array.of(7, 7), all(7))
    expect(oneShot(1, 3)).to(all(beOdd()))
  })

  it('names each item that does not', () => {
    fails([1, 2, 3, 4], all(beOdd()), [
      'Expected every item to be odd; 2 of 4 items failed.',
      '',
      '  [1]   expected to be odd, received 2',
      '  [3]   expected to be odd, received 4',
    ])
    fails([2], all(1), ['Expected every item to match 1; 1 of 1 item failed.', '', '  [0]   expected 1, received 2'])
    fails([{ id: 1 }, { id: '2' }], all({ id: Number }), [
      'Expected every item to match { id: Number }; 1 of 2 items failed.',
      '',
      '  [1].id   expected an instance of Number, received "2"',
    ])
    fails(['b'], all(aStringStartingWith('a')), [
      'Expected every item to be a string starting with "a"; 1 of 1 item failed.',
      '',
      '  [0]   expected a string starting with "a", received "b"',
    ])
    fails([[1], [1, 2]], all(all(beOdd())), [
      'Expected every item to all be odd; 1 of 2 items failed.',
      '',
      '  [1][1]   expected to be odd, received 2',
    ])
  })

  it('counts a hole, and an item of the wrong kind, as no match', () => {
    fails([1, , 3], all(beOdd()), [
      'Expected every item to be odd; 1 of 3 items failed.',
      '',
      '  [1]   expected to be odd, received undefined: it is not a whole number',
    ])
    fails([null], all(not(include(1))), [
      'Expected every item to not include 1; 1 of 1 item failed.',
      '',
      '  [0]   expected not to include 1, received null: it is not a collection, a string or an object that can be read',
    ])
  })

  it('shows a few of many items that fail alike', () => {
    fails(upTo(12), all(-1), [
      'Expected every item to match -1; 12 of 12 items failed.',
      '',
      '  [0]   expected -1, received 0',
      '  [1]   expected -1, received 1',
      '  [2]   expected -1, received 2',
      '  [3]   expected -1, received 3',
      '  [4]   expected -1, received 4',
      '        and the like at [5]–[11] (12 in all)',
    ])
  })

  it('pulls ten items of an iterator from its first failure on', () => {
    const numbers = endless()
    fails(numbers, all(not(eq(2))), [
      'Expected every item to not equal 2; 1 of the first 12 items failed.',
      '',
      '  [2]   expected not to equal 2, received 2',
    ])
    expect(numbers.pulled).toBe(12)
    fails(oneShot(...upTo(9)), all(bePositive()), [
      'Expected every item to be positive; 1 of 9 items failed.',
      '',
      '  [0]   expected to be positive, received 0',
    ])
    fails(oneShot(...upTo(30)), all(beOdd()), [
      'Expected every item to be odd; 5 of the first 10 items failed.',
      '',
      '  [0]   expected to be odd, received 0',
      '  [2]   expected to be odd, received 2',
      '  [4]   expected to be odd, received 4',
      '  [6]   expected to be odd, received 6',
      '  [8]   expected to be odd, received 8',
    ])
  })

  it('refuses an array too long to walk', () => {
    refuses(
      () => expect(new Array(50_000_001)).to(all(1)),
      'This value is over the limit of 50,000,000 items in one array. Check a slice of it.',
    )
  })

  it('waits for an async matcher on every item', async () => {
    const small = satisfy('be small', async (n) => n < 3)
    await expect([1, 2]).to(all(small))
    await fails([3, 1, 4], all(small), [
      'Expected every item to be small; 2 of 3 items failed.',
      '',
      '  [0]   expected to be small, received 3',
      '  [2]   expected to be small, received 4',
    ])
  })

  it('needs a collection', () => {
    fails('aa', all('a'), 'expected "aa" to all match "a", but it is not a collection')
    fails(new String('aa'), all('a'), 'expected String("aa") to all match "a", but it is not a collection')
    fails({}, all(1), 'expected {} to all match 1, but it is not a collection')
  })

  it('refuses negation, and anything but one pattern', () => {
    refuses(
      () => expect([1]).not.to(all(1)),
      'Negating all() is ambiguous. Write .not.to(include(x)) for "none", or .to(include(not(x))) for "not every one".',
    )
    refuses(() => all(), 'all was given too few arguments. Write all(pattern), joining several with .and() or .or().')
    refuses(
      () => all(1, 2),
      'all was given too many arguments. Write all(pattern), joining several with .and() or .or().',
    )
    refuses(
      () => all(1, 2, [3]),
      'all was given too many arguments. Write all(pattern), joining several with .and() or .or().',
    )
    refuses(
      () => all(beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
  })
})
