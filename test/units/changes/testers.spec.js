import { describe, expect, it } from '#runner'
import { upTo } from '../support.js'
import { afterAltering, asText, between } from './support.js'

/** Equal to any other, whatever it holds. */
class Loose {
  constructor(held) {
    this.held = held
  }
}

/** Equal to none but itself. */
class Entity {}

/** Equal by its private key. */
class Keyed {
  #key
  constructor(key, note) {
    this.#key = key
    this.note = note
  }
  hasKeyOf(other) {
    return this.#key === other.#key
  }
}

/** It has nothing to read, and is equal to any other. */
class Blank {
  #secret
  open() {
    return this.#secret
  }
}

const WILD = 'equal to anything'

expect.addEqualityTesters([
  (one, other) => {
    const areBoth = (type) => one instanceof type && other instanceof type
    if (areBoth(Loose) || areBoth(Blank) || one === WILD || other === WILD) return true
    if (areBoth(Keyed)) return one.hasKeyOf(other)
    return areBoth(Entity) ? one === other : undefined
  },
])

describe('a tester', () => {
  it.each([
    ['excuses a primitive', { a: 1 }, { a: WILD }, ''],
    ['is not asked about what is absent', { a: WILD }, { b: WILD }, `a: "${WILD}" > absent, b: absent > "${WILD}"`],
    ['excuses all that is inside', new Loose([1, [2]]), new Loose([3, [4, 5]]), ''],
    ['has the last word on the outermost', new Loose(new Keyed(1, 'a')), new Loose(new Keyed(2, 'b')), ''],
    ['is given the earlier object itself, if that is intact', new Keyed(1, 'a'), new Keyed(1, 'b'), ''],
    ['denies what looks the same', { a: new Entity() }, { a: new Entity() }, 'a: Entity {} > Entity {}'],
    ['is not asked once there is a change', [new Entity(), 1], [new Entity(), 2], '1: 1 > 2'],
  ])('%s', (_, before, after, text) => {
    expect(asText(between(before, after))).toBe(text)
  })

  it('does not deny the very same object', () => {
    expect(afterAltering([new Entity()], () => {}).count).toBe(0)
  })

  it('settles what cannot be read', () => {
    expect(between(new Blank(), new Blank())).toMatchObject({ count: 0, replacedUnreadables: 0, unreadable: undefined })
    const callbacks = () => Object.assign(new Blank(), { run: Math.abs })
    expect(between(callbacks(), callbacks()).unreadable).toBeUndefined()
    expect(afterAltering(new Blank(), () => {}).unreadable).toMatchObject({ path: [] })
  })

  it('does not excuse a shared object on a way that it has no say on', () => {
    const part = { n: 1 }
    const alter = () => part.n++
    expect(asText(afterAltering([new Loose(part), { deep: { part } }], alter))).toBe('1.deep.part.n: 1 > 2')
    expect(asText(afterAltering([new Loose(part), new Loose(part)], alter))).toBe('')
    expect(asText(afterAltering([new Loose([part]), [[[new Loose(part)]]]], alter))).toBe('')
    expect(asText(afterAltering([part, [part], new Loose(part)], alter))).toBe('0.n: 4 > 5')
  })

  it.each([
    [500, 0],
    [501, 1002],
  ])("pairs a Set's members by trials, if there are not too many (%s)", (count, changes) => {
    const members = (from) => new Set(['same', ...upTo(count, (n) => new Loose(from + n))])
    expect(between(members(0), members(1000)).count).toBe(changes)
  })
})
