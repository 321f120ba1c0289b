// `.inAnyOrder()` pairs by twins and by the index. A search of every permutation serves to check it.
import fc from 'fast-check'
import { beBetween, match, matchPartially } from 'expect-rspec'
import { expect, it } from '#runner'
import { allowSlowTests, holds, shuffled } from '../support/arbitraries.js'
import { verdictOf } from '../support/outcomes.js'

allowSlowTests()

const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, fc.integer({ min: 0, max: 2 }), tie('list'), tie('record')),
  list: fc.array(tie('value'), { maxLength: 4 }),
  record: fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { minKeys: 1 }),
}))

const isRecord = (part) => typeof part === 'object' && !Array.isArray(part)
const mapFields = (record, next) => Object.fromEntries(Object.entries(record).map(([key, part]) => [key, next(part)]))

function fits(pattern, actual, isPartial) {
  if (Array.isArray(pattern)) {
    if (!Array.isArray(actual) || actual.length !== pattern.length) return false
    const [first, ...rest] = pattern
    const without = (at) => actual.filter((_, index) => index !== at)
    return (
      pattern.length === 0 ||
      actual.some((item, at) => fits(first, item, isPartial) && fits(rest, without(at), isPartial))
    )
  }
  if (!isRecord(pattern) || !isRecord(actual)) return pattern === actual
  const keys = Object.keys(isPartial ? pattern : { ...pattern, ...actual })
  return keys.every((key) => key in pattern && key in actual && fits(pattern[key], actual[key], isPartial))
}

/** Shuffles every list, and now and then alters a number or adds a key. */
function disturbed(original, seed) {
  let turn = seed
  const isNow = () => (turn = (turn * 48_271) % 2_147_483_647) % 9 === 0
  const disturb = (part) => {
    if (Array.isArray(part)) return shuffled(part.map(disturb), turn)
    if (isRecord(part)) return { ...mapFields(part, disturb), ...(isNow() && { c: 1 }) }
    return isNow() ? (part + 1) % 3 : part
  }
  return disturb(original)
}

/** The same pattern, with bounds in place of each 1. */
function bounded(part) {
  if (Array.isArray(part)) return part.map(bounded)
  if (isRecord(part)) return mapFields(part, bounded)
  return part === 1 ? beBetween(0.5, 1.5) : part
}

it.each([
  ['match', match, false],
  ['matchPartially', matchPartially, true],
])('%s(…).inAnyOrder() agrees with brute force', (_, factory, isPartial) => {
  const verdicts = new Set()
  holds(1500, fc.array(value, { maxLength: 5 }), fc.integer({ min: 1, max: 1e6 }), (pattern, seed) => {
    const actual = disturbed(pattern, seed)
    const wanted = fits(pattern, actual, isPartial) ? 'pass' : 'fail'
    verdicts.add(wanted)
    for (const written of [pattern, bounded(pattern)])
      expect(verdictOf(() => expect(actual).to(factory(written).inAnyOrder()))).toBe(wanted)
  })
  expect(verdicts.size).toBe(2)
})
