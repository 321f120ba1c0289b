import { beNil, beOdd, haveKey, haveValue, satisfy } from 'expect-rspec'
import { describe, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

class Point {
  x = 1
  get y() {
    return 2
  }
}

describe('haveKey', () => {
  it('finds an own key or a getter, whatever its value', () => {
    matches({ a: undefined }, haveKey('a'))
    matches(new Point(), haveKey('x'))
    matches({ ab: 1 }, haveKey(/b$/))
    matches(new Point(), haveKey('y'))
    differs({}, haveKey('constructor'))
  })

  it('finds a key of a Map by identity or by pattern', () => {
    matches(new Map([[NaN, 1]]), haveKey(NaN))
    matches(new Map([[{ id: 1 }, 1]]), haveKey({ id: Number }))
    differs(new Map([[{ id: 1 }, 1]]), haveKey({ id: 2 }))
    differs(new Map(), haveKey('size'))
  })

  it('words its failures', () => {
    fails({ a: 1, b: 2 }, haveKey('c'), [
      'expected { a: 1, b: 2 } to have key "c"',
      '',
      '  no key matches "c"; the keys are ["a", "b"]',
    ])
    failsNegated({ a: 1 }, haveKey('a'), ['expected { a: 1 } not to have key "a"', '', '  .a   is there, with 1'])
    failsBothWays(['a'], haveKey(0), 'expected ["a"] to have key 0, but it is not an object or a Map')
  })

  it('takes one key', () => {
    refuses(
      () => haveKey('a', 1),
      'haveKey was given too many arguments. Write haveKey(key), or include({ key: value }).',
    )
    refuses(
      () => haveKey(beNil),
      'beNil was passed without being called. Write beNil(), with its arguments if it takes any.',
    )
  })
})

describe('haveValue', () => {
  it('finds a value under any key', () => {
    matches({ a: 2, b: 3 }, haveValue(beOdd()))
    matches(new Map([['a', [1]]]), haveValue([1]))
    matches(new Point(), haveValue(1))
    differs({ a: 1 }, haveValue('a'))
    differs({}, haveValue(undefined))
  })

  it('words its failures', () => {
    fails({ a: 1 }, haveValue(2), ['expected { a: 1 } to have value 2', '', '  missing   2'])
    failsNegated({ a: 1, b: 2 }, haveValue(2), ['expected { a: 1, b: 2 } not to have value 2', '', '  .b   is 2'])
    failsBothWays(null, haveValue(1), 'expected null to have value 1, but it is not an object or a Map')
  })

  it('waits for an async matcher', async () => {
    await failsNegated(new Map([['a', 1]]), haveValue(satisfy('be anything', async () => true)), [
      'expected Map { "a" => 1 } not to have value (be anything)',
      '',
      '  .get("a")   is 1',
    ])
  })

  it('takes one value', () => {
    refuses(() => haveValue(), 'haveValue was given too few arguments. Write haveValue(value).')
    refuses(
      () => haveValue(beNil),
      'beNil was passed without being called. Write beNil(), with its arguments if it takes any.',
    )
  })
})
