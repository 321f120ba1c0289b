import {
  aNilValue,
  aValueLessThan,
  all,
  beEven,
  beLessThan,
  beNegative,
  beNil,
  beOdd,
  bePositive,
  beTruthy,
  beWithin,
  containExactly,
  defineMatcher,
  eq,
  eventually,
  have,
  include,
  match,
  not,
  raiseError,
  satisfy,
  startWith,
} from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { fails, matches, reads, refuses } from '../support/checks.js'
import { oneShot } from '../support/iterators.js'
import { failureOf, verdictOf } from '../support/outcomes.js'

describe('.and and .or', () => {
  it.each([
    [true, true, 'pass', 'pass'],
    [true, false, 'fail', 'pass'],
    [false, true, 'fail', 'pass'],
    [false, false, 'fail', 'fail'],
  ])('join %s and %s', async (left, right, both, either) => {
    const now = (answer) => satisfy(() => answer)
    const later = (answer) => satisfy(async () => answer)
    for (const [first, second] of [
      [now, now],
      [now, later],
      [later, now],
      [later, later],
    ]) {
      expect(await verdictOf(() => expect(0).to(first(left).and(second(right))))).toBe(both)
      expect(await verdictOf(() => expect(0).to(first(left).or(second(right))))).toBe(either)
    }
  })

  it('group from the left, with no precedence', () => {
    reads(eq(1).or(eq(2)).and(eq(3)), '(equal 1 or equal 2) and equal 3')
    reads(eq(1).or(eq(2).and(eq(3))), 'equal 1 or (equal 2 and equal 3)')
    reads(
      eq(1)
        .and(eq(2))
        .and(eq(3).and(eq(4))),
      'equal 1 and equal 2 and equal 3 and equal 4',
    )
    matches(1, eq(1).or(eq(2).and(eq(3))))
    fails(1, eq(1).or(eq(2)).and(eq(3)), [
      'expected 1 to (equal 1 or equal 2) and equal 3',
      '',
      '  ✓ (equal 1 or equal 2)',
      '  ✗ and equal 3',
    ])
  })

  it('read as a noun only when every part is one', () => {
    reads(aNilValue().or(aValueLessThan(1)), 'a nil value or a value less than 1')
    reads(aNilValue().or(beOdd()), 'be a nil value or be odd')
  })

  it('keep a named compound as one clause', () => {
    const beSmallOdd = defineMatcher('beSmallOdd', () => beOdd().and(beLessThan(5)))
    reads(beSmallOdd().and(bePositive()), 'be small odd and be positive')
  })

  it('show which clauses held', () => {
    fails(4, beOdd().and(bePositive()).and(beWithin(1).of(9)), [
      'expected 4 to be odd and be positive and be within 1 of 9',
      '',
      '  ✗ be odd',
      '  ✓ and be positive',
      '  ✗ and be within 1 of 9, but it is 5 away',
    ])
    fails('a', beNil().or(beOdd()), [
      'expected "a" to be nil or be odd',
      '',
      '  ✗ be nil',
      '  ✗ or be odd, but it is not a whole number',
    ])
    fails({ n: 4 }, match({ n: beEven().and(beNegative()) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .n   received 4',
      '       ✓ be even',
      '       ✗ and be negative',
    ])
  })

  it('do not ask what a match has settled', () => {
    const check = mock.fn()
    expect(1).to(beOdd().or(satisfy(check)))
    expect(check).not.toHaveBeenCalled()
  })

  it('let an earlier clause guard a later one', () => {
    fails(null, not(beNil()).and(satisfy('have a name', (user) => user.name)), [
      'expected null to (not be nil) and have a name',
      '',
      '  ✗ not be nil',
      '  - and have a name (not checked)',
    ])
    fails(2, beOdd().and(satisfy('be stored', () => Promise.reject(new Error('unheard')))), [
      'expected 2 to be odd and be stored',
      '',
      '  ✗ be odd',
      '  - and be stored (not checked)',
    ])
  })

  it('do not start a matcher that waits merely for the message', () => {
    const read = mock.fn()
    for (const waiting of [
      eventually(beOdd()),
      not(eventually(beOdd())),
      match(eventually(beOdd())),
      beNil().or(eventually(beOdd())),
    ]) {
      expect(failureOf(() => expect(read).to(beNil().and(waiting)))).toContain('(not checked)')
    }
    expect(read).not.toHaveBeenCalled()
  })

  it('show every clause a one-shot iterator from its start', async () => {
    const sameItems = include(3)
      .and(startWith(1))
      .and(containExactly(3, 2, 1))
      .and(have(3).items())
    expect(oneShot(1, 2, 3)).to(sameItems)
    expect([oneShot(1, 2, 3)]).toEqual([sameItems])
    await expect(oneShot(1, 2, 3)).to(all(satisfy(async () => true)).and(sameItems))
    fails(oneShot(1, 2), include(2).and(all(beEven())), [
      'expected [Generator] to include 2 and all be even',
      '',
      '  ✓ include 2',
      '  ✗ and all be even',
      '      Expected every item to be even; 1 of 2 items failed.',
      '      [0]   expected to be even, received 1',
    ])
  })

  it('do not replay an iterator for the next expectation', () => {
    const numbers = oneShot(1, 2)
    expect(numbers).to(include(1))
    expect(numbers).to(containExactly(2))
  })

  it('count an iterator that rewinds itself once', () => {
    const cursor = {
      [Symbol.iterator]() {
        return Object.assign(this, { at: 0 })
      },
      next() {
        return { done: this.at === 3, value: ++this.at }
      },
    }
    matches(cursor, include(1).and(have(3).items()))
  })

  it("take the runner's matchers and plain objects", () => {
    matches(1, beOdd().and(expect.any(Number)))
    matches(2, beOdd().or({ matches: () => true, failureMessage: 'never' }))
  })

  it('refuse negation, values, and a mix of block and value matchers', () => {
    refuses(
      () => expect(1).not.to(beOdd().and(beOdd())),
      'Negating .and() is ambiguous. Write .to(not(a).or(not(b))) for "not both", or .to(not(a).and(not(b))) for "neither".',
    )
    refuses(
      () => expect(1).not.to(beOdd().or(beOdd())),
      'Negating .or() is ambiguous. Write .to(not(a).and(not(b))) for "neither".',
    )
    refuses(
      () => beOdd().and(1),
      '.and() needs a matcher, but got 1. To compare with a value, write eq(value) or match(pattern).',
    )
    refuses(
      () => beOdd().or(),
      '.or() needs a matcher, but got undefined. To compare with a value, write eq(value) or match(pattern).',
    )
    refuses(
      () => expect(() => {}).to(beTruthy().and(raiseError())),
      'raiseError runs its subject once as a block, and beTruthy does not. Write two expectations.',
    )
  })
})
