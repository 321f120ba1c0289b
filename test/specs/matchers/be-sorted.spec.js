import { beSorted, match, readAs } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses, verdictsOf } from '../support/checks.js'
import { endless, upTo } from '../support/iterators.js'
import { failureOf } from '../support/outcomes.js'

describe('beSorted', () => {
  it('takes ties, one item and none as in order, either way', () => {
    for (const items of [[], [1], [2, 2n]])
      for (const sorted of [beSorted(), beSorted().descending()]) matches(items, sorted)
  })

  it('orders numbers, strings and dates', () => {
    for (const items of [
      [-Infinity, 2, 10n],
      ['10', '2', 'B', 'a'],
      [new Date(1), new Date(2)],
    ]) {
      matches(new Set(items), beSorted())
      differs(items, beSorted().descending())
      matches([...items].reverse(), beSorted().descending())
    }
  })

  it('names the pairs that are out of order', () => {
    fails({ ids: [1, 3, 2, 5, 4] }, match({ ids: beSorted() }), [
      'expected the value to match the pattern, but:',
      '',
      '  .ids[2]   2 is less than 3 at [1]',
      '  .ids[4]   4 is less than 5 at [3]',
    ])
    fails([{ n: 1 }, { n: 2 }], beSorted((row) => row.n).descending(), [
      'expected [{ n: 1 }, { n: 2 }] to be sorted in descending order by (row) => row.n',
      '',
      '  [1]   2 is greater than 1 at [0]',
    ])
    expect(failureOf(() => expect(upTo(100)).to(beSorted().descending()))).toContain('89 more')
    failsNegated([1, 2], beSorted(), 'expected [1, 2] not to be sorted')
  })

  it('fails both ways on keys with no order, wherever they are', () => {
    failsBothWays([2, 1, 'a'], beSorted(), [
      'expected [2, 1, "a"] to be sorted, but there is no telling:',
      '',
      '  [2]   "a" cannot be compared with 1 at [1]',
    ])
    failsBothWays(
      [{ n: 1 }],
      beSorted((row) => row.typo),
      [
        'expected [{ n: 1 }] to be sorted by (row) => row.typo, but there is no telling:',
        '',
        '  [0]   undefined has no order',
      ],
    )
    for (const items of [
      [1, NaN, 0],
      [new Date(NaN)],
      [null, null],
      [{}, {}],
      [false, true],
      [Promise.resolve(1)],
      'ab',
    ]) {
      expect(verdictsOf(items, beSorted())).toEqual(['fail', 'fail'])
    }
  })

  it('orders a class as readAs says', () => {
    class Rank {
      constructor(level) {
        this.level = level
      }
    }
    const ranks = [new Rank(1), new Rank(2)]
    expect(failureOf(() => expect(ranks).to(beSorted()))).toContain('give the class an order with readAs')
    readAs(Rank, (rank) => rank.level)
    matches(ranks, beSorted())
  })

  it('leaves an iterator at the first pair out of order, and waits for an async function', async () => {
    const numbers = endless()
    expect(numbers).not.to(beSorted((n) => n % 3))
    expect(numbers.pulled).toBe(4)
    await expect([2, 1]).to(beSorted(async (n) => -n))
  })

  it('refuses misuse', () => {
    const usage = 'Write beSorted((item) => item.name).'
    for (const by of ['name', undefined])
      refuses(() => beSorted(by), `beSorted needs a function that reads a value. ${usage}`)
    refuses(
      () => beSorted((one, other) => one - other),
      `The function is given one item, and does not compare two. ${usage}`,
    )
    refuses(() => beSorted().descending(false), '.descending was given too many arguments. Write .descending().')
  })
})

describe('beSorted().using', () => {
  it.each([
    ['only "before"', (a, b) => (a < b ? -1 : 0)],
    ['only "after"', (a, b) => (a > b ? 1 : 0)],
    ['"after" for a tie', (a, b) => (a < b ? -1 : 1)],
    ['"before" for a tie', (a, b) => (a > b ? 1 : -1)],
  ])('finds the order of a comparator that says %s', (_, comparator) => {
    matches([1, 1, 2], beSorted().using(comparator))
    differs([2, 1], beSorted().using(comparator))
    matches([2, 1, 1], beSorted().using(comparator).descending())
    differs([1, 2], beSorted().using(comparator).descending())
  })

  it('fails both ways on keys that a collator cannot tell apart', () => {
    const rows = [{ name: 'b' }, { name: 'a' }]
    const collate = new Intl.Collator().compare
    expect(failureOf(() => expect(rows).to(beSorted().using(collate)))).toContain('[0]   { name: "b" } has no order')
    expect(verdictsOf(rows, beSorted().using(collate))).toEqual(['fail', 'fail'])
    expect(verdictsOf(rows, beSorted((row) => row.nmae).using(collate))).toEqual(['fail', 'fail'])
    matches(
      rows,
      beSorted().using(() => 0),
    )
  })

  const { compare } = new Intl.Collator('en', { numeric: true })
  const byLength = (one, other) => one.length - other.length

  it('goes by the comparator, with a key or without, in either direction', () => {
    matches(['a2', 'A10', 'b1'], beSorted().using(compare))
    differs(['A10', 'a2'], beSorted().using(compare))
    matches([{ name: 'a2' }, { name: 'a10' }], beSorted((row) => row.name).using(compare))
    for (const sorted of [beSorted().using(byLength).descending(), beSorted().descending().using(byLength)]) {
      matches(['ccc', 'aa', 'bb'], sorted)
      differs(['a', 'bb'], sorted)
    }
  })

  it('names the pair that is out of order', () => {
    fails(['ccc', 'a'], beSorted().using(byLength), [
      'expected ["ccc", "a"] to be sorted using byLength',
      '',
      '  [1]   "a" belongs before "ccc" at [0]',
    ])
  })

  it('fails both ways where the comparator gives NaN', () => {
    expect(verdictsOf([{}, {}], beSorted().using(byLength))).toEqual(['fail', 'fail'])
  })

  it('refuses what is no comparator', () => {
    const notTwo =
      '.using() needs a function that compares two. Write .using((a, b) => a - b), or beSorted((item) => item.name) to read a key.'
    refuses(() => beSorted().using(new Intl.Collator()), notTwo)
    refuses(() => beSorted().using((row) => row.name), notTwo)
    refuses(
      () => expect([2, 1]).not.to(beSorted().using((a, b) => a > b)),
      'The comparator must give a number, but gave false. Write .using((a, b) => a - b).',
    )
  })
})
