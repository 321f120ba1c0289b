import { all, defineMatcher, not } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { fails, failsNegated } from '../support/checks.js'
import { failureOf } from '../support/outcomes.js'

const beOne = (definition) => defineMatcher('beOne', () => ({ match: async (n) => n === 1, ...definition }))()

describe('a message that is a promise', () => {
  const worded = beOne({
    failureMessage: async (n) => `${n} is not one`,
    failureMessageWhenNegated: (n) => Promise.resolve(`${n} is one`),
  })

  it('is awaited when the match is async', async () => {
    await fails(2, worded, '2 is not one')
    await failsNegated(1, worded, '1 is one')
    await fails(1, not(worded), '1 is one')
    expect(await failureOf(() => expect([1, 2]).to(all(worded)))).toContain('[1]   2 is not one')
  })

  it('is awaited after matchWhenNegated and matchUnlessRaises', async () => {
    await failsNegated(
      2,
      beOne({ matchWhenNegated: async () => false, failureMessageWhenNegated: async () => 'no' }),
      'no',
    )
    const raising = { match: undefined, matchUnlessRaises: () => Promise.reject(new Error('two')) }
    expect(await failureOf(() => expect(2).to(beOne({ ...raising, failureMessage: async () => 'no' })))).toMatch(
      /^no$/m,
    )
  })

  it('is asked for once, and only by the question that fails', async () => {
    const asked = []
    const noting = (name) => async () => `call ${asked.push(name)}`
    const matcher = beOne({ failureMessage: noting('plain'), failureMessageWhenNegated: noting('negated') })
    await expect(1).to(matcher)
    await expect(2).not.to(matcher)
    await fails(2, matcher, 'call 1')
    expect(asked).toEqual(['plain'])
  })

  it('throws its error only where the message is needed', async () => {
    const error = new Error('no words')
    const matcher = beOne({ failureMessage: () => Promise.reject(error) })
    await expect(2).to(matcher.or(not(matcher)))
    expect(
      await expect(2)
        .to(matcher)
        .catch((thrown) => thrown),
    ).toBe(error)
  })

  it('gives way to the usual sentence when the match is synchronous', () => {
    const matcher = beOne({ match: (n) => n === 1, failureMessage: () => Promise.reject(new Error('unheard')) })
    const result = fails(2, matcher, [
      'expected 2 to be one',
      '',
      'Hint: failureMessage gave a promise, which is awaited only if the match is async. Write match: async (actual) => ….',
    ])
    expect(result).toBeUndefined()
  })
})
