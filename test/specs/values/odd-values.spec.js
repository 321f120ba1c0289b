import { afterEach, describe, expect, it, mock } from '#runner'
import {
  all,
  beA,
  beWithin,
  change,
  containExactly,
  each,
  endWith,
  eq,
  eql,
  haveAttributes,
  haveKey,
  include,
  match,
  matchArray,
  not,
  satisfy,
  startWith,
} from 'expect-rspec'
import { differs, fails, matches, verdictsOf } from '../support/checks.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

afterEach(() => {
  mock.useRealTimers()
  mock.restoreAllMocks()
})

describe('a getter that throws', () => {
  const trap = () => ({
    id: 1,
    get bad() {
      throw new RangeError('trap')
    },
  })

  it('fails both ways, with its path, when the verdict needs it', () => {
    for (const matcher of [eq({ id: 1, bad: 1 }), haveAttributes({ bad: 1 }), include({ bad: 1 })]) {
      expect(verdictsOf(trap(), matcher)).toEqual(['fail', 'fail'])
      expect(failureOf(() => expect(trap()).not.to(matcher))).toContain(
        '.bad   cannot be read: its getter threw RangeError("trap")',
      )
    }
  })

  it('does no harm when the verdict does not', () => {
    matches([trap(), { id: 2 }], containExactly({ id: 2 }, haveAttributes({ id: 1 })))
    matches(
      [{ id: 2 }, trap()],
      containExactly(
        satisfy((item) => item.id === 1),
        { id: 2 },
      ),
    )
    fails(trap(), haveAttributes({ id: 2 }), [
      'expected { id: 1, bad: [getter threw] } to have attributes { id: 2 }',
      '',
      '  .id   expected 2, received 1',
    ])
    expect(failureOf(() => expect([trap()]).to(containExactly(3)))).toContain(
      'extra     [0] { id: 1, bad: [getter threw] }',
    )
  })

  it('is a state of its own to change', () => {
    const lock = {
      open: false,
      get key() {
        if (!this.open) throw new Error('shut')
        return 1
      },
    }
    expect(() => {}).not.to(change(() => lock))
    expect(failureOf(() => expect(() => (lock.open = true)).not.to(change(() => lock)))).toContain(
      '.key    changed from "(threw Error)" to 1',
    )
  })
})

describe('a Proxy', () => {
  it('is compared and watched as its target', () => {
    const list = new Proxy([{ n: 1 }], {})
    matches(list, containExactly(new Proxy({ n: 1 }, {})))
    expect(() => list.push(2)).to(change(() => list))
  })

  it('that answers every read is not taken for a matcher', () => {
    const anything = new Proxy(
      {},
      { get: (_, key) => (typeof key === 'symbol' || key === 'then' ? undefined : () => true) },
    )
    expect(refusalOf(() => expect(1).to(anything))).toContain('needs a matcher')
    expect(verdictOf(() => expect([1]).to(all(anything)))).toBe('fail')
  })

  it('that was revoked is printed all the same', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    fails(
      [proxy],
      satisfy('be empty', () => false),
      'expected [[revoked proxy]] to be empty',
    )
  })
})

describe('odd keys and prototypes', () => {
  const bare = (fields) => Object.assign(Object.create(null), fields)
  const withProto = (value) => JSON.parse(`{ "__proto__": { "admin": ${value} } }`)
  const key = Symbol('key')

  it('takes an object with no prototype for a plain one', () => {
    matches(
      bare({ a: 1 }),
      match(bare({ a: Number }))
        .and(include({ a: 1 }))
        .and(haveKey('a'))
        .and(beA(Object)),
    )
    fails([bare({ a: 1 })], containExactly(2), [
      'Expected exactly 1 item; 0 matched.',
      '',
      '  missing   2',
      '  extra     [0] { a: 1 }',
    ])
  })

  it('treats __proto__ as a key like any other', () => {
    matches([withProto(true)], containExactly(withProto(true)))
    differs([withProto(true)], containExactly(withProto(false)))
    differs({}, include(withProto(true)))
    differs(withProto(true), haveAttributes(withProto(false)))
    const record = withProto(false)
    expect(failureOf(() => expect(() => (record['__proto__'].admin = true)).not.to(change(() => record)))).toContain(
      '.__proto__.admin   changed from false to true',
    )
    expect({}.admin).toBeUndefined()
  })

  it('does not mistake an inherited member for a key, or a field for a method', () => {
    differs({}, include('toString'))
    differs({}, match({ constructor: Object }))
    matches({ hasOwnProperty: 1, constructor: 2, toString: 3 }, eq({ hasOwnProperty: 1, constructor: 2, toString: 3 }))
  })

  it('compares symbols, and tells two that print alike apart', () => {
    differs([{ [key]: 1 }], containExactly({ [key]: 2 }))
    fails({ [key]: 1 }, include({ [key]: 2 }), [
      'expected { [Symbol(key)]: 1 } to include { [Symbol(key)]: 2 }',
      '',
      '  [Symbol(key)]   expected 2, received 1',
    ])
    fails(
      key,
      eq(Symbol('key')),
      'expected Symbol(key), received Symbol(key) (a different symbol with the same description)',
    )
  })

  it('reads a hole in an array as undefined, and checks it', () => {
    matches([, 1], containExactly(1, undefined))
    matches([undefined, 1], matchArray([1, ,]))
    differs([undefined, 1], eql([, 1]))
    expect(verdictOf(() => expect([, 1]).to(each((item) => item === 1)))).toBe('fail')
  })
})

describe("a user's mocks", () => {
  needing('fake timers')('of time leave Dates as they are', () => {
    const real = new Date(5)
    mock.useFakeTimers()
    matches(
      real,
      beA(Date)
        .and(eq(new Date(5)))
        .and(beWithin(1).of(new Date(6))),
    )
    matches([new Date(5)], containExactly(Date))
    fails(real, eq(new Date(6)), 'expected 1970-01-01T00:00:00.006Z, received 1970-01-01T00:00:00.005Z (1 ms earlier)')
  })

  needing('a replaced Date')('of Date and console change no verdict and no message', () => {
    const [date, later] = [new Date(5), new Date(6)]
    mock.spyOn(globalThis, 'Date').mockImplementation(function () {
      return later
    })
    const log = mock.spyOn(console, 'log').mockImplementation(() => {})
    expect(() => date.setTime(7)).to(change(() => date).by(2))
    expect(failureOf(() => expect(() => date.setTime(8)).not.to(change(() => date)))).toContain(
      'from 1970-01-01T00:00:00.007Z to 1970-01-01T00:00:00.008Z',
    )
    expect(log).not.toHaveBeenCalled()
  })
})

it('never modifies a subject or a pattern, passing or failing', () => {
  const writes = []
  const note = (name) => () => (writes.push(name), false)
  const watched = (value) =>
    typeof value !== 'object' || value instanceof RegExp
      ? Object.freeze(value)
      : new Proxy(
          Object.assign(
            Array.isArray(value) ? [] : {},
            ...Object.entries(value).map(([key, part]) => ({ [key]: watched(part) })),
          ),
          {
            set: note('set'),
            defineProperty: note('define'),
            deleteProperty: note('delete'),
            preventExtensions: note('freeze'),
          },
        )
  const subject = watched([
    { name: 'b', tags: [2, 1] },
    { name: 'a', tags: [] },
  ])
  const verdicts = [
    [
      { name: /b/gy, tags: [2, 1] },
      { name: /a/g, tags: [] },
    ],
    [{ name: /c/g, tags: [1, 2] }],
  ]
    .map(watched)
    .map((patterns) =>
      [
        match(patterns),
        matchArray(patterns),
        include(...patterns),
        startWith(patterns),
        endWith(patterns),
        haveAttributes({ 0: patterns[0] }),
      ].map((matcher) => verdictOf(() => expect(subject).to(matcher))),
    )
  expect(() => {}).to(not(change(() => subject)))
  expect(verdicts).toEqual([Array(6).fill('pass'), Array(6).fill('fail')])
  expect(writes).toEqual([])
})
