/** @jest-environment node */
// What a runner's toEqual may overlook, and what a search cannot look into.
import {
  all,
  beEmpty,
  beNegative,
  beWithin,
  change,
  containExactly,
  eq,
  eql,
  have,
  haveAttributes,
  haveKey,
  include,
  match,
  matchArray,
  matchPartially,
  raiseError,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, matches, verdictsOf } from '../support/checks.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const BOTH_FAIL = ['fail', 'fail']

class Holder {
  constructor(held) {
    this.held = held
  }
}

class HttpError extends Error {
  constructor(status) {
    super('refused')
    this.status = status
  }
}

const PLACES = Object.entries({
  'at the top': (value) => value,
  'in a record': (value) => ({ value }),
  'in an instance': (value) => new Holder(value),
  'in a Set': (value) => new Set([value]),
  'as a cause': (value) => new Error('outer', { cause: value }),
  'among errors': (value) => new AggregateError([value], 'several'),
})

const PAIRS = Object.entries({
  'a length': (n) => Array(n).fill(undefined),
  'a length of holes': (n) => Array(n),
  "an error's field": (n) => new HttpError(n),
  "an error's name": (n) => Object.assign(new Error('a'), { name: `Error${n}` }),
  'a cause': (n) => new Error('a', { cause: n }),
  'what a generator yields': function* (n) {
    yield n
  },
  'a field on a Map': (n) => Object.assign(new Map(), { n }),
  'a field on a Date': (n) => Object.assign(new Date(0), { n }),
})

describe.each(PAIRS)('%s counts on every runner', (_, make) => {
  it.each(PLACES)('%s', (_, put) => {
    for (const matcherFor of [eq, match, matchPartially]) {
      const verdicts = [1, 2].map((n) => verdictOf(() => expect([put(make(1))]).to(matcherFor([put(make(n))]))))
      expect(verdicts).toEqual(['pass', 'fail'])
    }
  })
})

describe('an error', () => {
  it('is shown by the part that differs', () => {
    fails([new HttpError(404)], eq([new HttpError(500)]), [
      'expected [HttpError("refused") { status: 404 }] to equal [HttpError("refused") { status: 500 }]',
      '',
      '  [0].status   expected 500, received 404',
    ])
  })

  it('must have the cause that is expected', () => {
    differs(new Error('a'), eq(new Error('a', { cause: 1 })))
  })

  it('is compared in the same way among the errors that were thrown', () => {
    const several = (status) => new AggregateError([new HttpError(status)], 'several')
    const block = () => {
      throw several(404)
    }
    expect([404, 500].map((status) => verdictOf(() => expect(block).to(raiseError(several(status)))))).toEqual([
      'pass',
      'fail',
    ])
  })
})

it('matchPartially sees what was added to a list in the pattern, and ignores what was added only to the subject', () => {
  const page = (total) => Object.assign(['a'], { total })
  differs({ hits: page(1) }, matchPartially({ hits: page(9) }))
  matches({ hits: page(1) }, matchPartially({ hits: ['a'] }))
})

describe('change', () => {
  it('sees the order of a query string, and not that of a Map', () => {
    const [query, map] = [new URLSearchParams('b=1&a=2'), new Map(Object.entries({ b: 1, a: 2 }))]
    failsNegated(
      () => query.sort(),
      change(() => query),
      [
        'expected the block not to change query, but it changed:',
        '',
        '  order of keys   changed from ["b", "a"] to ["a", "b"]',
      ],
    )
    expect(() => map.delete('b') && map.set('b', 1)).not.to(change(() => map))
  })

  it('sees into a store that is made of closures', () => {
    let state = { count: 0 }
    const app = { store: { getState: () => state, subscribe() {} } }
    expect(() => (state = { count: 1 })).to(change(() => app))
    expect(() => (state = { count: 1 })).not.to(change(() => app.store))
  })
})

describe('a result that can be iterated only for yield*', () => {
  class Ok {
    constructor(value) {
      this.value = value
    }
    *[Symbol.iterator]() {
      return this.value
    }
  }

  class Failure {
    reason = 'late'
    isOk = () => false;
    *[Symbol.iterator]() {
      yield this
    }
  }

  it.each([new Ok([1, 2]), new Failure()])('is no collection (%#)', (result) => {
    for (const matcher of [beEmpty(), have(0).items(), containExactly()])
      expect(verdictsOf(result, matcher)).toEqual(BOTH_FAIL)
    expect(verdictOf(() => expect(result).to(all(beNegative())))).toBe('fail')
  })

  it('is a record', () => {
    matches(new Ok(1), include({ value: 1 }))
    differs(new Ok(1), eq(new Ok(2)))
  })
})

describe('the body of a Response', () => {
  const reply = () => new Response('{"password":"x"}')

  it.each([
    include({ body: haveKey('password') }),
    include({ body: '{"password":"x"}' }),
    matchPartially({ body: { password: 'x' } }),
    haveAttributes({ body: { password: 'x' } }),
    haveAttributes({ body: haveAttributes({ password: 'x' }) }),
  ])('is unknown, and not absent: %s', (matcher) => {
    expect(verdictsOf(reply(), matcher)).toEqual(BOTH_FAIL)
  })

  it('is to be read first', () => {
    expect(failureOf(() => expect(reply()).not.to(matchPartially({ body: { password: 'x' } })))).toContain(
      '.body.password   may be in the stream. Read it first: await response.json()',
    )
  })
})

it('a reply whose status is a method does not deny its status', () => {
  class Reply {
    status() {}
    headers() {}
    text() {}
  }
  for (const factory of [haveAttributes, include, matchPartially])
    expect(verdictsOf(new Reply(), factory({ status: 500 }))).toEqual(BOTH_FAIL)
})

it('a list of Locators does not deny a text', () => {
  class Locator {
    getByRole() {}
    first() {}
    nth() {}
    allTextContents() {}
  }
  expect(verdictsOf([new Locator()], include('pen'))).toEqual(BOTH_FAIL)
  expect(verdictsOf({ item: new Locator() }, match({ item: /pen/ }))).toEqual(BOTH_FAIL)
})

it('an instant is as fine as its class keeps it', () => {
  class Timestamp {
    seconds = 1
    constructor(nanoseconds) {
      this.nanoseconds = nanoseconds
    }
    toDate() {
      return new Date(1000)
    }
  }
  differs(new Timestamp(900_000), beWithin(0).of(new Timestamp(0)))
  matches(new Timestamp(900_000), beWithin(0.9).of(new Timestamp(0)))
})

needing('strict equality inside a Map')(
  "an error in the runner's differ does not take the place of the message",
  () => {
    const holding = (value) => new Map([['a', value]])
    expect(verdictOf(() => expect(holding(Object.create(null))).to(eql(holding(new Holder()))))).toBe('fail')
  },
)

describe('an array of millions of holes', () => {
  const holes = () => Array(30_000_000)

  it.each([() => matchPartially([1]), () => include(1), () => all(1), () => matchArray([])])(
    'is refused: %#',
    (make) => {
      expect(refusalOf(() => expect(holes()).to(make()))).toContain('limit of 2,000,000 holes')
    },
  )

  it('has a length all the same', () => {
    matches(holes(), have(30_000_000).items())
  })
})
