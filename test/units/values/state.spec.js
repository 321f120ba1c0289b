import { describe, expect, it } from '#runner'
import { NO_STATE, asState, stateFrom } from '../../../src/values/state/getters.ts'
import { Unreadable } from '../../../src/values/basics.ts'
import { namesPrivateField } from '../../../src/values/guesses.ts'
import { membersOf } from '../../../src/values/state/members.ts'
import { originalOf, standIn } from '../../../src/values/state/stand-in.ts'
import {
  CONTENTS,
  askEquals,
  inheritedStateOf,
  isClosed,
  ownStateOf,
  privateStateOf,
} from '../../../src/values/state/state.ts'

/** From text, so that no transform rewrites it. */
const evaluate = (code) => new Function(`return ${code}`)()
const instanceOf = (body, heritage = '') => new (evaluate(`class ${heritage} { ${body} }`))()
const copy = (state) => state && { ...state }

describe('members', () => {
  it.each([
    ['this.#count', true],
    ['this.#a + 1', true],
    ['this.#count()', false],
    ['__privateGet(self)', true],
    ['_classPrivateFieldGet(self)', true],
    ['_class_private_field_get(self)', true],
    ['_classPrivateFieldLooseBase(self)', true],
    ['counts.get(this)', true],
    ['this.count', false],
  ])('that say %s name a private field: %s', (code, isPrivate) => {
    expect(namesPrivateField(evaluate(`() => '${code}'`))).toBe(isPrivate)
  })

  it.each([
    ['run() { return this.count }', false],
    ['run() { return use(this.count) }', false],
    ['constructor() { String(this) }', false],
    ['run() { return use(this) }', true],
    ['run() { return use(1,  this , 2) }', true],
    ['run() { const self = this; }', true],
    ['#n; run(other) { return other.#n }', true],
    ['get n() { return use(this) }', true],
  ])('such as %s may hide state: %s', (body, mayHideState) => {
    expect(membersOf(instanceOf(body)).mayHideState).toBe(mayHideState)
  })

  it('tell methods from getters', () => {
    expect(['run() {}', 'get n() {}'].map((body) => membersOf(instanceOf(body)).hasMethods)).toEqual([true, false])
  })

  it.each([
    ['get size() {} get timeStamp() {} get [Symbol.species]() {}', '', ['size', 'timeStamp']],
    ['get timeStamp() {} get type() {} stopPropagation() {}', '', ['type']],
    ['get n() {}', 'extends Set', ['n']],
    ['', 'extends Map', []],
    ['a() {}', 'extends (class { get a() {} get b() {} })', ['b']],
  ])('include the getters that tell of state (%#)', (body, heritage, keys) => {
    expect([...membersOf(instanceOf(body, heritage)).getters.keys()]).toEqual(keys)
  })
})

describe('private state', () => {
  it.each([
    ['a getter of a public field', 'n = 1; get twice() { return 2 * this.n } run() { use(this) }', undefined],
    ['a getter of a private one', '#n = 1; get n() { return this.#n }', { n: 1 }],
    ['a getter that a field hides', '#n = 1; n = 2; get n() { return this.#n }', undefined],
    ['a getter that changes each time', '#n = 1; get n() { return this.#n++ }', undefined],
    ['a getter that throws', '#n; get n() { return this.#n.n }', { n: '(threw TypeError)' }],
    [
      'toJSON',
      '#n = 1; a = 1; get b() { return this.#n } toJSON() { return { a: 2, b: 2, c: this.#n } }',
      { b: 1, c: 1 },
    ],
    ['valueOf', '#n = 1; valueOf() { return this.#n } toString() { return this.#n + 1 }', { [CONTENTS]: 1 }],
    ['toString', '#n = "a"; toString() { return this.#n }', { [CONTENTS]: 'a' }],
    ['toJSON of a collection', '#n = 1; toJSON() { return this.#n } *[Symbol.iterator]() {}', undefined],
    ['toJSON with no private field', 'toJSON() { return use(this) }', undefined],
    [
      'a getter of a hidden field',
      'constructor() { Object.defineProperty(this, "_n", { value: 1 }) } get n() { return this._n }',
      { n: 1 },
    ],
    [
      'a getter of a hidden symbol',
      'constructor() { Object.defineProperty(this, Symbol.species, { value: 1 }) } get n() { return this[Symbol.species] }',
      { n: 1 },
    ],
    ['a getter that gives nothing', 'get n() {}', undefined],
  ])('from %s', (_, body, state) => {
    expect(copy(privateStateOf(instanceOf(body)))).toStrictEqual(state)
  })

  it('has the hidden getters of the object itself, but for a stack', () => {
    const get = () => 1
    const value = Object.defineProperties(
      {},
      { a: { get }, b: { get, enumerable: true }, stack: { get }, c: { value: 1 } },
    )
    expect(copy(privateStateOf(value))).toStrictEqual({ a: 1 })
  })

  it.each([
    ['#n; run() { return this.#n }', true],
    ['#n; run() { return this.#n } bound = () => {}', true],
    ['#n; run() { return this.#n } bound = () => {}; id = 1', false],
    ['#n = 1; get n() { return this.#n }', false],
    ['run() {}', false],
  ])('closes %s: %s', (body, closed) => {
    expect(isClosed(instanceOf(body))).toBe(closed)
  })

  it('is judged by equals, if both have the same one and it gives a boolean', () => {
    const [yes, vague] = [{ equals: () => true }, { equals: () => 1 }]
    expect(askEquals(yes, { ...yes })).toBe(true)
    expect([askEquals(yes, vague), askEquals(vague, vague), askEquals({}, {})]).toEqual(Array(3).fill(undefined))
  })
})

describe('inherited state', () => {
  it.each([
    ['n = 1; get twice() { return 2 * this.n }', { twice: 2 }],
    ['n = 1; get n() { return 2 }', {}],
    ['#n = 1; get n() { return this.#n }', { n: 1 }],
    ['toJSON() { return { n: 1 } }', { n: 1 }],
    ['id = 1; toJSON() { return { n: 1 } }', {}],
    ['get id() { return 1 } toJSON() { return { n: 1 } }', { id: 1 }],
    ['id = 1; get more() { return 1 } toJSON() { return { n: 1 } }', { more: 1 }],
    ['#n; run() { return this.#n } toJSON() { return { n: 1 } }', {}],
    ['toJSON() { return { n: 1 } } *[Symbol.iterator]() {}', {}],
    ['', {}],
  ])('of %s', (body, state) => {
    expect(copy(inheritedStateOf(instanceOf(body)))).toStrictEqual(state)
  })

  it('is read from the object itself where a copy will not do', () => {
    const known = new Set()
    class Member {
      get quiet() {
        return known.has(this.self) ? 1 : undefined
      }
      get loud() {
        return known.has(this.self) ? 2 : JSON.parse('{')
      }
    }
    const member = new Member()
    known.add(Object.assign(member, { self: member }))
    expect(copy(inheritedStateOf(member))).toEqual({ quiet: 1, loud: 2 })
  })
})

describe('own state', () => {
  const keysOf = (value) => ownStateOf(value)[0]
  const hiding = (owner, key, value) => Object.defineProperty(owner, key, { value })

  it.each([Symbol('admin'), '__ob__', '$treenode'])('leaves out a hidden administrator (%#)', (key) => {
    const [owner, other, open] = [{}, {}, {}]
    expect(keysOf(hiding(owner, key, { id: 1, owner }))).toEqual([])
    expect(keysOf(hiding(other, key, { owner }))).toEqual([key])
    expect(keysOf(Object.assign(open, { [key]: { open } }))).toEqual([key])
    expect(keysOf(hiding({}, key, 1))).toEqual([key])
  })

  it('keeps any other hidden field that leads back', () => {
    const owner = {}
    expect(keysOf(hiding(owner, 'child', { owner }))).toEqual(['child'])
  })

  it.each(['line', 'column', 'sourceURL', 'originalLine', 'originalColumn'])("leaves out an error's own %s", (key) => {
    expect(keysOf(hiding(new Error('a'), key, 1))).toEqual(['message'])
    expect(keysOf(Object.assign(new Error('a'), { [key]: 1 }))).toEqual(['message', key])
    expect(keysOf(hiding({ stack: 1 }, key, 1))).toEqual(['stack', key])
  })
})

describe('a getter', () => {
  it('tells no state by a new promise or iterator, and does by one that it keeps', () => {
    for (const make of [() => Promise.resolve(), () => [].values()]) {
      const kept = make()
      expect(stateFrom({}, make)).toBe(NO_STATE)
      expect(stateFrom({}, () => kept)).toBe(kept)
    }
  })

  it('leaves no new promise unhandled', () => {
    let handled = 0
    stateFrom({}, () => Object.assign(Promise.resolve(), { catch: () => handled++ }))
    expect(handled).toBe(2)
  })

  it.each([
    ['alone', (value) => value, (value) => value],
    ['in a list', (value) => [1, new Date(0), value], (list) => list[2]],
    ['in a record', (value) => ({ value }), ({ value }) => value],
  ])('is followed until the class of a new instance comes round again, %s', (_, wrap, unwrap) => {
    class Vector {}
    const next = () => wrap(new Vector())
    const first = unwrap(stateFrom(new Vector(), next))
    expect(first).toBeInstanceOf(Vector)
    expect(stateFrom(first, next)).toBe(NO_STATE)
    for (const other of [() => first, () => [], () => ({})]) {
      expect(stateFrom(first, () => [other()])).not.toBe(NO_STATE)
    }
  })

  it('that throws is in a state too', () => {
    expect([new RangeError('a'), 'text'].map((error) => asState(new Unreadable(error)))).toEqual([
      '(threw RangeError)',
      '(threw text)',
    ])
  })
})

describe('a stand-in', () => {
  it('keeps what is done to its parts from the original', () => {
    const make = () => ({ map: new Map([[1, 1]]), set: new Set([1]), list: [1], deep: { n: 1 } })
    const original = make()
    const copied = standIn(original)
    copied.map.set(2, 2)
    copied.set.add(2)
    copied.list.push(2)
    copied.deep.n++
    expect([copied.map.size, copied.set.size, copied.list.length, copied.deep.n]).toEqual([2, 2, 2, 2])
    expect(original).toEqual(make())
    for (const key of Object.keys(original)) expect(originalOf(copied[key])).toBe(original[key])
  })

  it('shares the parts that cannot be copied', () => {
    const original = { date: new Date(0), vault: instanceOf('#n; open() { return this.#n }') }
    for (const key of Object.keys(original)) expect(standIn(original)[key]).toBe(original[key])
  })

  it('runs an inherited getter each time', () => {
    const copied = standIn(instanceOf('n = 0; get next() { return ++this.n }'))
    expect([copied.next, copied.next]).toEqual([1, 2])
  })
})
