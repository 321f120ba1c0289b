import fc from 'fast-check'
import {
  all,
  beA,
  beBetween,
  beEmpty,
  beNil,
  beOdd,
  beTruthy,
  beWithin,
  beZero,
  containExactly,
  endWith,
  eq,
  eql,
  exist,
  have,
  haveAtMost,
  haveAttributes,
  haveKey,
  haveValue,
  include,
  match,
  matchArray,
  not,
  respondTo,
  startWith,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { verdictsOf } from '../support/checks.js'
import { verdictOf } from '../support/outcomes.js'
import { allowSlowTests, build, holds, nearPairs, recipes, shuffled } from '../support/arbitraries.js'

const values = recipes(['date', 'hole', 'box', 'set', 'map'])

const PLAIN = [
  beNil(),
  beTruthy(),
  beOdd(),
  beEmpty(),
  beZero(),
  beA(Object),
  beBetween(0, 1),
  beWithin(1).of(1),
  have(1).items(),
  haveAtMost(1).of('a'),
  respondTo('has', 'keys'),
  exist(),
  match(/a/g),
  endWith(/a/y),
]

const TAKING_PATTERNS = [
  eq,
  eql,
  all,
  haveKey,
  haveValue,
  include,
  startWith,
  endWith,
  containExactly,
  (pattern) => match([pattern]),
  (pattern) => include(pattern, 1),
  (pattern) => include(pattern).atMost(1),
  (pattern) => haveAttributes({ a: pattern, b: beTruthy() }),
]

const applied = (pattern) => fc.tuple(fc.constantFrom(...TAKING_PATTERNS), pattern).map(([factory, it]) => factory(it))
const simple = fc.oneof(fc.constantFrom(...PLAIN), applied(values.map((recipe) => build(recipe))))
const joined = fc
  .tuple(simple, fc.constantFrom('and', 'or'), simple)
  .map(([one, operator, other]) => one[operator](other))
const matchers = fc.oneof(simple, joined, applied(simple), applied(joined))

const outcomeOf = (subject, matcher) => {
  try {
    expect(subject).to(matcher)
    return 'pass'
  } catch (error) {
    return error.message
  }
}

allowSlowTests()

describe('any matcher on any value', () => {
  it('never passes both ways, and not() is .not.to', () => {
    const seen = new Set()
    holds(1500, matchers, values, (matcher, recipe) => {
      const subject = build(recipe)
      const [plain, negated] = verdictsOf(subject, matcher)
      seen.add(`${plain} ${negated}`)
      return (plain !== 'pass' || negated !== 'pass') && verdictOf(() => expect(subject).to(not(matcher))) === negated
    })
    expect([...seen]).toEqual(expect.arrayContaining(['pass fail', 'fail pass', 'fail fail', 'pass refused']))
  })

  it('gives the same answer and message again, whatever it has met in between', () => {
    holds(500, matchers, values, values, (matcher, recipe, other) => {
      const first = outcomeOf(build(recipe), matcher)
      outcomeOf(build(other), matcher)
      expect(outcomeOf(build(recipe), matcher)).toBe(first)
    })
  })

  it('gives the same verdict nested as it does alone', () => {
    holds(500, matchers, values, (matcher, recipe) => {
      const subject = build(recipe)
      const alone = verdictOf(() => expect(subject).to(matcher))
      fc.pre(alone !== 'refused')
      expect(verdictOf(() => expect({ subject }).to(match({ subject: matcher })))).toBe(alone)
      expect(verdictOf(() => expect([subject]).to(containExactly(matcher)))).toBe(alone)
      expect(matcher.asymmetricMatch(subject)).toBe(alone === 'pass')
    })
  })
})

describe('an unordered verdict', () => {
  it('depends on the order of neither the items nor the patterns', () => {
    const seen = new Set()
    const pairs = fc.array(fc.tuple(nearPairs(values), fc.nat(5)), { maxLength: 4 })
    holds(500, pairs, fc.nat(), (list, seed) => {
      const items = list.map(([[item]]) => build(item))
      const patterns = list.map(([[item, near], choice]) => [build(near), beTruthy(), Object][choice] ?? build(item))
      const verdicts = verdictsOf(items, matchArray(patterns))
      seen.add(verdicts.join(' '))
      expect(verdictsOf(shuffled(items, seed), matchArray(shuffled(patterns, seed + 1)))).toEqual(verdicts)
    })
    expect([...seen].sort()).toEqual(['fail pass', 'pass fail'])
  })
})
