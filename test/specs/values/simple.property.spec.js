import fc from 'fast-check'
import { expect, it } from '#runner'
import { eq, matchArray } from 'expect-rspec'
import { holds, shuffled } from '../support/arbitraries.js'
import { verdictOf } from '../support/outcomes.js'

class Row {
  id = 1
}

class Tally {
  id = 1
  #count
  constructor(count) {
    this.#count = count
  }
  get count() {
    return this.#count
  }
}

const KEY = Symbol('key')
const hidden = (value, n) => Object.defineProperty(value, 'count', { get: () => n })

// For 0 and 1, each gives two values that look alike at their top and differ.
const NEAR_TWINS = [
  (n) => (n ? 0 : -0),
  (n) => ({ id: 1, deep: { n } }),
  (n) => ({ id: 1, isOn: n === 1 }),
  (n) => [new Set([1, n + 2])],
  (n) => [new Map([['n', n]])],
  (n) => ({ id: 1, [KEY]: n }),
  (n) => (n ? { a: 1, b: 1 } : { a: 1, c: 1 }),
  (n) => Object.assign([1], { more: [n] }),
  (n) => Object.assign([1], { [KEY]: n }),
  (n) => Object.assign(new Array(2), { 0: 1, more: [n] }),
  (n) => Object.assign(new Row(), { [KEY]: n }),
  (n) => hidden(new Row(), n),
  (n) => new Tally(n),
  (n) => new Set([1, { n }]),
  (n) => new Map([[n, 1]]),
  (n) => new Map([[{ n }, 1]]),
  (n) => [new Date(n)],
  (n) => [new URL(`https://example.com/#${n}`)],
  (n) => new Error(`${n}`),
  (n) => new Number(n),
]

it('takes no two values for twins that differ only where a quick look does not go', () => {
  const recipes = fc.uniqueArray(fc.constantFrom(...NEAR_TWINS), { minLength: 1, maxLength: 4 })
  holds(300, recipes, fc.nat(), (makers, seed) => {
    const items = makers.map((make) => make(0))
    const twins = makers.map((make) => make(0))
    const others = twins.with(0, makers[0](1))
    expect(verdictOf(() => expect(items).to(eq(twins).and(matchArray(shuffled(twins, seed)))))).toBe('pass')
    expect(verdictOf(() => expect(items).to(eq(others).or(matchArray(shuffled(others, seed)))))).toBe('fail')
  })
})

it.each(NEAR_TWINS)('tells near twins apart on their own (%#)', (make) => {
  expect(verdictOf(() => expect([make(0)]).to(eq([make(1)]).or(matchArray([make(1)]))))).toBe('fail')
})

it('asks a matcher, though it has the fields of its subject', () => {
  const refusing = Object.defineProperty({ id: 1 }, 'asymmetricMatch', { value: () => false })
  expect(verdictOf(() => expect([{ id: 1 }]).to(eq([refusing]).or(matchArray([refusing]))))).toBe('fail')
})
