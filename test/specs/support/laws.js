// The laws of reading a value, as properties of a corpus. platform-corpus.js describes its entries.
import fc from 'fast-check'
import { describe, expect, it } from '#runner'
import * as is from 'expect-rspec'
import { holds, mostPairs, shuffled } from './arbitraries.js'
import { SHARE } from './effort.js'
import { differs, matches, verdictsOf } from './checks.js'
import { failureOf, verdictOf } from './outcomes.js'

const RUNS = 6

class Holder {
  constructor(held) {
    this.held = held
  }
}

class Vault {
  #secret
  constructor(secret) {
    this.#secret = secret
  }
  open() {
    return this.#secret
  }
}

const PLACES = [
  (value) => value,
  (value) => [0, value],
  (value) => ({ deep: { value } }),
  (value) => new Holder(value),
  (value) => new Map([['key', value]]),
  (value) => new Set([value]),
]

const place = fc.constantFrom(...PLACES)
const twoNumbers = fc.uniqueArray(fc.nat(27), { minLength: 2, maxLength: 2 })
const nothing = () => {}
const isToEqual = (one, other) => verdictOf(() => expect(one).toEqual(other)) === 'pass'

const EQUALITIES = [
  (pattern) => is.eq([pattern]),
  (pattern) => is.match([pattern]),
  (pattern) => is.containExactly(pattern),
  (pattern) => is.include(pattern),
  (pattern) => is.haveAttributes({ 0: pattern }),
]

function lookAt(value, other) {
  const matchers = [is.eq(other), is.match(other), is.beEmpty(), is.include({ absent: 1 }), is.beGreaterThan(1)]
  for (const matcher of matchers) verdictsOf(value, matcher)
  for (const equality of EQUALITIES) verdictOf(() => expect([value]).to(equality(other)))
  expect(nothing).not.to(is.change(() => value))
}

export function describeLaws(corpus) {
  /** Checks a property of each kind that has what it `needs`, on two different numbers and a place to put a value. */
  function law(name, needs, property) {
    const kinds = Object.entries(corpus).filter(([, kind]) => kind[needs] !== undefined)
    describe(name, () => {
      it.each(kinds)('%s', (_, kind) => {
        holds(RUNS, twoNumbers, place, ([n, m], put) => void property(kind, n, m, put))
      })
    })
  }

  law('what cannot be read fails both ways', 'make', ({ make }, n, m, put) => {
    const readable = make(n)
    const [actual, pattern] = [n, m].map((secret) => put([readable, new Vault(make(secret))]))
    expect(verdictsOf(actual, is.eq(pattern))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(actual).not.to(is.match(pattern)))).toContain('readAs')
  })

  law('a change in place is seen', 'set', ({ make, set }, n, m, put) => {
    const value = make(n)
    const placed = put(value)
    const changes = is.change(() => placed)
    expect(() => set(value, m)).to(changes)
    failureOf(() => expect(() => set(value, n)).not.to(changes))
  })

  law('looking changes nothing', 'make', ({ make }, n, m, put) => {
    const [value, twin] = [make(n), make(n)]
    lookAt(put(value), put(make(m)))
    lookAt(put(make(m)), put(value))
    expect(isToEqual(value, twin)).toBe(isToEqual(make(n), make(n)))
  })

  law('equal means toEqual, and that nothing visible differs', 'make', ({ make }, n, m, put) => {
    const forTwins = isToEqual(make(n), make(n)) ? matches : differs
    for (const equality of EQUALITIES) {
      forTwins([put(make(n))], equality(put(make(n))))
      expect(verdictOf(() => expect([put(make(n))]).to(equality(put(make(m)))))).toBe('fail')
    }
    differs(put(make(n)), is.eq(put(make(m))))
  })

  law('change agrees with equality', 'make', ({ make, use = nothing }, n, m, put) => {
    let value = make(n)
    const changes = is.change(() => put(value))
    expect(() => use(value)).not.to(changes)
    value = make(n)
    expect(() => void (value = make(n))).not.to(changes)
    expect(() => void (value = make(m))).to(changes)
  })

  law('a search finds what is there', 'entry', ({ make, entry }, n, m) => {
    const [key, value] = entry(n)
    matches(make(n), is.include({ [key]: value }))
    matches(make(n), is.haveKey(key))
    matches([make(m), make(n)], is.include(is.aHashIncluding({ [key]: value })))
    differs([make(m)], is.include(is.aHashIncluding({ [key]: value })))
    differs(make(n), is.haveKey('absent'))
  })

  law('a promise that was not awaited is the wrong kind', 'make', ({ make }, n, _, put) => {
    const promise = Promise.resolve(make(n))
    expect(verdictsOf(put(promise), is.eq(put(make(n))))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect([promise]).not.to(is.include(make(n))))).toMatch(/promise/i)
  })

  law('what has an order can be compared', 'ordered', ({ make, step }, n, m) => {
    const [low, high] = [Math.min(n, m), Math.max(n, m)]
    matches(make(high), is.beGreaterThan(make(low)))
    differs(make(high), is.beLessThan(make(low)))
    differs(make(n), is.beGreaterThan(make(n)))
    matches(make(n), is.beBetween(make(low), make(high)))
    if (step === undefined) return
    matches(make(n + 1), is.beWithin(step).of(make(n)))
    differs(make(n + 2), is.beWithin(step).of(make(n)))
    let value = make(n)
    const byOneStep = is.change(() => value).by(step)
    expect(() => void (value = make(n + 1))).to(byOneStep)
    failureOf(() => expect(() => void (value = make(n + 3))).to(byOneStep))
  })

  law('a value prints as its users know it', 'shows', ({ make, shows }, n, m) => {
    expect(failureOf(() => expect([make(n)]).to(is.beEmpty()))).toContain(shows(n))
    const message = failureOf(() => expect({ value: make(n) }).to(is.match({ value: make(m) })))
    expect(message).toContain(shows(n))
    expect(message).toContain(shows(m))
  })

  it('pairs values in any order as brute force does', () => {
    const kinds = Object.values(corpus)
    const recipe = fc.tuple(fc.constantFrom(...kinds), fc.nat(1), place, fc.nat(19))
    const verdicts = { true: 0, false: 0 }
    holds(150, fc.array(recipe, { minLength: 2, maxLength: 5 }), fc.nat(), (recipes, seed) => {
      const items = recipes.map(([kind, n, put]) => put(kind.make(n)))
      const patterns = shuffled(recipes, seed).map(([kind, n, put, style]) => put(patternFor(kind, n, style)))
      const fits = patterns.map((pattern) =>
        items.map((item) => verdictOf(() => expect([item]).to(is.match([pattern])))),
      )
      const isPairable = mostPairs(fits.map((row) => row.map((verdict) => verdict === 'pass'))) === items.length
      verdicts[isPairable]++
      expect(verdictOf(() => expect(items).to(is.matchArray(patterns)))).toBe(isPairable ? 'pass' : 'fail')
    })
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(20 * SHARE)
  })
}

/** Mostly one that fits `make(n)`. The ranges overlap. */
function patternFor({ make, entry, ordered, step }, n, style) {
  if (style < 3) return make(1 - n)
  if (style < 8 && entry) return is.aHashIncluding(Object.fromEntries([entry(n)]))
  if (style < 8 && step !== undefined) return is.beWithin(step).of(make(n))
  return style < 13 && ordered ? is.beBetween(make(n), make(n + 1)) : make(n)
}
