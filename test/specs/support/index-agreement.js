// Unordered pairing indexes the items by the literal parts of the patterns. `match` does not, so it serves to check it.
import fc from 'fast-check'
import { aHashIncluding, beNil, beTruthy, eq, haveAttributes, match, matchArray, not, satisfy } from 'expect-rspec'
import { expect } from '#runner'
import { Box, holds, mostPairs, shuffled } from './arbitraries.js'
import { SHARE } from './effort.js'
import { verdictOf } from './outcomes.js'

const inherited = (fields) => Object.create(Object.assign(new Box(), fields))

function withGetters(fields) {
  const record = {}
  for (const [key, value] of Object.entries(fields))
    Object.defineProperty(record, key, { get: () => value, enumerable: true })
  return record
}

const reversed = (fields) => Object.fromEntries(Object.entries(fields).reverse())

const ITEMS = [
  (fields) => fields,
  reversed,
  withGetters,
  inherited,
  (fields) => ({ ...fields, more: undefined }),
  (fields) => ({ ...fields, more: 1 }),
  (fields) => Object.assign(new Box(), fields),
  (fields) => Object.assign(new Error('a'), fields),
  (fields) => Object.assign(() => {}, fields),
  (fields) => Object.defineProperty({ ...fields }, 'a', { enumerable: false }),
  (fields) => new Map(Object.entries(fields)),
  (fields) => [fields.a, fields.b],
  (fields) => [{ a: fields.a }],
  (fields) => fields.a,
  (fields) => ({ inner: fields }),
]

const PATTERNS = [
  (fields) => fields,
  reversed,
  (fields) => Object.assign(new Box(), fields),
  (fields) => ({ ...fields, b: expect.anything() }),
  (fields) => ({ ...fields, a: expect.any(Number) }),
  (fields) => ({ ...fields, a: /a/ }),
  (fields) => ({ ...fields, b: Object }),
  (fields) => aHashIncluding({ a: fields.a }),
  (fields) => aHashIncluding({ b: fields.b }, 'a'),
  (fields) => haveAttributes({ a: fields.a }),
  (fields) => haveAttributes(fields),
  (fields) => not(haveAttributes({ a: fields.a })),
  (fields) => expect.objectContaining({ a: fields.a }),
  (fields) => expect.not.objectContaining({ a: fields.a }),
  (fields) => match(fields),
  (fields) => eq(fields),
  (fields) => eq(Object.assign(new Box(), fields)),
  (fields) => ({ ...fields, a: eq(fields.a) }),
  (fields) => match(aHashIncluding({ a: fields.a })).or(beNil()),
  (fields) => [fields.a, fields.b],
  (fields) => [fields.a, beTruthy()],
  (fields) => fields.a,
  (fields) => ({ inner: aHashIncluding({ a: fields.a }) }),
  () => expect.any(Object),
]

export const fitsAlone = (pattern, item) => match([pattern]).asymmetricMatch([item])

/** @param leaves Functions that make the values of the fields. */
export function indexAgreesWithBruteForce(leaves) {
  const indexOf = (list) => fc.nat(list.length - 1)
  const fieldsOf = ([a, b]) => ({ a: leaves[a](), b: leaves[b]() })
  const entry = fc.tuple(indexOf(leaves), indexOf(leaves), indexOf(ITEMS), fc.nat())
  const verdicts = { true: 0, false: 0 }
  holds(600, fc.array(entry, { minLength: 1, maxLength: 5 }), fc.nat(), (entries, seed) => {
    const items = entries.map((its) => ITEMS[its[2]](fieldsOf(its)))
    // Most patterns are chosen to fit their item, or hardly any list would match.
    const chosen = entries.map((its, at) => {
      const all = shuffled(PATTERNS, its[3]).map((make) => make(fieldsOf(its)))
      return (its[3] % 6 > 0 && all.find((pattern) => fitsAlone(pattern, items[at]))) || all[0]
    })
    const patterns = shuffled(chosen, seed)
    const pairable =
      mostPairs(patterns.map((pattern) => items.map((item) => fitsAlone(pattern, item)))) === items.length
    verdicts[pairable]++
    return matchArray(patterns).asymmetricMatch(items) === pairable
  })
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100 * SHARE)
}

/** The same for every shape of pattern on every shape of item, one at a time. */
export function disagreementsOn(patternLeaf, itemLeaf) {
  return PATTERNS.flatMap((makePattern) =>
    ITEMS.flatMap((makeItem) => {
      const [pattern, item] = [makePattern({ a: patternLeaf(), b: 1 }), makeItem({ a: itemLeaf(), b: 1 })]
      return matchArray([pattern]).asymmetricMatch([item]) === fitsAlone(pattern, item)
        ? []
        : `${makePattern} on ${makeItem}`
    }),
  )
}

/** Mixes patterns that are indexed with ones that are not, over a random graph. */
export function mixedPairingTriesEachPairOnce() {
  const row = fc.record({ group: fc.nat(2), edges: fc.nat(63) })
  holds(400, fc.array(row, { minLength: 2, maxLength: 6 }), (rows) => {
    const items = rows.map((_, id) => ({ id, group: id % 2 }))
    const hasEdge = (at, id) => id === (at + 1) % rows.length || ((rows[at].edges >> id) & 1) === 1
    const trials = []
    const patterns = rows.map(({ group }, at) => ({
      id: satisfy((id) => (trials.push(`${at} ${id}`), hasEdge(at, id))),
      group: group === 2 ? Number : group,
    }))
    const fits = rows.map(({ group }, at) =>
      items.map((item) => [2, item.group].includes(group) && hasEdge(at, item.id)),
    )
    expect(verdictOf(() => expect(items).to(matchArray(patterns)))).toBe(
      mostPairs(fits) === rows.length ? 'pass' : 'fail',
    )
    expect(trials).toEqual([...new Set(trials)])
  })
}
