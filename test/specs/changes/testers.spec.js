import { describe, expect, it } from '#runner'
import { change } from 'expect-rspec'
import { failureOf, verdictOf } from '../support/outcomes.js'

/** Equal if its `key` is, whatever its `note`. The key may be a value of any kind. */
class Keyed {
  constructor(key, note = 'a') {
    this.key = key
    this.note = note
  }
}

/** Equal only to itself. */
class Entity {
  id = 1
}

class Hidden {
  note = 'a'
  #key
  constructor(key) {
    this.#key = key
  }
  get key() {
    return this.#key
  }
  set key(key) {
    this.#key = key
  }
}

expect.addEqualityTesters([
  function (one, other, testers) {
    const areBoth = (type) => one instanceof type && other instanceof type
    if (areBoth(Keyed) || areBoth(Hidden)) return this.equals(one.key, other.key, testers)
    return areBoth(Entity) ? one === other : undefined
  },
])

const changes = (value, step) => verdictOf(() => expect(() => void step(value)).to(change(() => value))) === 'pass'
const rename = (keyed) => Object.assign(keyed, { note: 'b' })

describe('change, with an equality tester', () => {
  it.each([
    ['a number', () => 1, (keyed) => keyed.key++],
    ['a list', () => [1, [2]], ({ key }) => key[1].push(3)],
    ['a list with a hole', () => Object.assign(new Array(3), { 1: 'a' }), ({ key }) => key.fill('a')],
    ['a record', () => ({ deep: { n: 1 } }), ({ key }) => key.deep.n++],
    ['a Date', () => new Date(0), ({ key }) => key.setTime(1)],
    ['a Set', () => new Set([1, { n: 1 }]), ({ key }) => key.delete(1)],
    ['a Map', () => new Map([['n', { n: 1 }]]), ({ key }) => key.get('n').n++],
    ['bytes', () => new Uint8Array(2), ({ key }) => key.fill(1)],
    ['another of its class', () => new Keyed(1), ({ key }) => key.key++],
  ])('asks it about the value as it was: %s', (_, makeKey, alterKey) => {
    for (const type of [Keyed, Hidden]) {
      expect(changes({ held: [new type(makeKey())] }, ({ held }) => rename(held[0]))).toBe(false)
      expect(changes({ held: [new type(makeKey())] }, ({ held }) => alterKey(held[0]))).toBe(true)
      expect(changes(new type(makeKey()), (keyed) => alterKey(rename(keyed)))).toBe(true)
    }
  })

  it('takes a replacement that it holds equal for no change, in any container', () => {
    const other = () => new Keyed(1, 'b')
    expect(changes([new Keyed(1)], (list) => list.fill(other()))).toBe(false)
    expect(changes(new Map([['k', new Keyed(1)]]), (map) => map.set('k', other()))).toBe(false)
    const replaceBy = (member) => (set) => [set.clear(), set.add(member)]
    expect(changes(new Set([new Keyed(1)]), replaceBy(other()))).toBe(false)
    expect(changes(new Set([new Keyed(1)]), replaceBy(new Keyed(2)))).toBe(true)
  })

  it('takes a look-alike that it holds unequal for a change', () => {
    expect(changes({ owner: new Entity() }, (state) => Object.assign(state, { owner: new Entity() }))).toBe(true)
    expect(changes({ owner: new Entity() }, () => {})).toBe(false)
  })

  it('still sees a mutation where the tester goes by identity', () => {
    expect(changes({ owner: new Entity() }, ({ owner }) => owner.id++)).toBe(true)
  })

  it('reports only what it does not excuse', () => {
    const state = { price: new Keyed(1), count: 0 }
    const block = () => [rename(state.price), state.count++]
    const message = failureOf(() => expect(block).not.to(change(() => state)))
    expect(message).toMatch(/\.count +changed from 0 to 1/)
    expect(message).not.toContain('.note')
  })

  it('does not excuse a part that is also reached where no tester rules', () => {
    const notes = ['a']
    expect(changes({ price: new Keyed(1, notes), notes }, () => notes.push('b'))).toBe(true)
    expect(changes({ notes, price: new Keyed(1, notes) }, () => notes.push('c'))).toBe(true)
    expect(changes({ price: new Keyed(1, notes) }, () => notes.push('d'))).toBe(false)
  })

  it('sees a key come or go', () => {
    expect(changes({}, (state) => Object.assign(state, { price: new Keyed(1) }))).toBe(true)
    expect(changes([new Keyed(1)], (list) => list.pop())).toBe(true)
  })
})
