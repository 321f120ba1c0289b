// The index changes no verdict, so what shows that it works is how often the items are read.
import { describe, expect, it } from '#runner'
import { aHashIncluding, beBetween, beUnique, beWithin, haveAttributes, include, matchArray, range } from 'expect-rspec'
import { shuffled } from '../support/arbitraries.js'
import { withoutTesters } from '../support/inner-test.js'
import { verdictOf } from '../support/outcomes.js'
import { CLASSES, PLATFORM } from '../support/platform-corpus.js'

const COUNT = 60

// Trying each pattern on the items in turn would read each about COUNT / 4 times, or more.
const FEW_READS = 8

const upTo = (count) => Array.from({ length: count }, (_, index) => index)

/** The verdict, and how many times an item was read on average. */
function judging(makeValue, matcher) {
  let reads = 0
  const items = upTo(COUNT).map((n) => ({
    get kind() {
      reads++
      return 'item'
    },
    value: makeValue(n),
  }))
  const verdict = withoutTesters(() => verdictOf(() => expect(shuffled(items, 7)).to(matcher)))
  return { verdict, isLinear: reads / COUNT <= FEW_READS }
}

const patternsOf = (makePattern) => upTo(COUNT).map((n) => ({ kind: 'item', value: makePattern(n) }))

const LINEAR_PASS = { verdict: 'pass', isLinear: true }

// As a pattern, a RegExp may match a string. Errors are indexed by their messages, which these DOMExceptions share.
const UNINDEXED = ['RegExp', 'DOMException']

const kinds = Object.entries({ ...CLASSES, ...PLATFORM }).filter(([name]) => !UNINDEXED.includes(name))

const VALUES = {
  number: (n) => n,
  fraction: (n) => n / 7,
  bigint: (n) => BigInt(n),
  text: (n) => `text ${n}`,
  list: (n) => [1, [n]],
  record: (n) => ({ deep: { n } }),
  ...Object.fromEntries(kinds.map(([name, { make }]) => [name, make])),
}

describe.each(Object.entries(VALUES))('records told apart by: %s', (_, make) => {
  it('are paired with few reads', () => {
    expect(judging(make, matchArray(patternsOf(make)))).toEqual(LINEAR_PASS)
  })

  it('are searched with few reads', () => {
    expect(judging(make, include(...patternsOf(make)))).toEqual(LINEAR_PASS)
  })

  it('are found unique with few reads', () => {
    expect(judging(make, beUnique())).toEqual(LINEAR_PASS)
  })
})

it.each([
  ['beWithin', (n) => n, (n) => beWithin(0.1).of(n)],
  ['beBetween', (n) => n, (n) => beBetween(n, n + 1)],
  ['a range', (n) => n, (n) => range(n - 1, n)],
  ['an instant', (n) => new Date(n * 1000), (n) => beWithin(10).of(new Date(n * 1000))],
  ['bounds deep down', (n) => ({ at: n }), (n) => ({ at: beWithin(0).of(n) })],
  ['haveAttributes', (n) => ({ id: n, more: 1 }), (n) => haveAttributes({ id: n })],
  ['aHashIncluding', (n) => new Map([['id', n]]), (n) => aHashIncluding({ id: n })],
  ['a literal beside a class', (n) => [n, 'a'], (n) => [n, String]],
])('pairs patterns told apart by %s with few reads', (_, makeValue, makePattern) => {
  expect(judging(makeValue, matchArray(patternsOf(makePattern)))).toEqual(LINEAR_PASS)
})
