import { describe, expect, it } from '#runner'
import { PRINTED_AS } from '../../../src/verdict/phrase.ts'
import { print } from '../../../src/report/print.ts'
import { restore } from '../../../src/changes/restore.ts'
import { Reviver } from '../../../src/changes/revive.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { instance, snapshot, upTo } from '../support.js'

class Token {
  #text = 'a'
  toString() {
    return this.#text
  }
}

class Row {
  id = 1
  #n = 2
  get n() {
    return this.#n
  }
}

describe('a restored value', () => {
  const ELIDED = { [PRINTED_AS]: '…' }
  const restored = (value) => restore(snapshot(value))

  it.each([
    Uint8Array.of(1, 2),
    instance({ [Symbol.iterator]: () => [1].values() }),
    new Map([[1, 2]]),
    new Token(),
    Object.assign(new Token(), { id: 1 }),
  ])('prints as the value did (%#)', (value) => {
    expect(print(restored(value))).toBe(print(value))
  })

  it('is cut below five levels, past 200 items and past 200 objects', () => {
    expect(restored([[[[[[[1], 2]]]]]])).toEqual([[[[[[ELIDED, 2]]]]]])
    expect(restored(upTo(201))).toEqual([...upTo(200), ELIDED])
    expect(restored(upTo(200, () => ({})))).toEqual([...upTo(199, () => ({})), ELIDED])
  })
})

describe('a revived value', () => {
  const revived = (value) => new Reviver(() => false).revive(snapshot(value))

  it.each(
    [
      Uint8Array.of(1),
      Uint8Array.of(1).buffer,
      new Date(5),
      new Set([1, { n: 1 }]),
      new Map([[{ n: 1 }, [2]]]),
      Object.assign(Array(3), { 1: 'a', more: 1 }),
      { length: 1 },
    ].map((value) => [value]),
  )('is a copy that the runner finds equal (%#)', (value) => {
    const copy = revived(value)
    expect([copy === value, copy]).toEqual([false, value])
  })

  it('has what a getter gave, and what was hidden, as hidden fields', () => {
    const copy = revived(Object.defineProperty(new Row(), 'hidden', { value: 3 }))
    expect([copy instanceof Row, Object.keys(copy), copy.n, copy.hidden]).toEqual([true, ['id'], 2, 3])
  })

  it('keeps the fields of a collection, and its cycles', () => {
    const set = new Set()
    const copy = revived(Object.assign(set.add(set), { label: 'a' }))
    expect([copy.has(copy), copy.label]).toEqual([true, 'a'])
  })

  it('has its class only if it has all its state', () => {
    const [row, list] = [
      instance({}, { dataValues: {}, _previousDataValues: {} }),
      instance({ *[Symbol.iterator]() {} }),
    ]
    const classes = [row, list, /a/].map((value) => revived(value).constructor)
    expect(classes).toEqual([row.constructor, list.constructor, undefined])
  })

  it('is the object itself, if that is an instance and is as it was', () => {
    const reviver = new Reviver(() => true)
    expect([new Row(), {}].map((value) => reviver.revive(snapshot(value)) === value)).toEqual([true, false])
  })
})

it('takes a snapshot of an array by its reader', () => {
  class Path extends Array {}
  teach(Path, (path) => path.join('/'))
  expect([snapshot(Path.of('a', 'b')).values, snapshot([1]).reading]).toEqual([['a/b'], undefined])
})
