import fc from 'fast-check'
import { beUnique, eq, match, readAs } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, isUnknown, matches, refuses, verdictsOf } from '../support/checks.js'
import { withTester, withoutTesters } from '../support/inner-test.js'
import { endless, upTo } from '../support/iterators.js'

class Secret {
  #code
  constructor(code) {
    this.#code = code
  }
  get code() {
    return this.#code
  }
}

class Point {
  constructor(a) {
    this.a = a
  }
}

describe('beUnique', () => {
  it('goes by equality', () => {
    matches([], beUnique())
    matches([1, '1', 1n, 0, -0, null, undefined, [1], { 0: 1 }, new Secret(1), new Secret(2)], beUnique())
    for (const make of [() => NaN, () => ({ a: [1] }), () => new Date(1), () => new Set([1]), () => new Secret(1)]) {
      differs([make(), ...upTo(10), make()], beUnique())
    }
  })

  it('names each duplicate with its indexes', () => {
    fails({ ids: [1, 2, 1, 3, 2, 1] }, match({ ids: beUnique() }), [
      'expected the value to match the pattern, but:',
      '',
      '  .ids[0]   1 is also at [2], [5]',
      '  .ids[1]   2 is also at [4]',
    ])
    fails(
      [{ id: 1 }, { id: 1 }],
      beUnique((row) => row.id),
      ['expected [{ id: 1 }, { id: 1 }] to be unique by (row) => row.id', '', '  [0]   1 is also at [1]'],
    )
    failsNegated([1, 2], beUnique(), 'expected [1, 2] not to be unique')
  })

  it('fails both ways where there is no telling', () => {
    isUnknown([new WeakMap(), new WeakMap()], beUnique(), [
      'expected [WeakMap {}, WeakMap {}] to be unique, but two items may be equal:',
      '',
      '  [1]   WeakMap {} cannot be compared with [0]',
      '',
      'Hint: Write beUnique((item) => item.id), or tell how to read the class with readAs.',
    ])
    expect(verdictsOf([Promise.resolve(1), Promise.resolve(1)], beUnique())).toEqual(['fail', 'fail'])
    expect(verdictsOf('aa', beUnique())).toEqual(['fail', 'fail'])
  })

  it('leaves an iterator at its first duplicate, and waits for an async function', async () => {
    const numbers = endless()
    expect(numbers).not.to(beUnique((n) => ({ rest: n % 3 })))
    expect(numbers.pulled).toBe(4)
    await expect([1, -1]).not.to(beUnique(async (n) => n * n))
  })

  it('refuses a key for a function', () => {
    refuses(() => beUnique('id'), 'beUnique needs a function that reads a value. Write beUnique((item) => item.id).')
  })

  describe('on more items than could be compared in pairs', () => {
    class Tag {
      constructor(text) {
        this.text = text
      }
    }
    const nested = (depth, value) => (depth === 0 ? value : { inner: nested(depth - 1, value) })
    const cyclic = (id) => {
      const node = {}
      return Object.assign(node, { left: node, right: node, id })
    }

    it.each([
      ['records', (id) => ({ kind: 'row', id })],
      ['records that differ deep down', (id) => nested(9, id)],
      ['lists that differ at their end', (id) => [...upTo(40), id]],
      ['records with keys of their own', (id) => ({ [`key${id}`]: 1 })],
      ['dates', (id) => new Date(id)],
      ['private state', (id) => new Secret(id)],
      ['instances among plain objects', (id) => (id % 2 ? new Point(id) : { a: id })],
      ['cyclic values', cyclic],
    ])('tells %s apart', (_, make) => {
      const items = upTo(4000).map(make)
      withoutTesters(() => {
        expect(items).to(beUnique())
        expect([...items, make(7)]).not.to(beUnique())
      })
    })

    it('goes by readAs', () => {
      readAs(Tag, (tag) => tag.text.toLowerCase())
      const tags = upTo(4000).map((id) => new Tag(`a${id}`))
      expect(tags).to(beUnique())
      expect([...tags, new Tag('A7')]).not.to(beUnique())
    })

    it('goes by a tester, and still tells them apart by their other parts', () => {
      const sameTag = (one, other) =>
        one instanceof Point && other instanceof Point ? one.a % 2 === other.a % 2 : undefined
      const rows = upTo(4000).map((id) => ({ at: new Point(id), id }))
      withTester(sameTag, () => {
        expect(rows).to(beUnique())
        expect([...rows, { at: new Point(9), id: 7 }]).not.to(beUnique())
      })
    })
  })

  it('goes by a tester that has a view only of two types together, whatever comes first', () => {
    const isItsText = (date, text) =>
      date instanceof Date && typeof text === 'string' ? date.toJSON() === text : undefined
    const dates = [null, ...upTo(210).map((time) => new Date(time))]
    withTester(
      (one, other) => isItsText(one, other) ?? isItsText(other, one),
      () => {
        for (const wrap of [(at) => at, (at) => ({ at })]) {
          differs([...dates, new Date(7).toJSON()].map(wrap), beUnique())
          matches([...dates, new Date(999).toJSON()].map(wrap), beUnique())
        }
      },
    )
  })

  it('agrees with eq on every pair', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(1, 2, undefined, null, 0, -0, NaN, 'a'),
        fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
        fc.array(tie('value'), { maxLength: 2 }),
        tie('value').map((it) => new Point(it)),
        tie('value').map((it) => new Secret(it)),
        tie('value').map((it) => new Set([it])),
        fc.nat(2).map((time) => new Date(time)),
      ),
    }))
    const agree = (values) => {
      const items = values.map((part) => ({ part }))
      const isRepeat = (item, index) => items.slice(0, index).some((earlier) => eq(earlier).asymmetricMatch(item))
      const distinct = items.filter((item, index) => !isRepeat(item, index))
      expect(distinct).to(beUnique())
      for (const repeat of items.filter((item) => distinct.some((it) => it !== item && eq(it).asymmetricMatch(item)))) {
        expect([...distinct, repeat]).not.to(beUnique())
      }
    }
    fc.assert(fc.property(fc.array(value, { minLength: 15, maxLength: 25 }), agree), { seed: 14, numRuns: 40 })
  })
})
