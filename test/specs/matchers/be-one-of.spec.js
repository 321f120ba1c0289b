import { all, beOdd, beOneOf, include, raiseError, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

describe('beOneOf', () => {
  it('takes any patterns', () => {
    const matcher = beOneOf('paid', /^refund/, beOdd(), Date, { id: Number }, null)
    for (const value of ['paid', 'refunded', 3, new Date(), { id: 1 }, null]) matches(value, matcher)
    for (const value of ['pai', 2, { id: 1, more: 2 }, undefined]) differs(value, matcher)
  })

  it('nests, and is tried on the message of an error', () => {
    matches(['a', 'b'], all(beOneOf('a', 'b')))
    differs(['c'], include(beOneOf('a', 'b')))
    matches(() => JSON.parse('{'), raiseError(beOneOf(RangeError, /JSON/)))
  })

  it('asks no pattern after one that matches', async () => {
    const broken = satisfy(() => JSON.parse('{'))
    await expect(1).to(
      beOneOf(
        2,
        satisfy(async () => true),
        broken,
      ),
    )
  })

  it('lists the patterns', () => {
    fails('lost', beOneOf('paid', 'pending', /^refund/), 'expected "lost" to be one of "paid", "pending", or /^refund/')
    failsNegated('refunded', beOneOf('paid', /^refund/), [
      'expected "refunded" not to be one of "paid" or /^refund/, but it matches /^refund/',
    ])
  })

  it('shows how the nearest record differs', () => {
    fails({ kind: 'b', n: 2 }, beOneOf({ kind: 'a', n: 5 }, { kind: 'b', n: 1 }), [
      'expected { kind: "b", n: 2 } to be one of { kind: "a", n: 5 } or { kind: "b", n: 1 },',
      'but it differs from the nearest, pattern 2:',
      '',
      '  .n   expected 1, received 2',
    ])
  })

  it('takes one list for one pattern, which only a list can match', () => {
    matches([1, 2], beOneOf([1, 2]))
    failsBothWays(1, beOneOf([1, 2]), [
      'expected 1 to be one of [1, 2], but it is not a list, and the only pattern is one',
      '',
      'Hint: beOneOf takes the patterns themselves. Write beOneOf(...list).',
    ])
  })

  it('needs a pattern', () => {
    refuses(() => beOneOf(), 'beOneOf was given too few arguments. Write beOneOf(one, another).')
  })
})
