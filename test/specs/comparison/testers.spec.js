import {
  all,
  be,
  containExactly,
  eq,
  eql,
  haveAttributes,
  haveValue,
  include,
  match,
  matchArray,
  range,
  satisfy,
  startWith,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches } from '../support/checks.js'
import { verdictOf } from '../support/outcomes.js'
import { Caseless, Sealed, addTesters } from '../support/testers.js'

describe('with custom equality testers', () => {
  addTesters()
  const [upper, lower, other] = ['A', 'a', 'b'].map((text) => new Caseless(text))

  it.each([
    ['eq', (it) => it, eq],
    ['eql', (it) => it, eql],
    ['match', (it) => ({ a: [it] }), (it) => match({ a: [it] })],
    ['a Set', (it) => new Set([it]), (it) => match(new Set([it]))],
    ['a Map', (it) => new Map([[1, it]]), (it) => match(new Map([[1, it]]))],
    ['all', (it) => [it], all],
    ['include', (it) => [1, it], include],
    ['startWith', (it) => [it, 1], startWith],
    ['haveAttributes', (it) => ({ it }), (it) => haveAttributes({ it })],
    ['haveValue', (it) => ({ it }), haveValue],
    ['containExactly', (it) => [{ it }, 1], (it) => containExactly(1, { it })],
    ["the runner's objectContaining", (it) => [{ it }], (it) => include(expect.objectContaining({ it }))],
  ])('%s follows them', (_, subject, matcher) => {
    matches(subject(upper), matcher(lower))
    expect(verdictOf(() => expect(subject(other)).to(matcher(lower)))).toBe('fail')
  })

  it('lets a tester hold an object equal to a primitive', () => {
    matches(['A'], containExactly(lower))
    matches([{ name: upper }], containExactly({ name: 'a' }))
  })

  it('lets a tester deny what would be equal without it', () => {
    const sealed = new Sealed()
    differs([new Sealed()], containExactly(sealed))
    differs({ a: new Sealed() }, match({ a: sealed }))
    matches([sealed], include(sealed))
  })

  it('moves a pattern on to an item that only the tester finds equal', () => {
    matches(
      [upper, 'a'],
      containExactly(
        new Caseless('A'),
        satisfy((it) => it === upper),
      ),
    )
  })

  it('leaves identity, patterns and other values as they were', () => {
    differs(upper, be(lower))
    matches([1, 'ab', { a: 1 }], containExactly({ a: 1 }, /b/, Number))
    fails([upper, 2], containExactly(lower, 3), [
      'Expected exactly these 2 items in any order; 1 matched.',
      '',
      '  missing   3',
      '  extra     [1] 2',
    ])
  })
})

describe('a tester that holds some values equal to anything', () => {
  class Wild {}
  const isWild = (value) => value instanceof Wild || value === 'a wild text'
  expect.addEqualityTesters([(one, other) => (isWild(one) || isWild(other) ? true : undefined)])

  it.each([
    ['a matcher', new Wild(), satisfy(() => false)],
    ['a RegExp', 'a wild text', /tame/],
    ['a range', new Wild(), range(1, 2)],
  ])('has no say on %s', (_, item, pattern) => {
    expect(verdictOf(() => expect([{ item }]).to(match([{ item: pattern }])))).toBe('fail')
    expect(verdictOf(() => expect([{ item }]).to(matchArray([{ item: pattern }])))).toBe('fail')
  })
})

describe('a tester that denies what looks equal', () => {
  const NEVER = 'equal to nothing'
  expect.addEqualityTesters([(one) => (one === NEVER ? false : undefined)])

  it.each([
    ['a field', () => ({ id: 1, name: NEVER })],
    ['an item', () => [1, NEVER]],
    ['a value in a Map', () => new Map([[1, NEVER]])],
    ['a member of a Set', () => new Set([NEVER])],
  ])('is asked about %s', (_, make) => {
    const byRunner = verdictOf(() => expect(make()).toEqual(make()))
    expect(verdictOf(() => expect(make()).to(eq(make())))).toBe(byRunner)
    expect(verdictOf(() => expect([make()]).to(matchArray([make()])))).toBe(byRunner)
  })
})
