import { anything, haveAttributes, include, match, not } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches, reads, refuses } from '../support/checks.js'

describe('anything', () => {
  it('matches any value, at any depth and inside toEqual', () => {
    for (const value of [null, undefined, 0, '', {}, () => {}]) {
      matches(value, anything())
      matches({ value }, match({ value: anything() }))
      if (value !== undefined) expect([value]).toEqual([anything()])
    }
    reads(anything(), 'anything')
  })

  it('is not satisfied by an absent key or item', () => {
    fails({}, match({ a: anything() }), [
      'expected the value to match the pattern, but:',
      '',
      '  .a   is missing; expected (anything)',
    ])
    differs({}, include({ a: anything() }))
    differs([], include(anything()))
    differs([], match([anything()]))
    expect(() => expect({}).to(haveAttributes({ a: anything() }))).toThrow('is missing')
  })

  it('refuses to be negated, to be given arguments, or to go uncalled', () => {
    const advice = 'Negating anything() could never pass. Write beNil() for no value, or not(haveKey(key)) for no key.'
    refuses(() => expect(1).not.to(anything()), advice)
    refuses(() => not(anything()), advice)
    refuses(() => anything(Number), 'anything was given too many arguments. Write anything().')
    refuses(
      () => match([anything]),
      'anything was passed without being called. Write anything(), with its arguments if it takes any.',
    )
  })
})
