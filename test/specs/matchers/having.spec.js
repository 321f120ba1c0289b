import { all, beOdd, beWithin, endWith, having, include, match, not, raiseError } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

const count = (cart) => cart.count

describe('having', () => {
  it('matches what the function reads against any pattern', () => {
    matches({ count: 3 }, having(count, beOdd()))
    matches({ count: 3 }, having(count, Number))
    matches({}, having(count, undefined))
    differs({ count: 'abc' }, having(count, 'b'))
  })

  it('makes the source of the function a step of the path', () => {
    fails(
      [{ email: 'a@b.ORG' }, { email: 'a@b.com' }],
      all(having((user) => user.email.toLowerCase(), endWith('.org'))),
      [
        'Expected every item to have (user) => user.email.toLowerCase() end with ".org"; 1 of 2 items failed.',
        '',
        '  [1] (user) => user.email.toLowerCase()   expected to end with ".org", received "a@b.com"',
      ],
    )
  })

  it('makes a description that step', () => {
    reads(having('its count', count, beOdd()), 'have its count be odd')
    fails({ cart: { count: 2 } }, match({ cart: having('its count', count, beOdd()) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .cart its count   expected to be odd, received 2',
    ])
  })

  it("asks the pattern's own negation", () => {
    failsNegated({ count: [1] }, having('its count', count, include(1, 2)), [
      'expected { count: [1] } not to have its count include 1 and 2',
      '',
      '  its count[0]   is 1',
    ])
    expect(refusalOf(() => not(having(count, all(1))))).toContain('Negating all() is ambiguous.')
    failsBothWays({ count: 'a' }, having('its count', count, beOdd()), [
      'expected { count: "a" } to have its count be odd',
      '',
      '  its count   expected to be odd, received "a": it is not a whole number',
    ])
  })

  it('waits for an async function', async () => {
    const later = async (cart) => cart.count
    await expect({ count: 3 }).to(having(later, 3))
    await fails({ count: 2 }, having('its count', later, 3), [
      'expected { count: 2 } to have its count match 3',
      '',
      '  its count   expected 3, received 2',
    ])
  })

  it('fails both ways on a promise that was not awaited', () => {
    for (const matcher of [having(count, undefined), not(having(count, 1))]) {
      expect(failureOf(() => expect(Promise.resolve({ count: 1 })).to(matcher))).toContain('The subject is a promise.')
    }
  })

  it('throws on what the function throws', () => {
    expect(() => expect(null).not.to(having(count, 1))).toThrow(TypeError)
  })

  it('reads an error once, and never its message', () => {
    const read = mock.fn((error) => error.length)
    const block = () => JSON.parse('{')
    expect(() => expect(block).to(raiseError(having('length', read, not(beWithin(1).of(0)))))).toThrow('length')
    expect(read).toHaveBeenCalledTimes(1)
  })

  it('refuses misuse', () => {
    const usage = 'Write having((value) => value.name, pattern).'
    refuses(() => having('name', 'Ann'), `having needs a function that reads a value. ${usage}`)
    refuses(() => having(count), `having was given too few arguments. ${usage}`)
    refuses(() => having(count, 1, 2), `having was given too many arguments. ${usage}`)
    const forgetful = (cart) => {
      cart.toString()
    }
    refuses(() => expect({}).not.to(having(forgetful, 1)), `The function has no return. ${usage}`)
    refuses(
      () => expect({}).not.to(having(() => beOdd(), 1)),
      `The callback returned a matcher, which checks nothing by itself. ${usage}`,
    )
  })
})
