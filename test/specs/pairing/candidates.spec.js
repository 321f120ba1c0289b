// An item that the index wrongly left out would make a negated containExactly pass.
import { describe, expect, it } from '#runner'
import { aHashIncluding, beNil, containExactly, haveAttributes, include } from 'expect-rspec'
import { differs, matches } from '../support/checks.js'

class Account {
  get id() {
    return 1
  }
}

class Bag {
  id = 1;
  *[Symbol.iterator]() {}
}

const large = () => Array.from({ length: 20 }, () => Array.from({ length: 20 }, () => ({})))
const other = { id: 2 }

describe('the index keeps as a candidate', () => {
  it.each([
    ['a Map, for some of its entries', new Map([['id', 1]]), aHashIncluding({ id: 1 })],
    ['a list, for one of its items', [{ id: 1 }], include({ id: 1 })],
    ['an instance, for its getter', new Account(), haveAttributes({ id: 1 })],
    ['a string, for its length', 'ab', haveAttributes({ length: 2 })],
    ['an iterable that passes for a record', new Bag(), { id: 1 }],
    ['an item that is a matcher', expect.anything(), { id: 1, name: expect.any(String) }],
    ['an item that holds a matcher', { id: expect.any(Number) }, { id: 1 }],
    ['an item that holds a matcher in a list', [expect.any(Number)], [1]],
    ['an item that holds a matcher beside a pattern', { id: expect.any(Number), name: 'n' }, { id: 1, name: /n/ }],
    ['an item that is too large to read', { id: 1, bulk: large() }, { id: 1, bulk: large() }],
    ['an item with a field that is undefined', { id: 1, note: undefined }, { id: 1 }],
    ['an item whose field is nil', { id: 1, note: undefined }, { id: 1, note: beNil() }],
    ['an item with its keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['an item with a function', { id: 1, save: Math.abs }, { id: 1, save: Math.abs }],
  ])('%s', (_, item, pattern) => {
    matches([item], containExactly(pattern))
    matches([null, other, item], containExactly(pattern, other, null))
  })

  it('both the items like a pattern and those that it cannot read, for each such pattern', () => {
    const pattern = () => haveAttributes({ id: 1 })
    matches(
      [new Account(), { id: 1 }, new Account(), { id: 1 }],
      containExactly(pattern(), pattern(), pattern(), pattern()),
    )
    differs([new Account(), { id: 1 }, other], containExactly(pattern(), pattern(), pattern()))
  })

  it('the items of patterns whose literal parts are in different places', () => {
    const items = [
      { a: 1, b: 'x' },
      { a: 'x', b: 1 },
      { a: { a: 1, b: 'x' } },
      { a: { a: 'x', b: 1 } },
      [1, 'x'],
      { 0: 1, 1: 'x' },
    ]
    const patterns = [
      { a: 1, b: /x/ },
      { a: /x/, b: 1 },
      { a: { a: 1, b: /x/ } },
      { a: { a: /x/, b: 1 } },
      [1, /x/],
      { 0: 1, 1: /x/ },
    ]
    matches(items, containExactly(...patterns))
  })

  it('every item, once the patterns have more shapes than it indexes', () => {
    const rows = (value) => Array.from({ length: 270 }, (_, index) => ({ [`key${index}`]: 1, name: value }))
    expect(rows('n')).to(containExactly(...rows(/n/)))
  })
})
