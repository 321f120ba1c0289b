import {
  aHashIncluding,
  aStringStartingWith,
  beEven,
  beNegative,
  beNil,
  beOdd,
  containExactly,
  haveAttributes,
  include,
  satisfy,
} from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses, verdictsOf } from '../support/checks.js'
import { endless, oneShot, upTo } from '../support/iterators.js'
import { failureOf } from '../support/outcomes.js'

describe('include, of a collection', () => {
  it('finds every pattern, in any order', () => {
    matches([1, 2, 3], include(3, 1))
    matches([1], include(1, beOdd()))
    matches(new Set([{ id: 1 }]), include({ id: Number }))
    matches([NaN], include(NaN))
    differs([0], include(-0))
    differs([1, 2], include([1, 2]))
    differs([{ a: 1, b: 2 }], include({ a: 1 }))
    differs([], include(undefined))
  })

  it('lists what is missing, or the nearest item', () => {
    fails([1, 2], include(1, 3, beNegative()), [
      'expected [1, 2] to include 1, 3, and (be negative)',
      '',
      '  missing   3',
      '  missing   (be negative)',
    ])
    fails(
      [
        { id: 1, n: 5, m: 1 },
        { id: 2, n: 5, m: 1 },
        { id: 3, n: 5, m: 1 },
      ],
      include({ id: 2, n: 6, m: 1 }),
      [
        'expected the value to include { id: 2, n: 6, m: 1 }, but:',
        '',
        '  [1].n   expected 6, received 5     in { id: 2, … }',
      ],
    )
    fails([{ id: 1 }], include(haveAttributes({ id: 1, n: 2 })), [
      'expected [{ id: 1 }] to include (have attributes { id: 1, n: 2 })',
      '',
      '  [0].n   is missing; expected 2',
      '          [0] is { id: 1 }',
    ])
    fails([], include(...upTo(12)), [
      'expected [] to include 0, 1, 2, 3, 4, 5, 6, 7, and 4 more',
      '',
      '  missing   0',
      '  missing   1',
      '  missing   2',
      '  missing   3',
      '  missing   4',
      '  missing   5',
      '  missing   6',
      '  missing   7',
      '  missing   8',
      '  missing   9',
      '  … and 2 more',
    ])
  })

  it('means none of them when negated', () => {
    differs([1, 2], include(3, 4))
    failsNegated([1, 2, 2], include(3, beEven()), [
      'expected [1, 2, 2] not to include 3 or (be even)',
      '',
      '  [1]   is 2',
    ])
  })

  it('stops at the first match, even in an endless iterator', () => {
    const numbers = endless()
    expect(numbers).to(include(5, 2))
    expect(numbers.pulled).toBe(6)
    refuses(
      () => expect(endless()).not.to(include(beNegative())),
      'This value is over the limit of 2,000,000 items from one iterator. If it is endless, take the items that you need first.',
    )
  })

  it('tries no item after the first that matches', async () => {
    const [now, later] = [mock.fn((n) => n === 2), mock.fn(async (n) => n === 2)]
    expect([1, 2, 3]).to(include(satisfy(now)))
    await expect([1, 2, 3]).to(include(satisfy(later)))
    expect([now.mock.calls, later.mock.calls]).toEqual([
      [[1], [2]],
      [[1], [2]],
    ])
  })

  it('waits for async matchers', async () => {
    const two = satisfy('be two', async (n) => n === 2)
    await expect([1, 2]).to(include(two))
    await expect([2, 1, 2]).to(include(two).twice())
    await fails([1], include(two), ['expected [1] to include (be two)', '', '  missing   (be two)'])
    await failsNegated([1, 2], include(two), ['expected [1, 2] not to include (be two)', '', '  [1]   is 2'])
  })
})

describe('include, of a string', () => {
  it('finds substrings and regular expressions', () => {
    matches('a.c', include('a', '.', /c$/))
    matches('a', include('a'))
    matches('', include(''))
    matches('ba', include(/a/y))
    differs('abc', include('.'))
    differs('abc', include('x', /y/))
  })

  it('says what is missing, or where it is', () => {
    fails('abc', include('x'), 'expected "abc" to include "x"')
    fails('abc', include('a', 'x', /y/), [
      'expected "abc" to include "a", "x", and /y/',
      '',
      '  missing   "x"',
      '  missing   /y/',
    ])
    failsNegated('abc', include('c'), ['expected "abc" not to include "c"', '', '  "c" is at index 2'])
    failsNegated('abc', include('x', /a/), ['expected "abc" not to include "x" or /a/', '', '  /a/ is at index 0'])
  })

  it('cannot find anything else in it', () => {
    failsBothWays(
      'a1',
      include('a', 1),
      'expected "a1" to include "a" and 1, but a string can include only a string or a RegExp',
    )
  })
})

describe('include, of a plain object or a Map', () => {
  const object = { a: 1, b: { c: 2 }, none: undefined }
  const map = new Map(Object.entries(object))

  it.each([
    ['an object', object],
    ['a Map', map],
  ])('finds entries and keys of %s', (_, subject) => {
    matches(subject, include({ a: beOdd() }, 'b', /^no/))
    matches(subject, include(new Map([['a', 1]])))
    matches(subject, include(new Map([[/^b/, { c: 2 }]])))
    matches(subject, include({ none: undefined }))
    matches(subject, include({}))
    matches(subject, include(aStringStartingWith('b')))
    matches(subject, include({ matches: (key) => key === 'b', failureMessage: 'not b' }))
    for (const absent of [{ b: {} }, { z: undefined }, { z: beNil() }, 'toString', 1, /z/, new Map([[/^a/, 2]])]) {
      differs(subject, include(absent))
    }
  })

  it('does not turn a key into a string, but for a number on an object', () => {
    matches({ 1: 'a' }, include(1))
    matches({ [Symbol.for('a')]: 1 }, include(Symbol.for('a')))
    differs({ null: 1 }, include(null))
    differs(new Map([['1', 'a']]), include(1))
  })

  it('shows the entries that differ', () => {
    fails(object, include({ a: 2, b: { c: 3 }, z: 1 }), [
      'expected { a: 1, b: { c: 2 }, none: undefined } to include { a: 2, b: { c: 3 }, z: 1 }',
      '',
      '  .a     expected 2, received 1',
      '  .b.c   expected 3, received 2',
      '  .z     is missing; expected 1',
    ])
    fails(map, include({ a: 2, z: 1 }), [
      'expected Map { "a" => 1, "b" => { c: 2 }, "none" => undefined } to include { a: 2, z: 1 }',
      '',
      '  .get("a")   expected 2, received 1',
      '  .get("z")   is missing; expected 1',
    ])
    fails({ a: 1 }, include('z', /y/), [
      'expected { a: 1 } to include "z" and /y/',
      '',
      '  no key matches "z"; the keys are ["a"]',
      '  no key matches /y/; the keys are ["a"]',
    ])
    fails({ a: 1 }, include(new Map([[/a/, 2]])), [
      'expected { a: 1 } to include Map { /a/ => 2 }',
      '',
      '  missing   Map { /a/ => 2 }',
    ])
  })

  it('means none of the entries when negated', () => {
    failsNegated({ a: 1, b: 2 }, include({ a: 1, b: 3 }), [
      'expected { a: 1, b: 2 } not to include { a: 1, b: 3 }',
      '',
      '  .a   is there, with 1',
    ])
    failsNegated(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      include('a', /b/),
      [
        'expected Map { "a" => 1, "b" => 2 } not to include "a" or /b/',
        '',
        '  .get("a")   is there, with 1',
        '  .get("b")   is there, with 2',
      ],
    )
    failsNegated({ a: 1 }, include({}), 'expected { a: 1 } not to include {}')
  })

  it('cannot answer a count, which nested is just no match', () => {
    failsBothWays(object, include('a').once(), [
      'expected { a: 1, b: { c: 2 }, none: undefined } to include "a" exactly once,',
      'but only a string or a list can be counted in',
      '',
      'Hint: Count among its keys or its values.',
    ])
    failsBothWays(map, include('a').twice(), [
      'expected Map { "a" => 1, "b" => { c: 2 }, "none" => undefined } to include "a" exactly twice,',
      'but only a string or a list can be counted in',
      '',
      'Hint: Count among its keys or its values.',
    ])
    matches([object, ['a']], containExactly(include('a').once(), Object))
  })
})

describe('include, with a count', () => {
  const one = include('a')

  it.each([
    ['exactly once', one.once(), [1]],
    ['exactly twice', one.twice(), [2]],
    ['exactly 3 times', one.thrice(), [3]],
    ['exactly 0 times', one.exactly(0).times(), [0]],
    ['at least twice', one.atLeast(2).times(), [2, 3, 4]],
    ['at least 0 times', one.atLeast(0), [0, 1, 2, 3, 4]],
    ['at most twice', one.atMost(2), [0, 1, 2]],
    ['between 1 and 3 times', one.atLeast(1).atMost(3), [1, 2, 3]],
    ['exactly twice', one.atMost(2).atLeast(2), [2]],
  ])('counts %s', (words, matcher, fitting) => {
    expect(matcher.description).toBe(`include "a" ${words}`)
    for (const times of upTo(5)) {
      const text = `b${'a'.repeat(times)}`
      const check = fitting.includes(times) ? matches : differs
      for (const subject of [text, [...text], { [Symbol.iterator]: () => oneShot(...text) }]) check(subject, matcher)
    }
  })

  it('counts text without overlaps', () => {
    matches('aaaaa', include('aa').twice())
    matches('a A a', include(/a/i).thrice())
    matches('b a a', include(/a/gy).twice())
  })

  it('says how often the item is there', () => {
    fails([1, 1, 1], include(1).once(), 'expected [1, 1, 1] to include 1 exactly once, but it is there 3 times')
    fails('abc', include('x').atLeast(1), 'expected "abc" to include "x" at least once, but it is there 0 times')
    failsNegated('aa', include('a').twice(), 'expected "aa" not to include "a" exactly twice, but it is there twice')
    fails(
      endless(),
      include(beEven()).atMost(2),
      'expected {} to include (be even) at most twice, but it is there at least 3 times',
    )
    failsNegated(
      endless(),
      include(beEven()).atLeast(2),
      'expected {} not to include (be even) at least twice, but it is there at least twice',
    )
    fails(oneShot(2), include(2).twice(), 'expected [Generator] to include 2 exactly twice, but it is there once')
  })

  it('refuses counts that make no sense', () => {
    refuses(
      () => one.once().twice(),
      '.twice() cannot follow "exactly once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(
      () => one.atLeast(1).atLeast(2),
      '.atLeast() cannot follow "at least once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(
      () => one.atMost(1).once(),
      '.once() cannot follow "at most once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(
      () => one.atLeast(1).exactly(2),
      '.exactly() cannot follow "at least once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(
      () => one.atMost(1).thrice(),
      '.thrice() cannot follow "at most once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(
      () => one.atMost(1).atMost(2),
      '.atMost() cannot follow "at most once". Give one count, or .atLeast(m).atMost(n).',
    )
    refuses(() => one.atLeast(3).atMost(2), 'No count can fit: atLeast is above atMost. Swap them.')
    refuses(() => one.exactly(-1), 'exactly needs a whole number that is 0 or more, such as exactly(2), but got -1.')
    refuses(() => one.atLeast(1.5), 'atLeast needs a whole number that is 0 or more, such as atLeast(2), but got 1.5.')
    refuses(() => one.atMost(), 'atMost needs a whole number that is 0 or more, such as atMost(2), but got undefined.')
    refuses(() => one.times(), '.times() only closes a count. Write .exactly(n).times().')
    refuses(() => one.atLeast(1).times(2), '.times() only closes a count. Write .exactly(n).times().')
    refuses(
      () => include(1, 2).twice(),
      'A count needs one thing to count. Write include(a).twice().and(include(b).twice()).',
    )
    refuses(
      () => expect('a').to(include('').once()),
      'The empty string cannot be counted. Give include() the text to count.',
    )
  })
})

describe('include', () => {
  it('fails both ways on anything else', () => {
    failsBothWays(
      null,
      include(1),
      'expected null to include 1, but it is not a collection, a string or an object that can be read',
    )
    failsBothWays(
      12,
      include(1),
      'expected 12 to include 1, but it is not a collection, a string or an object that can be read',
    )
  })

  it('needs something to look for', () => {
    refuses(() => include(), 'include was given too few arguments. Write include(item).')
    refuses(
      () => include(1, beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
  })
})

describe('include, of what could never be there', () => {
  it.each([
    [new Uint8Array([97]), 'a', 'Its items are numbers.'],
    [new Uint8Array([97]), /a/, 'Its items are numbers.'],
    [new Uint8Array([97]), new Uint8Array([97]), 'Its items are numbers.'],
    [{ a: 1 }, ['a'], "An object's keys are strings."],
    [{ a: 1 }, aHashIncluding({ a: 1 }), "An object's keys are strings."],
    [new URLSearchParams('a=1'), { a: 1 }, 'Its values are strings.'],
    [new Error('a'), 'a', 'To search its text, write expect(error.message).'],
  ])('fails both ways for what could never be there: %#', (subject, pattern, hint) => {
    expect(verdictsOf(subject, include(97, pattern))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(subject).not.to(include(pattern)))).toMatch(/but nothing of that kind can be in it/)
    expect(failureOf(() => expect(subject).to(include(pattern)))).toContain(`Hint: ${hint}`)
  })

  it.each(['text', 'textContent', 'content'])('takes no text for a key of an instance that has %s()', (method) => {
    const page = new (class {
      id = 'cart';
      [method]() {
        return 'Sold out'
      }
    })()
    expect(verdictsOf(page, include('Sold out'))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(page).not.to(include(/Sold/)))).toContain(
      `Hint: To search its text, call its ${method}() first. For a key, write haveKey(key).`,
    )
    matches(page, include('id', /^i/, { id: 'cart' }))
    differs(page, include({ id: 'list' }))
    differs({ [method]: () => 'Sold out' }, include('Sold out'))
  })

  it('still finds what can be', () => {
    matches(new Uint8Array([97]), include(97))
    matches(new URLSearchParams('a=1'), include(['a', '1']))
    matches(Object.assign(Object.create({}), { PATH: '/bin' }), include('PATH'))
    expect(verdictsOf(Object.create({ inherited: 1 }), include('inherited'))).toEqual(['fail', 'fail'])
  })
})
