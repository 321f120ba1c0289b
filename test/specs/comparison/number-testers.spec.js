import { change, containExactly, eq, match, readAs } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches } from '../support/checks.js'
import { withTester } from '../support/inner-test.js'
import { failureOf, verdictOf } from '../support/outcomes.js'

const near = (one, other) =>
  typeof one === 'number' && typeof other === 'number' ? Math.abs(one - other) <= 1 : undefined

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
    withTester(near, () => {
      expect(verdictOf(() => expect(longer).to(eq(shorter)))).toBe(without)
      expect(verdictOf(() => expect({ it: longer }).to(match({ it: shorter })))).toBe(without)
      expect(verdictOf(() => expect([longer]).to(containExactly(shorter)))).toBe(without)
      expect(verdictOnChange(shorter, longer)).toBe('pass')
    })
  })

  it('has a say on a field that is named length', () => {
    withTester(near, () => {
      matches({ length: 1 }, eq({ length: 2 }))
      expect(verdictOnChange({ length: 1 }, { length: 2 })).toBe('fail')
    })
  })

  it('leaves a taught value its name, and a Map its keys, in a message', () => {
    class Money {
      constructor(cents) {
        this.cents = cents
      }
    }
    readAs(Money, (money) => money.cents)
    withTester(near, () => {
      matches(new Money(1), eq(new Money(2)))
      matches(new Map([[1, 'a']]), eq(new Map([[2, 'a']])))
      expect(failureOf(() => expect([new Money(1)]).to(eq([new Money(5)])))).toContain(
        'expected Money(5), received Money(1)',
      )
      expect(failureOf(() => expect(new Map([[1, 'a']])).to(eq(new Map([[5, 'a']]))))).toContain('.get(5)   is missing')
    })
  })

  it('does not hide a difference behind the many that it excuses', () => {
    const silence = new Float32Array(60_000)
    const noise = silence.map(() => 0.5)
    const click = noise.with(59_999, 9)
    withTester(near, () => {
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
