import { respondTo } from 'expect-rspec'
import { describe, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'

class Store {
  size = 1
  get(key) {
    return key
  }
  set(key, value) {
    return [key, value]
  }
}

describe('respondTo', () => {
  it('finds methods, inherited or of primitives', () => {
    matches(new Store(), respondTo('get', 'set', 'toString'))
    matches('a', respondTo('trim', Symbol.iterator))
    matches([() => {}], respondTo(0))
    fails(new Store(), respondTo('get', 'size', 'clear'), [
      'expected Store { size: 1 } to respond to "get", "size", and "clear"',
      '',
      '  .size    is not a method; received 1',
      '  .clear   is missing',
    ])
  })

  it('means none of them when negated', () => {
    differs(new Store(), respondTo('size', 'clear'))
    failsNegated(new Store(), respondTo('get', 'clear'), [
      'expected Store { size: 1 } not to respond to "get" or "clear"',
      '',
      '  .get   is such a method',
    ])
  })

  it('counts declared parameters', () => {
    matches(new Store(), respondTo('set').withArguments(2))
    differs(new Store(), respondTo('get').withArguments(0))
    fails(new Store(), respondTo('get', 'set').withArguments(1), [
      'expected Store { size: 1 } to respond to "get" and "set" with 1 argument',
      '',
      '  .set   declares 2 parameters',
    ])
    failsNegated(new Store(), respondTo('set').withArguments(2), [
      'expected Store { size: 1 } not to respond to "set" with 2 arguments',
      '',
      '  .set   is such a method',
    ])
  })

  it('fails both ways on nil', () => {
    failsBothWays(undefined, respondTo('get'), 'expected undefined to respond to "get", but it is not an object')
  })

  it('refuses anything but names and one count', () => {
    refuses(() => respondTo(), "respondTo needs the names of methods. Write respondTo('save', 'destroy').")
    refuses(
      () => respondTo('get', ['set']),
      "respondTo needs the names of methods. Write respondTo('save', 'destroy').",
    )
    refuses(
      () => respondTo('get').withArguments(-1),
      'withArguments needs a whole number that is 0 or more, such as withArguments(2), but got -1.',
    )
    refuses(() => respondTo('get').withArguments(1).withArguments(2), 'Give .withArguments() once.')
  })
})
