import { beEmpty, bePredicate, exist, havePredicate } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, isUnknown, matches, reads, refuses } from '../support/checks.js'
import { endless } from '../support/iterators.js'

describe('bePredicate', () => {
  it('asks isName, or else name, as a method or a property', () => {
    for (const key of ['isValid', 'valid']) {
      for (const [answer, check] of [
        [true, matches],
        [false, differs],
      ]) {
        check({ [key]: answer }, bePredicate('valid'))
        check(
          {
            answer,
            [key]() {
              return this.answer
            },
          },
          bePredicate('valid'),
        )
      }
    }
    matches({ isValid: true, valid: false }, bePredicate('valid'))
  })

  it('passes its arguments on', () => {
    matches('abc', bePredicate('startsWith', 'b', 1))
    fails({ isOlderThan: () => false }, bePredicate('olderThan', 18, 'years'), [
      'expected { isOlderThan: [Function isOlderThan] } to be older than 18 and "years",',
      'but isOlderThan(…) gave false',
    ])
  })

  it('says what it asked, and the answer', () => {
    fails(
      { isValid: () => false },
      bePredicate('valid'),
      'expected { isValid: [Function isValid] } to be valid, but isValid() gave false',
    )
    failsNegated({ valid: true }, bePredicate('valid'), 'expected { valid: true } not to be valid, but valid gave true')
    reads(bePredicate('validHTMLPage2Go'), 'be valid HTML page2 go')
    reads(bePredicate('logged_in'), 'be logged in')
  })

  it('fails both ways without a boolean answer', () => {
    failsBothWays(
      { isValid: () => 1 },
      bePredicate('valid'),
      'expected { isValid: [Function isValid] } to be valid, but isValid() gave 1, not true or false',
    )
    failsBothWays(
      { valid: undefined },
      bePredicate('valid'),
      'expected { valid: undefined } to be valid, but valid gave undefined, not true or false',
    )
    failsBothWays({}, bePredicate('valid'), 'expected {} to be valid, but it has no isValid or valid')
    failsBothWays(null, bePredicate('valid'), 'expected null to be valid, but it has no isValid or valid')
  })

  it('waits for an async answer', async () => {
    await expect({ isValid: async () => true }).to(bePredicate('valid'))
    await fails(
      { isValid: async () => false },
      bePredicate('valid'),
      'expected { isValid: [Function isValid] } to be valid, but isValid() gave false',
    )
  })

  it('refuses no name, and arguments for a property', () => {
    refuses(() => bePredicate(), "A predicate needs its name. Write bePredicate('valid').")
    refuses(() => bePredicate(''), "A predicate needs its name. Write bePredicate('valid').")
    refuses(
      () => expect({ valid: true }).to(bePredicate('valid', 1)),
      'valid is not a method, so it takes no arguments. Leave them out.',
    )
  })
})

describe('havePredicate', () => {
  const user = { hasRole: (role) => role === 'admin' }

  it('asks hasName', () => {
    matches(user, havePredicate('role', 'admin'))
    matches({ hasErrors: true }, havePredicate('errors'))
    fails(
      user,
      havePredicate('role', 'guest'),
      'expected { hasRole: [Function hasRole] } to have role "guest", but hasRole(…) gave false',
    )
    failsBothWays({ role: true }, havePredicate('role'), 'expected { role: true } to have role, but it has no hasRole')
    refuses(() => havePredicate(1), "A predicate needs its name. Write havePredicate('role').")
  })
})

describe('exist', () => {
  it('asks exists or exist', () => {
    matches({ exists: (path) => path === 'a' }, exist('a'))
    matches({ exist: true }, exist())
    matches({ exists: true, exist: true }, exist())
    differs({ exists: false, exist: false }, exist())
    fails({ exists: () => false }, exist(), 'expected { exists: [Function exists] } to exist, but exists() gave false')
  })

  it('fails both ways when there is no one answer', () => {
    failsBothWays(
      { exists: true, exist: false },
      exist(),
      'expected { exists: true, exist: false } to exist, but exists gave true and exist gave false',
    )
    failsBothWays(
      { exists: true, exist: 1 },
      exist(),
      'expected { exists: true, exist: 1 } to exist, but exists gave true and exist gave 1, not true or false',
    )
    failsBothWays(undefined, exist(), 'expected undefined to exist, but it has no exists or exist')
  })
})

describe('beEmpty', () => {
  it('looks into strings, collections and plain objects', () => {
    for (const value of ['', [], {}, new Set(), new Map(), new Uint8Array(), Object.create(null)])
      matches(value, beEmpty())
    for (const value of [' ', [undefined], [,], { a: undefined }, { [Symbol()]: 1 }, { empty: true }, new Set([0])])
      differs(value, beEmpty())
    fails([1], beEmpty(), 'expected [1] to be empty')
    failsNegated('', beEmpty(), 'expected "" not to be empty')
  })

  it('pulls one item of an iterator', () => {
    const numbers = endless()
    expect(numbers).not.to(beEmpty())
    expect(numbers.pulled).toBe(1)
  })

  it('asks isEmpty or empty of any other object', () => {
    matches({ isEmpty: () => true }, beEmpty())
    matches(
      new (class {
        empty = true
      })(),
      beEmpty(),
    )
    fails(
      new (class Queue {
        isEmpty() {
          return false
        }
      })(),
      beEmpty(),
      'expected Queue {} to be empty, but isEmpty() gave false',
    )
  })

  it('fails both ways on anything else', () => {
    failsBothWays(
      null,
      beEmpty(),
      'expected null to be empty, but it is not a string, a collection or a plain object, and has no isEmpty',
    )
    failsBothWays(
      0,
      beEmpty(),
      'expected 0 to be empty, but it is not a string, a collection or a plain object, and has no isEmpty',
    )
    isUnknown(new WeakMap(), beEmpty(), [
      'expected WeakMap {} to be empty,',
      'but it is not a string, a collection or a plain object, and has no isEmpty',
    ])
    refuses(() => beEmpty(true), 'beEmpty was given too many arguments. Write beEmpty().')
  })
})
