import { eq, eql, match, matchArray } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { allowSlowTests, build, holds, nearPairs } from '../support/arbitraries.js'
import { verdictOf } from '../support/outcomes.js'

function passes(expectation) {
  try {
    expectation()
    return true
  } catch {
    return false
  }
}

/** Undefined where the runner has no answer: Jest throws when it compares an ArrayBuffer with another value. */
function runnersVerdict(method, actual, expected) {
  if (passes(() => expect([actual]).not[method]([expected]))) return 'fail'
  return passes(() => expect([actual])[method]([expected])) ? 'pass' : undefined
}

allowSlowTests()

describe("agreement with the runner's equality", () => {
  it.each([
    ['a literal pattern', 'toEqual', (expected) => match([expected])],
    ['a literal pattern in unordered pairing', 'toEqual', (expected) => matchArray([expected])],
    ['eq', 'toEqual', (expected) => eq([expected])],
    ['eql', 'toStrictEqual', (expected) => eql([expected])],
  ])('holds between %s and %s', (_, method, matcherFor) => {
    const tally = { pass: 0, fail: 0 }
    holds(1500, nearPairs(), (recipes) => {
      const [actual, expected] = recipes.map((recipe) => build(recipe))
      const verdict = runnersVerdict(method, actual, expected)
      if (!verdict) return
      tally[verdict]++
      expect(verdictOf(() => expect([actual]).to(matcherFor(expected)))).toBe(verdict)
    })
    expect(Math.min(tally.pass, tally.fail)).toBeGreaterThan(200)
  })
})
