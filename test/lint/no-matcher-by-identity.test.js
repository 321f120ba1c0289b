import { importing, testRule } from './support.js'

const main = importing('beOdd, include, range')

testRule('no-matcher-by-identity', {
  valid: [
    'expect(1).toEqual(beOdd())',
    'expect([1]).toContainEqual(beOdd())',
    'expect([1]).to(include(beOdd()))',
    "expect(beOdd().description).toBe('be odd')",
    'expect(beOdd().asymmetricMatch(1)).toBe(true)',
    'expect(text).toContain(beOdd().toString())',
    'expect(() => beOdd(1)).toThrow()',
    'expect(range(1, 2)).toBe(range(1, 2))',
    'expect(factory).toBe(beOdd)',
    'other(1).toBe(beOdd())',
    'expect().toBe()',
  ].map(main),
  invalid: Object.entries({
    'expect(1).toBe(beOdd())': 'toBe',
    'expect(1).not.toBe(beOdd())': 'toBe',
    'await expect(promise).resolves.not.toBe(beOdd())': 'toBe',
    'await expect.poll(read).toBe(beOdd())': 'toBe',
    'const odd = beOdd(); expect([1]).not.toContain(odd)': 'toContain',
    'expect(beOdd()).toEqual(1)': 'subject',
    'expect.soft(include(1).twice()).toBeTruthy()': 'subject',
  }).map(([code, messageId]) => ({ code: main(code), errors: [{ messageId }] })),
})
