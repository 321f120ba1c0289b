import { runInNewContext } from 'node:vm'
import { describe, expect, it } from '#runner'
import { classNameOf, classOf, isClass, isInstance, isSameClass } from '../../../src/values/classes.ts'
import * as basics from '../../../src/values/basics.ts'
import { isCollection } from '../../../src/values/collections.ts'
import { areOneKind, standingFor, teach } from '../../../src/values/kinds/taught.ts'

const kinds = { ...basics, isCollection }

class Row {}
const hidden = (key) => Object.defineProperty({}, key, { value: 1 })
const tagged = (tag) => ({ [Symbol.toStringTag]: tag })
const node = Object.assign(new Row(), { nodeType: 1, isEqualNode() {} })

it.each([
  ['isRunnable', [() => {}, async () => {}], [function* () {}, async function* () {}, {}]],
  ['isTypedArray', [new Uint8Array()], [new DataView(new ArrayBuffer(0)), []]],
  ['isError', [runInNewContext('new Error()'), Object.create(Error.prototype), tagged('DOMException')], [{}, null]],
  ['isPending', [Promise.resolve(), { then() {} }], [{ then: 1 }, {}, null]],
  ['isIterator', [[].values()], [[], { next() {} }]],
  ['isCollection', [[], new Set()], ['a', Object('a'), {}]],
  ['isDomNode', [node], [{ nodeType: 1 }, { nodeType: '1', isEqualNode() {} }, null]],
  [
    'isPlainObject',
    [{}, Object.create(null), runInNewContext('({})')],
    [new Row(), tagged('A'), { *[Symbol.iterator]() {} }, 1],
  ],
  ['isBareLiteral', [{ a: 1 }], [new Row(), hidden('asymmetricMatch'), hidden('failureMessage'), hidden(Symbol('a'))]],
  ['isRecord', [{}, new Row()], [[], new Date(), node, Object.create(Error.prototype), { *[Symbol.iterator]() {} }]],
])('%s tells its kind from those that are like it', (name, yes, no) => {
  expect(yes.filter((value) => !kinds[name](value))).toEqual([])
  expect(no.filter((value) => kinds[name](value))).toEqual([])
})

it('lists the enumerable symbols among the fields', () => {
  const symbol = Symbol('shown')
  expect(kinds.fieldsOf(Object.assign(hidden(Symbol('hidden')), { a: 1, [symbol]: 1 }))).toEqual(['a', symbol])
})

it('takes no more of an iterable than is asked', () => {
  expect([kinds.firstOf([1, 2, 3], 2), kinds.firstOf([1], 2)]).toEqual([[1, 2], [1]])
})

it('asks a Proxy for no method that it does not say it has', () => {
  const mock = new Proxy({}, { get: () => () => {} })
  expect([kinds.hasMethod(mock, 'run'), kinds.isPending(mock)]).toEqual([false, false])
})

describe('classes', () => {
  it('are functions with a prototype', () => {
    expect([Row, () => {}, { prototype: {} }].map(isClass)).toEqual([true, false, false])
  })

  it('are read from the prototype', () => {
    expect([{ constructor: 1 }, Object.create(null), null].map(classOf)).toEqual([Object, Object, undefined])
    expect([new Row(), Object.create({ constructor: 1 }), null].map(classNameOf)).toEqual(['Row', '', ''])
  })

  it('of the language are the same in every realm, and under fake timers', () => {
    expect(isSameClass(Map, runInNewContext('Map'))).toBe(true)
    expect(isSameClass(Date, class ClockDate {})).toBe(true)
    expect([isSameClass(Map, Set), isSameClass(Row, class Row {}), isSameClass(1, 2)]).toEqual([false, false, false])
  })

  it('of the language are not mistaken for one that quotes them', () => {
    const quoting = new Function('/* function Map() { [native code] */')
    expect(isSameClass(quoting, Map)).toBe(false)
  })

  it.each([
    [runInNewContext('new TypeError()'), Error, true],
    [runInNewContext('new Error()'), TypeError, false],
    [runInNewContext('() => {}'), Function, true],
    [Object.create(null), Object, true],
    [1, Number, true],
    [1, Object, false],
    [null, Object, false],
    [new (class Other {})(), Row, false],
  ])('have instances in any realm (%#)', (value, type, answer) => {
    expect(isInstance(value, type)).toBe(answer)
  })
})

describe('a reader', () => {
  class Amount {}
  class Price extends Amount {}
  class Fee extends Amount {}

  it('is for instances, and not for the prototype of an heir', () => {
    teach(Amount, () => 1)
    const odd = [undefined, Amount].map((constructor) => Object.assign(new Price(), { constructor }))
    expect([new Price(), ...odd].map(standingFor)).toEqual([1, 1, 1])
    expect(standingFor(Price.prototype)).toBe(Price.prototype)
  })

  it('makes one kind of a class and its heir, and not of two heirs', () => {
    const [amount, price, fee] = [new Amount(), new Price(), new Fee()]
    const owners = [Amount, Amount]
    expect([areOneKind(amount, price, owners), areOneKind(price, amount, owners)]).toEqual([true, true])
    expect([areOneKind(price, fee, owners), areOneKind(amount, price, [Amount, Price])]).toEqual([false, false])
  })
})
