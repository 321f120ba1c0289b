import { beEven, beNil, haveAttributes, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

class Account {
  #balance = 5
  owner = 'Ann'
  get balance() {
    return this.#balance
  }
  close() {
    throw new Error('must not be called')
  }
}

describe('haveAttributes', () => {
  it('reads properties and inherited getters, of primitives too', () => {
    const key = Symbol('key')
    matches(new Account(), haveAttributes({ owner: /^A/, balance: 5 }))
    matches('abc', haveAttributes({ length: 3 }))
    matches({ [key]: 1 }, haveAttributes({ [key]: 1 }))
    differs({ [key]: 1 }, haveAttributes({ [key]: 2 }))
    matches({ a: undefined }, haveAttributes({ a: undefined }))
  })

  it('shows only the attributes that differ', () => {
    fails(new Account(), haveAttributes({ owner: 'Ann', balance: beEven() }), [
      'expected the value to have the attributes, but:',
      '',
      '  .balance   expected to be even, received 5',
    ])
    fails({ a: { b: 1, c: 2 } }, haveAttributes({ a: { b: 1 } }), [
      'expected { a: { b: 1, c: 2 } } to have attributes { a: { b: 1 } }',
      '',
      '  .a.c   is not expected; received 2',
    ])
  })

  it('does not call a method, and says so', () => {
    matches(new Account(), haveAttributes({ close: Function }))
    fails(new Account(), haveAttributes({ close: true }), [
      'expected Account { owner: "Ann", balance: 5 } to have attributes { close: true }',
      '',
      '  .close   expected true, received [Function close]',
      '',
      'Hint: close is a method, and haveAttributes does not call methods.',
    ])
    fails(new Account(), haveAttributes({ close: Function, owner: 'Bo' }), [
      'expected the value to have the attributes, but:',
      '',
      '  .owner   expected "Bo", received "Ann"',
    ])
    fails(new Account(), haveAttributes({ close: beNil() }), [
      'expected the value to have the attributes, but:',
      '',
      '  .close   expected to be nil, received [Function close]',
    ])
  })

  it('means none of them when negated', () => {
    differs(new Account(), haveAttributes({ owner: 'Bo', balance: 6 }))
    failsNegated(new Account(), haveAttributes({ owner: 'Bo', balance: 5 }), [
      'expected Account { owner: "Ann", balance: 5 } not to have attributes { owner: "Bo", balance: 5 }',
      '',
      '  .balance   is 5',
    ])
  })

  it('fails both ways on a missing attribute', () => {
    failsBothWays({ a: 1 }, haveAttributes({ a: 1, b: undefined }), [
      'expected { a: 1 } to have attributes { a: 1, b: undefined }',
      '',
      '  .b   is missing; expected undefined',
    ])
    failsNegated({ a: 1 }, haveAttributes({ a: 2, b: 2 }), [
      'expected { a: 1 } not to have attributes { a: 2, b: 2 }',
      '',
      '  .b   is missing, which fails either way',
    ])
    failsBothWays(null, haveAttributes({ a: 1 }), 'expected null to have attributes { a: 1 }, but it is not an object')
  })

  it('waits for async matchers', async () => {
    const good = haveAttributes({ a: satisfy('be 1', async (n) => n === 1) })
    await expect({ a: 1 }).to(good)
    await expect({ a: 2 }).not.to(good)
    await failsNegated({ a: 1 }, good, ['expected the value not to have the attributes, but:', '', '  .a   is 1'])
  })

  it('keeps its own copy of the attributes', () => {
    const attributes = { a: 1 }
    const matcher = haveAttributes(attributes)
    attributes.a = 2
    matches({ a: 1 }, matcher)
  })

  it('refuses anything but one object of attributes', () => {
    refuses(
      () => haveAttributes(),
      'haveAttributes was given too few arguments. Write haveAttributes({ name: pattern }).',
    )
    refuses(
      () => haveAttributes({}),
      'haveAttributes needs an object with at least one attribute. Write haveAttributes({ name: pattern }).',
    )
    refuses(
      () => haveAttributes(['a']),
      'haveAttributes needs an object with at least one attribute. Write haveAttributes({ name: pattern }).',
    )
    refuses(
      () => haveAttributes(expect.objectContaining({ a: 1 })),
      'haveAttributes needs an object with at least one attribute. Write haveAttributes({ name: pattern }).',
    )
    refuses(
      () => haveAttributes({ a: beNil }),
      'beNil was passed without being called. Write beNil(), with its arguments if it takes any.',
    )
  })
})
