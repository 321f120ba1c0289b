import { describe, expect, it } from '#runner'
import { Changes } from '../../../src/changes/changes.ts'
import { Looks } from '../../../src/changes/looks.ts'
import { instance, revoked, snapshot, underLimits, upTo, withoutSetup } from '../support.js'
import { afterAltering, asText, between } from './support.js'

class Vault {
  #secret
  constructor(secret) {
    this.#secret = secret
  }
  open() {
    return this.#secret
  }
}

class Token extends Vault {
  equals(other) {
    return this.open() === other.open()
  }
}

describe('one value in the place of another', () => {
  const dayjs = Object.getPrototypeOf(
    instance({ $isDayjsObject: true, utcOffset: () => 0, toJSON: Object.prototype.toLocaleString }),
  )
  const day = (text, $L) => Object.assign(Object.create(dayjs), { toString: () => text, $L })
  class Model {
    _previousDataValues = {}
    dataValues = {}
  }
  class Empty {}

  it.each([
    ['an undefined field that comes or goes', { a: undefined }, { b: undefined }, ''],
    ['a field that comes or goes', { a: 1 }, { b: 1 }, 'a: 1 > absent, b: absent > 1'],
    ['an object and a primitive', { a: {} }, { a: null }, 'a: {} > null'],
    ['a primitive and an object', { a: null }, { a: {} }, 'a: null > {}'],
    ['more bytes', Uint8Array.of(1), Uint8Array.of(1, 2), 'length: 1 > 2'],
    ['an atom with a field', day('a', 'de'), day('a', 'fr'), 'locale: "de" > "fr"'],
    ['an atom whose text says enough', day('a', 'de'), day('b', 'fr'), ': Dayjs(a) > Dayjs(b)'],
    ['two rows with no column', new Model(), new Model(), ''],
    ['two empty instances', new Empty(), new Empty(), ''],
    ['two iterators', [].values(), [].values(), ''],
    ['two stores of closures', { get: Math.abs }, { get: Math.abs }, ''],
    ['two that are equal by their own word', new Token(1), new Token(1), ''],
    ['an item more in the middle', [1, 2, 1], [1, 2, 2, 1], '2: absent > 2'],
    ['an item more of the same', [1, 1], [1, 1, 1], '2: absent > 1'],
    ['an item fewer', [1, 2, 3], [1, 3], '1: 2 > absent'],
  ])('%s', (_, before, after, text) => {
    expect(asText(between(before, after))).toBe(text)
  })

  it('is known only by identity if it cannot be read', () => {
    const changes = between({ a: new Vault(1), b: new Vault(1) }, { a: new Vault(1), b: new Vault(1) })
    expect(changes).toMatchObject({
      count: 2,
      replacedUnreadables: 2,
      unreadable: { path: ['a'], object: expect.any(Vault) },
    })
  })

  it.each([
    ['by its own word', new Token(1), new Token(2)],
    ['as a promise', Promise.resolve(), Promise.resolve()],
  ])('differs for certain %s', (_, before, after) => {
    expect(between(before, after)).toMatchObject({ count: 1, replacedUnreadables: 0, unreadable: undefined })
  })

  it('is compared with each of several that take its place', () => {
    const shared = { n: 1 }
    const other = { n: 2 }
    expect(asText(between([shared, shared, shared], [{ n: 1 }, other, other]))).toBe('1.n: 1 > 2')
  })

  it('of another shape is one change', () => {
    class Either {
      constructor(items) {
        Object.defineProperty(this, 'items', { value: items })
      }
      has() {}
      get() {}
      [Symbol.iterator]() {
        return this.items.values()
      }
    }
    expect(between(new Either([]), new Either([1])).first.map((change) => change.path())).toEqual([[]])
  })
})

describe('a value that is altered', () => {
  it.each([
    ['gains an undefined field', {}, (value) => (value.a = undefined), 'a: absent > undefined'],
    ['loses one', { a: undefined }, (value) => delete value.a, 'a: undefined > absent'],
    ['gains a member and a field', new Set(), (set) => (set.add(1).a = 1), ': absent > 1, a: absent > 1'],
  ])('%s', (_, value, alter, text) => {
    expect(asText(afterAltering(value, alter))).toBe(text)
  })

  it('is unreadable only if it is so both times', () => {
    expect(afterAltering({ a: Math.abs }, () => {}).unreadable).toMatchObject({ path: [] })
    expect(afterAltering({ a: Math.abs }, (value) => (value.a = 1)).unreadable).toBeUndefined()
  })

  it('has every change counted, and the first 50,000 kept', () => {
    const { count, first } = between(Array(50_002).fill(0), Array(50_002).fill(1))
    expect([count, first.length]).toEqual([50_002, 50_000])
  })

  it('needs no runner', () => {
    expect(withoutSetup(() => new Changes(1, 2).count)).toBe(1)
  })
})

describe('a snapshot', () => {
  it.each([
    ['private fields', new Vault(), true],
    ['an instance with only callbacks', Object.assign(instance(), { run() {} }), true],
    ['a promise', Promise.resolve(), false],
    ['a list of functions', [Math.abs], false],
  ])('of %s is unreadable: %s', (_, value, unreadable) => {
    expect(snapshot(value).unreadable).toBe(unreadable)
  })

  it('of a revoked proxy or of the global object is unreadable', () => {
    expect([revoked(), globalThis].map((value) => snapshot(value).unreadable)).toEqual([true, true])
  })

  it('leaves the reading of a literal and of an array undefined', () => {
    expect([{}, []].map((value) => snapshot(value).reading)).toEqual([undefined, undefined])
  })

  it('takes an observed array for a list', () => {
    const list = [1]
    Object.defineProperty(list, '__ob__', { value: { list } })
    expect(snapshot(list)).toMatchObject({ shape: 'list', values: [1] })
  })

  it('has the very objects that a getter gives, and a field only once', () => {
    class Owner {
      part = {}
      get parts() {
        return [this.part]
      }
    }
    const { keys, values } = snapshot(Object.defineProperty(new Owner(), 'hidden', { get: () => 1 }))
    expect(keys).toEqual(['part', 'hidden', 'parts'])
    expect(values[2].values[0]).toBe(values[0])
  })

  it('is refused past the limits', () => {
    class Maker {
      get made() {
        return {}
      }
    }
    const taking = (limits, value) => () => underLimits(limits, () => snapshot(value))
    expect(
      taking(
        { getterResults: 2 },
        upTo(2, () => new Maker()),
      ),
    ).not.toThrow()
    expect(
      taking(
        { getterResults: 2 },
        upTo(3, () => new Maker()),
      ),
    ).toThrow('objects returned by getters')
    expect(
      taking(
        { copiedObjects: 4 },
        upTo(3, () => ({})),
      ),
    ).not.toThrow()
    expect(
      taking(
        { copiedObjects: 4 },
        upTo(4, () => ({})),
      ),
    ).toThrow('objects in a value that change must copy')
  })
})

describe('looks', () => {
  const areSame = (one, other) => new Looks().areSame(snapshot(one), snapshot(other))

  it.each([
    [{ a: 1 }, { a: 1, b: undefined }, true],
    [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
    [{ a: 1 }, { b: 1 }, false],
    [{ ab: 1, ac: 2 }, { ab: 2, ac: 1 }, false],
    [new Set([1]), new Set([2]), false],
    [new Set([1, 2]), new Set([2, 1]), true],
  ])('are the same or not (%#)', (one, other, answer) => {
    expect(areSame(one, other)).toBe(answer)
  })
})
