import { eq, eql, match, matchArray } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { allowSlowTests, build, holds, mostPairs, nearPairs } from '../support/arbitraries.js'
import { SHARE } from '../support/effort.js'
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

/** What some runner's equality overlooks, among the values that the recipes make: a length, a name or a cause. */
function differVisibly(actual, expected, parents = []) {
  if (![actual, expected].every((value) => typeof value === 'object' && value) || parents.includes(expected))
    return false
  if (expected instanceof Error) return actual.name !== expected.name || ('cause' in expected && !('cause' in actual))
  if (Array.isArray(expected) && actual.length !== expected.length) return true
  const differ = (one, other) => differVisibly(one, other, [...parents, expected])
  if (!(expected instanceof Set || expected instanceof Map))
    return Reflect.ownKeys(expected).some((key) => differ(actual[key], expected[key]))
  const members = actual.constructor === expected.constructor ? [...actual] : []
  const fits = [...expected].map((one) =>
    members.map((other) => passes(() => expect([other]).toEqual([one])) && !differ(other, one)),
  )
  return mostPairs(fits) < expected.size
}

allowSlowTests()

describe("agreement with the runner's equality, where nothing visible differs", () => {
  it.each([
    ['a literal pattern', 'toEqual', (expected) => match([expected])],
    ['a literal pattern in unordered pairing', 'toEqual', (expected) => matchArray([expected])],
    ['eq', 'toEqual', (expected) => eq([expected])],
    ['eql', 'toStrictEqual', (expected) => eql([expected])],
  ])('holds between %s and %s', (_, method, matcherFor) => {
    const tally = { pass: 0, fail: 0 }
    holds(1500, nearPairs(), (recipes) => {
      const [actual, expected] = recipes.map((recipe) => build(recipe))
      const ofRunner = runnersVerdict(method, actual, expected)
      if (!ofRunner) return
      const verdict = differVisibly(actual, expected) ? 'fail' : ofRunner
      tally[verdict]++
      expect(verdictOf(() => expect([actual]).to(matcherFor(expected)))).toBe(verdict)
    })
    expect(Math.min(tally.pass, tally.fail)).toBeGreaterThan(200 * SHARE)
  })
})
