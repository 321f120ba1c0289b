import { all, include, match, not } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

describe.each(['notTo', 'toNot'])('%s', (name) => {
  it("asks the matcher's own negation", async () => {
    expect([1])[name](include(2, 3))
    expect([1]).not[name](include(1))
    await expect(Promise.resolve([1])).resolves[name](include(2))
    expect(failureOf(() => expect([1])[name](include(1, 2), 'the ids'))).toBe(
      `expect(received).${name}(include(…))\n\nthe ids\n\nexpected [1] not to include 1 or 2\n\n  [0]   is 1`,
    )
    expect(refusalOf(() => expect([1])[name](all(2)))).toContain('Negating all() is ambiguous.')
  })
})

describe('an object with only matches', () => {
  const even = { matches: (n) => n % 2 === 0 }

  it('is a matcher when it is given straight to a handler', async () => {
    matches(2, even)
    differs(3, even)
    expect(3).shouldNot(even)
    await expect(2).to({ matches: async (n) => n === 2 })
    fails(3, even, 'expected 3 to satisfy a custom matcher')
    fails(3, { ...even, description: 'be even' }, 'expected 3 to be even')
  })

  it('must answer true or false', () => {
    expect(refusalOf(() => expect(3).not.to({ matches() {} }))).toBe(
      'matches() must return true or false, but gave undefined.',
    )
  })

  it('stays a value when it is nested', () => {
    differs([2], match([even]))
    matches([even], match([even]))
    expect(refusalOf(() => not(even))).toContain('not() needs a matcher')
  })

  it('is not an element', () => {
    const element = { nodeType: 1, isEqualNode: () => false, matches: () => false }
    expect(refusalOf(() => expect('div').not.to(element))).toContain('needs a matcher')
  })
})
