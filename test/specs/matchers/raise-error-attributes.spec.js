import { beGreaterThan, raiseError } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { matches, reads, refuses } from '../support/checks.js'
import { failureOf, verdictOf } from '../support/outcomes.js'

class Declined extends Error {
  code = 'insufficient_funds'

  get status() {
    return 402
  }
}

const pay = () => {
  throw new Declined('no money')
}

describe('raiseError with a class and attributes', () => {
  it('needs both', () => {
    matches(pay, raiseError(Declined, { code: /funds/, status: beGreaterThan(400), message: 'no money' }))
    for (const matcher of [
      raiseError(RangeError, { status: 402 }),
      raiseError(Declined, { status: 500 }),
      raiseError(Declined, { staus: undefined }),
    ])
      expect(verdictOf(() => expect(pay).to(matcher))).toBe('fail')
  })

  it('takes a message too', () => {
    const matcher = raiseError(Declined, { status: 402 }).withMessage(/money/)
    matches(pay, matcher)
    reads(matcher, 'raise Declined with attributes { status: 402 } and message /money/')
  })

  it('names the attribute that differs', () => {
    expect(failureOf(() => expect(pay).to(raiseError(Declined, { status: 500 })))).toMatch(
      /\.status +expected 500, received 402/,
    )
  })

  it('negated, throws another error on', () => {
    expect(() => {}).not.to(raiseError(Declined, { status: 500 }))
    expect(() => expect(pay).not.to(raiseError(Declined, { status: 500 }))).toThrow(Declined)
  })

  it('works in the direct form, and on a rejection', async () => {
    expect(pay).toRaiseError(Declined, { status: 402 })
    await expect(async () => pay()).to(raiseError(Declined, { status: 402 }))
  })

  it('refuses an object with no attribute', () => {
    refuses(
      () => raiseError(Declined, {}),
      "The message must be a string, a RegExp or a matcher, as in raiseError(TypeError, 'the whole message'). For attributes, write raiseError(TypeError, { code: 'E1' }).",
    )
  })
})
