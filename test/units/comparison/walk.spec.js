import { afterEach, describe, expect, it, mock } from '#runner'
import { beOdd, eq, match, range, satisfy } from 'expect-rspec'
import { Ancestry } from '../../../src/comparison/ancestry.ts'
import { Comparison } from '../../../src/comparison/comparison.ts'
import { Decision } from '../../../src/comparison/decision.ts'
import { patternRule } from '../../../src/comparison/pattern.ts'
import { host } from '../../../src/verdict/host.ts'
import { fails } from '../../specs/support/checks.js'
import { compare, compareVisibly, hintOf, instance, outcomeAsText, revoked, upTo, withBroken } from '../support.js'
import { explanationOf, passes } from '../../../src/verdict/outcome.ts'

const comparing = (pattern, actual) => outcomeAsText(compare(pattern, actual))
const runnerSays = (answer) => mock.spyOn(host(), 'equals').mockImplementation(answer)

afterEach(() => mock.restoreAllMocks())

describe('what could never match is unknown:', () => {
  const node = instance({ nodeType: 1, isEqualNode() {} })

  it.each([
    [1, Promise.resolve(1), 'expected 1, received a promise?', 'Await the promise first'],
    [{}, instance({ then() {} }), 'expected {}, received a promise?', 'Await the promise first'],
    ['a', node, 'expected "a", received an element?', 'element.textContent'],
    [/a/, node, 'expected /a/, received an element?', 'element.textContent'],
  ])('a slip (%#)', (pattern, actual, text, advice) => {
    expect([comparing(pattern, actual), hintOf(compare(pattern, actual))]).toEqual([
      text,
      expect.stringContaining(advice),
    ])
  })

  it('and what is no slip is not', () => {
    expect([comparing(null, Promise.resolve()), comparing(1, node)]).toEqual(['unequal', 'unequal'])
    expect(comparing({ id: 1 }, { id: 1, then() {} })).toBe('then unexpected')
    const then = () => {}
    expect(comparing(instance({ then }, { id: 1 }), instance({ then }, { id: 2 }))).toBe('id unequal')
  })

  it('a getter that throws, on either side', () => {
    for (const [pattern, actual] of [
      [withBroken({}), { broken: 1 }],
      [{ broken: beOdd() }, withBroken({})],
    ]) {
      expect(comparing(pattern, actual)).toMatch(/^broken cannot be read: its getter threw .*URI.*\?$/)
    }
  })

  it('a revoked proxy, on either side', () => {
    expect(comparing({ a: revoked() }, { a: {} })).toBe('a the expected value is a revoked proxy, and cannot be read?')
    expect(comparing({ a: {} }, { a: revoked() })).toMatch(/^a it is a revoked proxy.*\?$/)
    expect(() => patternRule(revoked())).toThrow('The pattern is a revoked proxy')
  })

  it('what a nested matcher cannot tell of, unless something else differs', () => {
    const promise = Promise.resolve()
    expect(comparing([eq(1)], [promise])).toBe('0 unmet?')
    expect(comparing([eq(1), beOdd()], [promise, 2])).toBe('0 unmet, 1 unmet')
  })
})

it('asks a matcher, though the subject is that very matcher', () => {
  const never = satisfy(() => false)
  expect(comparing({ a: never }, { a: never })).toBe('a unmet')
})

it('says what a range and a pattern are', () => {
  fails({ n: 5, m: 'a' }, match({ n: range(1, 2), m: range(1, 2) }), [
    'expected the value to match the pattern, but:',
    '',
    '  .n   expected to be in range(1, 2), received 5',
    '  .m   expected to be in range(1, 2), received "a": it is not a number',
  ])
  expect(patternRule(1)).toMatchObject({ name: 'match', verb: 'match', brief: 'match the pattern' })
})

describe('an undefined field', () => {
  const symbol = Symbol('key')

  it('is as good as absent, and under a symbol if the runner holds so', () => {
    for (const isLenient of [true, false]) {
      runnerSays((one) => isLenient || !(symbol in one))
      expect(comparing({ a: undefined }, { b: undefined })).toBe('held')
      expect(comparing({ [symbol]: undefined }, {})).toBe(isLenient ? 'held' : 'Symbol(key) absent')
    }
    runnerSays(() => false)
    expect(comparing({ a: undefined }, {})).toBe('held')
  })

  it('does not make an absent key of one that differs', () => {
    expect(comparing({ a: 1, b: beOdd() }, {})).toBe('a absent, b absent')
    expect(outcomeAsText(compareVisibly({ a: 1, b: beOdd() }, {}))).toBe('a absent')
  })
})

describe('arrays', () => {
  const holes = (length, fields) => Object.assign(Array(length), fields)

  it('differ in length, though the runner may not mind', () => {
    runnerSays(() => true)
    expect([comparing([1, undefined], [1]), comparing([1], [1, undefined]), comparing(holes(2), [])]).toEqual([
      '1 removed',
      '1 inserted',
      'length unequal',
    ])
  })

  it('are compared by key if one has a hole or a field', () => {
    expect(comparing([1, 2], holes(2, { 0: 1 }))).toBe('1 absent')
    expect(comparing([1, 2], holes(3, { 0: 1, 1: 2, a: 1 }))).toBe('a unexpected')
    expect(comparing([], holes(0, { a: 1 }))).toBe('a unexpected')
    expect(comparing([], [1, 2])).toBe('0 inserted, 1 inserted')
  })
})

describe('a list that is lined up', () => {
  it('advises another matcher if only the order differs', () => {
    expect(hintOf(compare([1, 2], [2, 1]))).toContain('containExactly')
  })

  it('has its items counted from the start of the whole, at either end', () => {
    const atEnd = (patterns, items, placement) =>
      outcomeAsText(new Comparison().atEnd(patterns, items, placement).outcome({}))
    expect(atEnd([1, 2, 3, 4], [8, 8, 1, 2, 4], { offset: 10, open: 'start' })).toBe('13 removed')
    expect(atEnd([1, 2, 3], [8, 1, 2, 3, 9], { offset: 10, open: 'start' })).toBe('14 inserted')
    expect(atEnd([1, 2, 3], [2, 3], { offset: 0, open: 'start' })).toBe('0 removed')
    expect(atEnd([1, 2, 3, 4], [1, 3, 4, 8, 8], { offset: 0, open: 'end' })).toBe('1 removed')
    expect(atEnd([/a/], ['a', 'b'], { offset: 0, open: 'end' })).toBe('held')
  })

  it('takes a matcher that must be awaited for one that fits', () => {
    const slow = satisfy(async () => true)
    expect(comparing([slow, 1, 2], [0, 2])).toBe('1 removed')
  })

  it('takes a pair that cannot be compared for one that does not fit', () => {
    const picky = { asymmetricMatch: (value) => value.toFixed() === '1' }
    expect(comparing([null, 3], [picky, null, 3])).toBe('0 inserted')
  })

  it('is explained once', () => {
    const outcome = new Comparison().visit([/a/], ['b']).outcome({})
    expect(explanationOf(outcome)).toBe(explanationOf(outcome))
    expect(passes(new Comparison().visit([/a/], ['a']).outcome({}))).toBe(true)
  })
})

it('explains a Set inside another value', () => {
  const [{ judgement }] = explanationOf(
    compare({ a: new Set([{ id: 1, n: 1 }]) }, { a: new Set([{ id: 1, n: 2 }]) }),
  ).findings
  expect(outcomeAsText(judgement.outcome)).toBe('0 unmet')
})

describe('the short cut', () => {
  /** How many pairs of objects were walked in full. */
  function walked(make, ancestry = new Ancestry()) {
    const decision = new Decision(ancestry, {})
    decision.visit(make(), make(), 'pattern')
    expect(decision.faults).toBe(0)
    return ancestry.totals.pairs
  }
  // An instance of a class of its own is never surely equal to another.
  const odd = () => instance()
  const rows = () => [{ id: 1 }, { id: 2 }]

  it('takes the items of a list, up to the first that it does not serve', () => {
    expect([walked(rows), walked(() => [{}, odd(), {}])]).toEqual([1, 3])
  })

  it('is given up once it has failed eight times more than it has served for an object', () => {
    const after = (failures, first) => () => ({ ...upTo(failures, () => [...first(), odd()]), last: rows() })
    const lastIsWalked = (failures, first = () => []) => walked(after(failures, first)) > 2 + 2 * failures
    expect([lastIsWalked(7), lastIsWalked(8), lastIsWalked(8, () => [1]), lastIsWalked(20, () => [{}])]).toEqual([
      false,
      true,
      true,
      false,
    ])
  })

  it('is not taken where it could go past the limit of depth', () => {
    expect(walked(rows, new Ancestry(upTo(950), upTo(950)))).toBe(3)
  })
})

it('stops deciding at the first difference', () => {
  const decision = new Decision(new Ancestry(), {})
  decision.visit({ a: 1, b: 1 }, { a: 2, b: 2 }, 'pattern')
  decision.cannotTell()
  expect(decision.faults).toBe(2)
})
