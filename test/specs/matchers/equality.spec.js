import { be, beOdd, beWithin, eq, eql, equal, match, satisfy } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { differs, fails, failsNegated, matches, refuses } from '../support/checks.js'
import { needing } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

class Point {
  x = 1
}

describe('eq', () => {
  it('is toEqual', () => {
    matches({ a: [1], b: undefined }, eq({ a: [1] }))
    matches(new Point(), eq({ x: 1 }))
    matches(NaN, eq(NaN))
    matches(undefined, eq(undefined))
    differs(0, eq(-0))
    differs(1, eq('1'))
    differs(null, eq(undefined))
  })

  it('takes a RegExp or a class for a value, at any depth', () => {
    for (const wrap of [
      (it) => it,
      (it) => [it],
      (it) => ({ it }),
      (it) => new Set([it]),
      (it) => new Map([[1, it]]),
    ]) {
      differs(wrap('a'), eq(wrap(/a/)))
      differs(wrap(1), eq(wrap(Number)))
      matches(wrap(/a/), eq(wrap(/a/)))
      matches(wrap(1), eq(wrap(beOdd())))
    }
  })

  it('leads with the difference', () => {
    fails(1, eq(2), 'expected 2, received 1')
    fails({ a: { b: [1, 2] } }, eq({ a: { b: [1, 3] } }), [
      'expected { a: { b: [1, 2] } } to equal { a: { b: [1, 3] } }',
      '',
      '  .a.b[1]   expected 3, received 2',
    ])
    expect(failureOf(() => expect('a').to(eq(/a/)))).toContain('expected /a/, received "a"')
    expect(failureOf(() => expect(1).to(eq(Number)))).toContain('expected Number, received 1')
    failsNegated([1], eq([1]), 'expected [1] not to equal [1]')
  })

  needing('values for an editor')('offers editors the two values, unless a matcher is among them', () => {
    const valuesOf = (actual, expected) => {
      try {
        expect(actual).to(eq(expected))
      } catch (error) {
        const values = error.matcherResult ?? error
        return [values.actual, values.expected]
      }
    }
    expect(valuesOf({ a: 1 }, { a: 2 })).toEqual([{ a: 1 }, { a: 2 }])
    expect(valuesOf({ a: 1, b: 1 }, { a: 2, b: beOdd() })).toEqual([undefined, undefined])
  })

  it('takes one value, and can be given to map', () => {
    matches([1, 2], match([1, 2].map(eq)))
    refuses(() => eq(), 'eq was given too few arguments. Write eq(value).')
    refuses(() => eq(1, 2), 'eq was given too many arguments. Write eq(value).')
    refuses(
      () => eq([beOdd]),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
  })
})

describe('eql', () => {
  it('is toStrictEqual', () => {
    matches({ a: [new Point()] }, eql({ a: [new Point()] }))
    matches([1], eql([beOdd()]))
    differs({ a: undefined }, eql({}))
    differs([, 1], eql([undefined, 1]))
    differs(new Point(), eql({ x: 1 }))
  })

  it('says where the values differ, or that only strictness parts them', () => {
    fails({ a: 1 }, eql({ a: 2 }), [
      'expected { a: 1 } to strictly equal { a: 2 }',
      '',
      '  .a   expected 2, received 1',
    ])
    fails(1, eql(2), 'expected 2, received 1')
    failsNegated([1], eql([1]), 'expected [1] not to strictly equal [1]')
    expect(failureOf(() => expect(new Point()).to(eql({ x: 1 })))).toContain('  its class is Point, not Object')
    expect(failureOf(() => expect({ a: undefined }).to(eql({})))).toContain(
      '.a   is undefined; expected it to be absent',
    )
  })

  it('does not run a nested matcher again for the message', () => {
    const check = mock.fn(() => false)
    fails([1], eql([satisfy('be good', check)]), 'expected [1] to strictly equal [(be good)]')
    expect(check).toHaveBeenCalledTimes(1)
  })

  it('takes one value', () => {
    refuses(() => eql(), 'eql was given too few arguments. Write eql(value).')
    refuses(() => eql([beWithin(1)]), 'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).')
  })
})

describe('equal and be', () => {
  it.each([
    ['equal', equal],
    ['be', be],
  ])('%s is Object.is', (_, same) => {
    const [list, matcher] = [[], beOdd()]
    for (const value of [list, matcher, NaN, undefined, 2n ** 64n]) matches(value, same(value))
    differs([], same([]))
    differs(0, same(-0))
    differs(1, same(undefined))
    differs('a', same(/a/))
  })

  it('tell an equal object from a different one', () => {
    fails({ a: 1 }, be({ a: 1 }), [
      'expected { a: 1 } to be { a: 1 }, but it is a different object that is equal',
      '',
      'Hint: To compare contents, write eq(…).',
    ])
    fails({ a: 1 }, equal({ a: 2 }), ['expected { a: 1 } to be { a: 2 }', '', '  .a   expected 2, received 1'])
    fails(1, be(2), 'expected 2, received 1')
    fails(null, be({}), 'expected {}, received null')
    failsNegated(1, equal(1), 'expected 1 not to be 1')
  })

  it('is beTruthy as bare be()', () => {
    matches(1, be())
    fails(0, be(), 'expected 0 to be truthy')
  })

  it('refuse a matcher, and a wrong number of arguments', () => {
    refuses(() => expect(1).not.to(be(beOdd())), 'be() compares by identity and takes no matcher. Write .to(matcher).')
    refuses(
      () => expect(1).to(equal(expect.any(Number))),
      'equal() compares by identity and takes no matcher. Write .to(matcher).',
    )
    refuses(() => equal(), 'equal was given too few arguments. Write equal(value).')
    refuses(() => be(1, 2), 'be was given too many arguments. Write be(value).')
  })
})
