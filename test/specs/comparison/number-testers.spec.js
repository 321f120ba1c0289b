import { change, containExactly, eq, match } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches } from '../support/checks.js'
import { withRunner } from '../support/inner-test.js'
import { verdictOf } from '../support/outcomes.js'

const near = (one, other) =>
  typeof one === 'number' && typeof other === 'number' ? Math.abs(one - other) <= 1 : undefined
const withNear = (work) => withRunner(() => ({ testers: [near], askTesters: near }), work)

function verdictOnChange(before, after) {
  let value = before
  const replace = () => {
    value = after
  }
  return verdictOf(() => expect(replace).to(change(() => value)))
}

describe('a tester that holds near numbers equal', () => {
  it.each([
    ['bytes', (length) => new Uint8Array(length)],
    ['an ArrayBuffer', (length) => new ArrayBuffer(length)],
    ['an array with holes', (length) => Object.assign(new Array(length), { [length - 1]: undefined, 0: 'a' })],
  ])('has no say on the length of %s', (_, ofLength) => {
    const [shorter, longer] = [ofLength(2000), ofLength(2001)]
    // Some runners hold that trailing holes make no difference.
    const without = verdictOf(() => expect(longer).to(eq(shorter)))
    withNear(() => {
      expect(verdictOf(() => expect(longer).to(eq(shorter)))).toBe(without)
      expect(verdictOf(() => expect({ it: longer }).to(match({ it: shorter })))).toBe(without)
      expect(verdictOf(() => expect([longer]).to(containExactly(shorter)))).toBe(without)
      expect(verdictOnChange(shorter, longer)).toBe('pass')
    })
  })

  it('has a say on a field that is named length', () => {
    withNear(() => {
      matches({ length: 1 }, eq({ length: 2 }))
      expect(verdictOnChange({ length: 1 }, { length: 2 })).toBe('fail')
    })
  })

  it('does not hide a difference behind the many that it excuses', () => {
    const silence = new Float32Array(60_000)
    const noise = silence.map(() => 0.5)
    const click = noise.with(59_999, 9)
    withNear(() => {
      matches(noise, eq(silence))
      differs(click, eq(silence))
      fails(click, eq(silence), [
        'expected the value to equal the given value, but:',
        '',
        '  [59999]   expected 0, received 9',
      ])
      expect(verdictOnChange(silence, noise)).toBe('fail')
      expect(verdictOnChange(silence, click)).toBe('pass')
    })
  })
})
