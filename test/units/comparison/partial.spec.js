import { describe, expect, it } from '#runner'
import { compareMembers } from '../../../src/comparison/members.ts'
import { isPartialRecord } from '../../../src/comparison/partial.ts'
import { read } from '../../../src/values/read.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { compare, comparePartially, hintOf, instance, outcomeAsText, upTo } from '../support.js'
import { passes, verdict } from '../../../src/verdict/outcome.ts'

class Vault {
  #secret
  open() {
    return this.#secret
  }
}

const partly = (pattern, actual) => outcomeAsText(comparePartially(pattern, actual))

it('takes an instance for a partial pattern only if it has fields, and they are all there is to it', () => {
  const others = [instance(), instance({}, { dataValues: {}, _previousDataValues: {} })]
  expect([instance({}, { id: 1 }), ...others].map(isPartialRecord)).toEqual([true, false, false])
})

it.each([
  ['a list and a Set', [1], new Set([1]), 'unequal'],
  ['a Set and a list', new Set([1]), [1], 'unequal'],
  [
    'a Set and an observable one',
    new Set([{}]),
    instance({ isMobXObservableSet: true, [Symbol.iterator]: () => [{ a: 1 }].values() }),
    'unequal',
  ],
  ['a Map and headers', new Map([['a', /b/]]), new Headers({ a: 'b' }), 'unequal'],
  ["a list's length", { length: 1, other: undefined }, [1], 'held'],
  ["a list's absent key", { length: 1, other: 1 }, [1], 'other absent'],
  ["a list's method", { map: Function }, [1], 'held'],
  ['an entry', { a: 1, size: 2 }, new Map([['a', 2]]), 'get(a) unequal, size unequal'],
  ['an entry that hides a property', { size: 5 }, new Map([['size', 5]]), 'held'],
  ['a key that is there twice', { a: ['1', '2'] }, new URLSearchParams('a=1&a=2'), 'held'],
])('compares %s', (_, pattern, actual, text) => {
  expect(partly(pattern, actual)).toBe(text)
})

it('cannot tell of what cannot be read', () => {
  expect(partly({ a: 1 }, new Vault())).toMatch(/^Vault .*has no state that can be read\?$/)
  expect(hintOf(comparePartially({ a: 1 }, new Vault()))).toContain('readAs(Class')
})

describe('members', () => {
  it('of a query are all the values of a key', () => {
    const [one, two] = ['a=1&a=2', 'a=1&a=3'].map((text) => new URLSearchParams(text))
    expect(outcomeAsText(compare(one, two))).toBe('get(a).1 unequal')
  })

  it('of a Set are all counted', () => {
    expect(passes(compare(new Set([1]), new Set([1, 2])))).toBe(false)
  })

  /** How often two members are compared, where each pattern fits only the last item that is free. */
  function trialsFor(count, mode) {
    let trials = 0
    const walk = {
      branch: () => (pattern, item) => verdict(++trials > 0 && pattern.message === item.message),
      ask: (_, rule, actual) => expect(passes(rule.judge(actual, {}))).toBe(true),
    }
    const members = () => upTo(count, (n) => new Error(`${n}`))
    compareMembers(walk, read(new Set(members())), read(new Set(members().reverse())), mode)
    return trials
  }

  it('are indexed if they are more than 24, unless the patterns are partial', () => {
    expect([trialsFor(24, 'pattern'), trialsFor(25, 'pattern'), trialsFor(25, 'partial')]).toEqual([300, 25, 325])
  })
})

it('goes by the reader of a Set', () => {
  class Tags extends Set {}
  teach(Tags, (tags) => tags.size)
  expect([partly(new Tags([1]), new Tags([1, 2])), partly(new Set([1]), new Tags([2]))]).toEqual(['unequal', 'unequal'])
})
