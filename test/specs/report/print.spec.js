import { describe, expect, it } from '#runner'
import {
  all,
  aHashIncluding,
  beA,
  beGreaterThan,
  defineMatcher,
  eq,
  haveAttributes,
  include,
  match,
  matchArray,
  range,
  satisfy,
} from 'expect-rspec'
import { fails } from '../support/checks.js'
import { has } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

const count = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index))
const named = (name, type = class {}) => Object.defineProperty(type, 'name', { value: name })

describe('a value', () => {
  const cycle = { id: 1 }
  cycle.self = cycle

  it.each([
    [-0, '-0'],
    [12n, '12n'],
    ['say "hi"\n', '"say \\"hi\\"\\n"'],
    ['a\u200bb\u00a0', '"a\\u{200b}b\\u{a0}"'],
    [[1, , undefined], '[1, <empty>, undefined]'],
    [{ 'a b': {}, é: [] }, '{ "a b": {}, é: [] }'],
    [Object.assign(new (named('Point'))(), { x: 1 }), 'Point { x: 1 }'],
    [new Map([[{ k: 1 }, new Set()]]), 'Map { { k: 1 } => Set {} }'],
    [new Uint8Array([1, 2]), 'Uint8Array [1, 2]'],
    [new Uint8Array([1, 2]).buffer, 'ArrayBuffer [1, 2]'],
    [new Date(NaN), 'Invalid Date'],
    [Object(1), 'Number(1)'],
    [new URL('https://example.com/a'), 'URL("https://example.com/a")'],
    [Object.assign(new TypeError('no'), { code: 7 }), 'TypeError("no") { code: 7 }'],
    [[named('save', () => {}), named('', () => {}), Date], '[[Function save], [Function anonymous], Date]'],
    [range(1, 2, { exclusive: true }), 'range(1, 2, { exclusive: true })'],
    [
      [expect.any(Number), expect.arrayContaining([1]), beGreaterThan(1)],
      `[Any<Number>, ${has('samples of its matchers') ? 'ArrayContaining [1]' : 'ExpectArrayContaining {}'}, (be greater than 1)]`,
    ],
    [cycle, '{ id: 1, self: [Circular] }'],
  ])('is printed on one line: %#', (value, printed) => {
    fails(
      value,
      satisfy('be right', () => false),
      `expected ${printed} to be right`,
    )
  })

  it.each([
    [[[[[[[[1]]]]]]], '[[[[[[…]]]]]]'],
    [count(1000), `[${count(28).join(', ')}, … 972 more]`],
    ['x'.repeat(101), `"${'x'.repeat(100)}…" (101 characters)`],
  ])('is cut in a description: %#', (value, printed) => {
    expect(eq(value).description).toBe(`equal ${printed}`)
  })
})

describe('two unequal values that print alike', () => {
  it.each([
    ['é', 'e\u0301', 'expected "e\\u{301}", received "\\u{e9}" (the same text in different Unicode forms)'],
    [
      named('save', () => {}),
      named('save', () => {}),
      'expected [Function save], received [Function save] (a different function with the same name)',
    ],
    [
      new (named('Bag', class extends Set {}))(),
      new (named('Bag', class extends Set {}))(),
      '(a different class that is also named Bag)',
    ],
    [new Uint8Array(200), new Uint8Array(200).fill(1, 150, 151), '[150]   expected 1, received 0'],
    [
      `${'a'.repeat(200)}b`,
      `${'a'.repeat(200)}c`,
      `expected "…${'a'.repeat(30)}c"\nreceived "…${'a'.repeat(30)}b"\n${' '.repeat(41)}^ at index 200`,
    ],
    ['a\r\nb', 'a\nb', 'line 1: expected "a", received "a\\r"'],
    ['a\nb', 'a\nb\n', 'line 2: expected "b\\n", received "b"'],
  ])('are told apart: %#', (actual, expected, words) => {
    expect(failureOf(() => expect(actual).to(eq(expected)))).toContain(words)
  })

  it('are told apart as a class and its namesake', () => {
    const [One, Other] = [named('User'), named('User')]
    expect(failureOf(() => expect([new One()]).to(all(Other)))).toContain(
      'expected an instance of User, received User {} (a different class that is also named User)',
    )
    expect(failureOf(() => expect(new One()).to(beA(Other)))).toContain('a different class that is also named User')
  })

  it('are told apart among leftovers', () => {
    expect(failureOf(() => expect([Symbol('id')]).to(matchArray([Symbol('id')])))).toContain(
      'a different symbol with the same description',
    )
  })
})

describe('a path', () => {
  it('leads through every kind of matcher to the innermost reason', () => {
    const beEven = defineMatcher('beEven', () => ({ match: (n) => n % 2 === 0 }))
    const beAPair = defineMatcher('beAPair', () => haveAttributes({ size: beEven() }))
    const subject = { id: 7, teams: [{ seats: new Map([['a b', { 'x-y': new Set([1]) }]]) }] }
    const pattern = {
      id: expect.any(Number),
      teams: all(haveAttributes({ seats: include({ 'a b': aHashIncluding({ 'x-y': beAPair() }) }) })),
    }
    fails(subject, match(pattern), [
      'expected the value to match the pattern, but:',
      '',
      '  .teams[0].seats.get("a b")["x-y"].size   expected to be even, received 1',
    ])
  })

  it('names both wrong fields among 500 shuffled records, on one screen', () => {
    const records = () =>
      count(500, (id) => ({ id, name: `n${id}`, tags: ['a', 'b'], address: { zip: 1000 + id, city: 'Oslo' } }))
    const actual = count(500, (index) => records()[(index * 7) % 500])
    actual[3].address.zip = 1
    actual[300].name = 'other'
    fails(actual, matchArray(records()), [
      'Expected exactly these 500 items in any order; 498 matched.',
      '',
      '  [3].address.zip   expected 1021, received 1             in { id: 21, … }',
      '  [300].name        expected "n100", received "other"     in { id: 100, … }',
    ])
  })

  it('is given for ten differences in all, however they nest', () => {
    const fields = (make) => Object.fromEntries([...'abcd'].map((key) => [key, make()]))
    const message = failureOf(() =>
      expect(fields(() => fields(() => 0))).to(match(fields(() => match(fields(() => -1))))),
    )
    expect(message.match(/expected -1/g)).toHaveLength(10)
    expect(message).toMatch(/… and 6 more$/)
  })
})
