import { createSecretKey } from 'node:crypto'
import * as path from 'node:path'
import { describe, expect, it } from '#runner'
import {
  aHashIncluding,
  beEmpty,
  change,
  containExactly,
  endWith,
  eq,
  include,
  match,
  raiseError,
  range,
  startWith,
} from 'expect-rspec'
import { differs, fails, matches, verdictsOf } from '../support/checks.js'
import { failureOf, verdictOf } from '../support/outcomes.js'

class Tally {
  #count = 0
  get count() {
    return this.#count
  }
  up() {
    this.#count++
  }
}

describe('what change sees of a class', () => {
  it.each([
    ['a field that toJSON leaves out', { token: 'a', toJSON: () => ({}) }, (its) => (its.token = 'b'), '.token'],
    ['a private field beside a public one', { name: 'a' }, (its) => its.up(), '.count'],
  ])('%s', (_, fields, step, at) => {
    const value = Object.assign(new Tally(), fields)
    expect(failureOf(() => expect(() => step(value)).not.to(change(() => value)))).toContain(at)
  })
})

describe('where equality is stricter than toEqual', () => {
  it("pairs a Set's members one to one", () => {
    differs(new Set([{ n: 7 }, { n: 7 }]), eq(new Set([{ n: 7 }, { n: 8 }])))
  })

  it('tells two promises apart', () => {
    const promise = Promise.resolve(1)
    matches({ promise }, match({ promise }))
    differs({ promise }, match({ promise: Promise.resolve(1) }))
  })

  it("wants an error of the expected error's class, or of a subclass", () => {
    class NotFound extends Error {}
    class Forbidden extends Error {}
    differs([new NotFound('no')], containExactly(new Forbidden('no')))
    // Vitest 3's toEqual wants the very class.
    const isEqual = verdictOf(() => expect(new NotFound('no')).toEqual(new Error('no'))) === 'pass'
    const check = isEqual ? matches : differs
    check([new NotFound('no')], containExactly(new Error('no')))
  })

  it("goes by a DOMException's name", () => {
    const abort = () => {
      throw new DOMException('x', 'AbortError')
    }
    expect(abort).to(raiseError(new DOMException('x', 'AbortError')))
    expect(failureOf(() => expect(abort).to(raiseError(new DOMException('x', 'DataError'))))).toMatch(
      /DataError[^]*AbortError/,
    )
  })
})

describe('a search', () => {
  it('reads Headers in any case, by name or by pair', () => {
    const headers = new Headers({ Accept: 'text/csv' })
    matches(headers, include('ACCEPT'))
    matches(headers, include(['accept', 'text/csv']))
    differs(headers, include(['accept', 'text/html']))
  })

  it("reads a module's namespace", () => {
    matches(path, include('join'))
    differs(path, include('jion'))
  })

  it('takes a range for what it covers', () => {
    matches(range(1, 10), include(5))
    differs(range(1, 10), include(11))
    matches({ age: 5 }, match({ age: range(1, 10) }))
    differs({ age: 11 }, match({ age: range(1, 10) }))
    matches({ ages: range(1, 10) }, match({ ages: range(1, 10) }))
  })

  it('does not pass, negated, over a getter that threw', () => {
    class Lazy {
      get role() {
        throw new Error('not loaded')
      }
    }
    const hasAdmin = include(aHashIncluding({ role: 'admin' }))
    expect(verdictsOf([new Lazy()], hasAdmin)).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect([new Lazy()]).not.to(hasAdmin))).toMatch(/\.role.*its getter threw.*not loaded/)
  })
})

describe('a revoked proxy', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()

  it.each([
    ['eq', { draft: proxy }, eq({ draft: {} })],
    ['match', { draft: proxy }, match({ draft: { n: 1 } })],
    ['include', { draft: proxy }, include({ draft: { n: 1 } })],
    ['an item for include', [{ draft: proxy }], include({ draft: { n: 1 } })],
    ['containExactly', [{ draft: proxy }], containExactly({ draft: { n: 1 } })],
    ['aHashIncluding', [{ draft: proxy }], containExactly({ draft: aHashIncluding({ n: 1 }) })],
  ])('fails %s both ways, by name and with its path', (_, subject, matcher) => {
    expect(verdictsOf(subject, matcher)).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(subject).to(matcher))).toMatch(/draft.*revoked proxy/)
  })

  it('is a state like any other to change', () => {
    const state = { draft: {} }
    expect(failureOf(() => expect(() => (state.draft = proxy)).not.to(change(() => state)))).toMatch(
      /\.draft.*revoked proxy/,
    )
  })
})

it('prints an object by its custom inspect method', () => {
  class Token {
    secret = 'abc';
    [Symbol.for('nodejs.util.inspect.custom')]() {
      return 'Token<hidden>'
    }
  }
  fails([new Token()], beEmpty(), 'expected [Token<hidden>] to be empty')
})

describe('private state', () => {
  it('keeps an instance with no fields from equalling an empty object', () => {
    differs(new Tally(), eq({}))
    differs([{}], include(new Tally()))
  })

  it.each([Array, Set, Map, Date])('counts in a subclass of a built-in (%#)', (BuiltIn) => {
    class Owned extends BuiltIn {
      #owner
      own(owner) {
        this.#owner = owner
        return this
      }
      get owner() {
        return this.#owner
      }
    }
    const make = (owner) => new Owned(...(BuiltIn === Date ? [0] : [])).own(owner)
    matches(make('Ann'), eq(make('Ann')))
    differs([make('Ann')], containExactly(make('Bo')))
    const value = make('Ann')
    expect(failureOf(() => expect(() => value.own('Bo')).not.to(change(() => value)))).toContain('.owner')
  })

  it("is judged by a platform class's own equals", () => {
    const key = (text) => createSecretKey(Buffer.from(text))
    matches(key('a'), eq(key('a')))
    differs(key('a'), eq(key('b')))
  })
})

it('searches every cookie of a response', () => {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'sid=2'],
  ])
  matches(headers, include({ 'Set-Cookie': /^sid=/ }))
  differs(headers, include({ 'Set-Cookie': /^b=/ }))
})

it('finds the attributes of an instance that can be iterated, and its items too', () => {
  class Page {
    total = 9;
    *[Symbol.iterator]() {
      yield { total: 1 }
    }
  }
  matches([new Page()], include(aHashIncluding({ total: 9 })))
  matches(new Page(), include({ total: 1 }))
  differs(new Page(), include({ total: 2 }))
})

it('takes bytes at the end of bytes for a sequence', () => {
  matches(Buffer.from('secret'), startWith(Buffer.from('sec')))
  matches(Buffer.from('secret'), endWith(Uint8Array.from(Buffer.from('ret'))))
  differs(Buffer.from('secret'), startWith(Buffer.from('ret')))
})
