import { describe, expect, it } from '#runner'
import { beNil, change, eventually, include } from 'expect-rspec'
import { given, givenNow } from 'expect-rspec/examples'
import { refuses } from '../support/checks.js'

describe('a given that is not called', () => {
  const nothing = given(() => null)
  const list = givenNow(() => [])
  const advice = 'A given was passed without being called. Write user() for its value, not user.'

  it('is refused as a subject and as a pattern', () => {
    refuses(() => expect(nothing).not.to(beNil()), advice)
    refuses(() => expect([[]]).not.to(include(list)), advice)
  })

  it('serves where a function is wanted', async () => {
    expect(() => list().push(1)).to(change(list))
    await expect(nothing).to(eventually(beNil()))
  })
})
