import { afterEach, describe, expect, it } from '#runner'
import { beOdd, beWithin, range } from 'expect-rspec'
import { after, isFromThenable, isThenable } from '../../../src/verdict/async.ts'
import { host } from '../../../src/verdict/host.ts'
import { expected } from '../../../src/verdict/phrase.ts'
import { markFactory, refuseUncalledFactory, requiredFields, ruleOf } from '../../../src/patterns/recognise.ts'
import { checkPattern, isLiteral } from '../../../src/patterns/scan.ts'
import { revoked, withBroken } from '../support.js'
import { passes } from '../../../src/verdict/outcome.ts'

describe("a runner's matcher that only its equality can judge", () => {
  afterEach(() => void delete host().opaqueMatchers)

  it('is given a rule', () => {
    const [plain, negated] = [[1], [2]].map((items) => ({ items }))
    host().opaqueMatchers = { includes: (value) => 'items' in value, isNegated: (value) => value === negated }
    expect([plain, negated].map(ruleOf)).toMatchObject([
      { name: 'match', verb: 'match', isPredicate: false },
      { isPredicate: true },
    ])
    const { details, judge } = ruleOf(plain)
    expect(details()).toEqual(expected(plain))
    expect([passes(judge({ items: [1] }, false)), passes(judge({ items: [2] }, false))]).toEqual([true, false])
  })
})

it("takes the runner's negated matchers for predicates", () => {
  const matchers = [expect.not.stringContaining('a'), expect.stringContaining('a')]
  expect(matchers.map(ruleOf)).toMatchObject([{ name: 'match', isPredicate: true }, { isPredicate: false }])
})

it('reads the fields that objectContaining demands, and those of no other matcher', () => {
  const sample = { id: 1 }
  const others = [
    expect.not.objectContaining(sample),
    expect.arrayContaining([sample]),
    { sample, inverse: false, asymmetricMatch() {} },
    { sample, inverse: false, toString: () => 'ObjectContaining' },
  ]
  expect(requiredFields(expect.objectContaining(sample))).toBe(sample)
  expect(others.map(requiredFields)).toEqual(others.map(() => undefined))
})

it('names a factory by its first name', () => {
  const factory = markFactory(
    markFactory(() => {}, 'beRound'),
    'be_round',
  )
  expect(() => refuseUncalledFactory(factory)).toThrow('beRound was passed without being called')
})

describe('a scan of a pattern', () => {
  it('passes over what cannot be read', () => {
    expect(isLiteral([revoked(), withBroken({})])).toBe(true)
  })

  it('takes a range for a leaf, and goes on past the first leaf', () => {
    expect(isLiteral([range(1, 2)])).toBe(false)
    expect(() => checkPattern([beOdd(), [beWithin(1)]])).toThrow('.of(')
  })

  it('reads a shared part again only near the top', () => {
    const readsAt = (depth) => {
      let reads = 0
      const shared = Object.defineProperty({}, 'n', { get: () => reads++, enumerable: true })
      isLiteral(Array.from({ length: depth - 1 }).reduce((inner) => [inner], [shared, shared]))
      return reads
    }
    expect([readsAt(4), readsAt(5)]).toEqual([2, 1])
  })
})

describe('a thenable', () => {
  it('may be a function, and is not a revoked proxy', () => {
    expect([Object.assign(() => {}, { then() {} }), revoked()].map(isThenable)).toEqual([true, false])
    expect(() => isThenable(withBroken({}, 'then'))).toThrow('URI')
  })

  it('marks all that waits for it, if it is no promise', () => {
    const later = (thenable) =>
      after(
        after(thenable, () => {}),
        () => {},
      )
    expect([Promise.resolve(), { then: (resolve) => resolve() }].map(later).map(isFromThenable)).toEqual([false, true])
  })
})
