import { runInNewContext as foreign } from 'node:vm'
import {
  all,
  beA,
  beEmpty,
  beGreaterThan,
  beInstanceOf,
  beWithin,
  containExactly,
  eq,
  haveKey,
  include,
  match,
  matchArray,
  satisfy,
  startWith,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, matches } from '../support/checks.js'

describe('values from another realm', () => {
  it.each([
    ['[1]', Array],
    ['({})', Object],
    ['new RangeError()', RangeError],
    ['new Date()', Date],
    ['/a/', RegExp],
    ['new Map()', Map],
    ['new Set()', Set],
    ['Promise.resolve()', Promise],
    ['new Uint8Array()', Uint8Array],
    ['(() => {})', Function],
  ])('%s is of its built-in class', (source, type) => {
    const value = foreign(source)
    expect(value instanceof type).toBe(false)
    matches(
      [value],
      all(type)
        .and(all(beInstanceOf(type)))
        .and(all(Object)),
    )
    differs([value], include(WeakSet))
  })

  it('keep their superclasses', () => {
    matches(foreign('new (class Late extends RangeError {})'), beA(Error))
    differs(foreign('new RangeError()'), beInstanceOf(Error))
    differs(foreign('new Error()'), beA(RangeError))
    matches(foreign('(class extends Map {})'), beA(Function))
  })

  it('serve as classes for values of this one', () => {
    matches([[], 1, new TypeError()], match(foreign('[Array, Number, Error]')))
  })

  it("are not taken for a user's class of the same name", () => {
    differs(foreign('new (class Point {})'), beA(class Point {}))
    differs(foreign('new (class Map {})'), beA(Map))
  })

  it('are subjects like any other', () => {
    matches(foreign('[2, 1]'), containExactly(1, 2))
    matches(foreign('({ a: [1] })'), include({ a: [Number] }).and(eq({ a: [1] })))
    matches(foreign('new Map([["a", 1]])'), include({ a: 1 }).and(haveKey('a')))
    matches(foreign('new Set([1])'), match(new Set([Number])))
    matches(
      foreign('new Date(5)'),
      beWithin(1)
        .of(new Date(4))
        .and(beGreaterThan(new Date(4))),
    )
    matches(foreign('({})'), beEmpty())
    fails(foreign('({ a: [1] })'), match({ a: [2] }), [
      'expected { a: [1] } to match { a: [2] }',
      '',
      '  .a[0]   expected 2, received 1',
    ])
  })

  it('are patterns like any other', () => {
    matches([{ name: 'Ann', ids: [1] }], matchArray(foreign('[{ name: /^A/, ids: [Number] }]')))
    matches('abc', startWith(foreign('/a/')).and(include(foreign('/b/g')).once()))
    differs({ name: 'Bo' }, include(foreign('({ name: /^A/ })')))
  })

  it('are awaited when they are promises', async () => {
    await fails(
      1,
      satisfy('be stored', () => foreign('Promise.resolve(false)')),
      'expected 1 to be stored',
    )
  })
})
