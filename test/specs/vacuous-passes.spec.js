// Expectations that would hold whatever the code under test did.
import { describe, expect, it } from '#runner'
import {
  aHashIncluding,
  aggregateFailures,
  all,
  beA,
  beEmpty,
  beNil,
  beOdd,
  change,
  defineMatcher,
  each,
  have,
  include,
  not,
  raiseError,
  satisfy,
  startWith,
} from 'expect-rspec'
import { failsBothWays, matches, refuses, verdictsOf } from './support/checks.js'
import { failureOf, verdictOf } from './support/outcomes.js'

describe("raiseError, trying a matcher on the error's message", () => {
  const boom = () => {
    throw new TypeError('boom')
  }
  const isOther = (error) => !(error instanceof TypeError)

  it.each([
    ['negations joined', not(beA(TypeError)).and(not(beA(RangeError)))],
    ['a negation among alternatives', not(beA(TypeError)).or(beNil())],
    ['a custom matcher', defineMatcher('beOther', () => ({ match: isOther }))()],
    ['a name for a predicate', defineMatcher('beOther', () => satisfy(isOther))()],
    ['a plain-object matcher', { matches: isOther, failureMessage: 'a TypeError' }],
    ["the runner's own negation", expect.not.objectContaining({ name: 'TypeError' })],
  ])('does not rescue %s', (_, matcher) => {
    expect(verdictOf(() => expect(boom).to(raiseError(matcher)))).toBe('fail')
  })

  it('still serves matchers that only text can satisfy', () => {
    expect(boom).to(raiseError(startWith('b').and(not(include('z')))))
    expect(boom).to(raiseError(expect.stringContaining('oo')))
  })
})

describe('an iterator that an earlier expectation used up', () => {
  it('is refused rather than taken for empty', () => {
    const items = [2, 4].values()
    expect(items).to(have(2).items())
    refuses(
      () => expect(items).to(all(beOdd())),
      'An earlier expectation has used this iterator up. Spread it into an array first: const items = [...iterator].',
    )
  })

  it('is not confused with one that has more, or never had any', () => {
    const [items, none] = [[1, 2].values(), [].values()]
    expect(items).to(startWith(1))
    expect(items).to(startWith(2))
    expect(none).to(beEmpty())
    expect(none).to(beEmpty())
  })
})

describe('include', () => {
  it.each([
    [new Uint8Array([97]), 'a', 'Its items are numbers.'],
    [new Uint8Array([97]), /a/, 'Its items are numbers.'],
    [new Uint8Array([97]), new Uint8Array([97]), 'Its items are numbers.'],
    [{ a: 1 }, ['a'], "An object's keys are strings."],
    [{ a: 1 }, aHashIncluding({ a: 1 }), "An object's keys are strings."],
    [new URLSearchParams('a=1'), 'a', 'Its items are [name, value] pairs.'],
    [new URLSearchParams('a=1'), { a: '1' }, 'Its items are [name, value] pairs.'],
  ])('fails both ways for what could never be there: %#', (subject, pattern, hint) => {
    expect(verdictsOf(subject, include(97, pattern))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(subject).not.to(include(pattern)))).toMatch(/but nothing of that kind can be in it/)
    expect(failureOf(() => expect(subject).to(include(pattern)))).toContain(`Hint: ${hint}`)
  })

  it('still finds what can be', () => {
    matches(new Uint8Array([97]), include(97))
    matches(new URLSearchParams('a=1'), include(['a', '1']))
    matches(Object.assign(Object.create({}), { PATH: '/bin' }), include('PATH'))
    expect(verdictsOf(Object.create({ inherited: 1 }), include('inherited'))).toEqual(['fail', 'fail'])
  })
})

describe('a callback with braces and no return', () => {
  it('fails satisfy both ways', () => {
    failsBothWays(
      1,
      satisfy('be big', (n) => {
        Math.abs(n)
      }),
      ['expected 1 to be big', '', 'Hint: The predicate returned undefined. Is its return missing?'],
    )
    expect({}).not.to(
      satisfy((user) => {
        if (user.id) return user.admin
      }),
    )
    expect({}).not.to(satisfy((user) => user.admin))
  })

  it('is refused by change', () => {
    const list = []
    refuses(
      () =>
        expect(() => list.push(1)).not.to(
          change(() => {
            list.slice()
          }),
        ),
      'The function given to change has braces and no return. Write change(() => value).',
    )
    expect(() => {}).not.to(change(() => list[5]))
  })
})

describe('change', () => {
  it('does not take two fresh iterators for a change', () => {
    const map = new Map([[1, 1]])
    expect(
      verdictsOf(
        () => {},
        change(() => map.keys()),
      ),
    ).toEqual(['fail', 'fail'])
  })

  it('does not see an amount in a number too large to feel it', () => {
    for (const matcher of [
      change(() => 1e17).by(1),
      change(() => 1e17).byAtLeast(1),
      change(() => 1e17).byAtMost(-1),
    ]) {
      expect(failureOf(() => expect(() => {}).to(matcher))).toContain('it stayed 100000000000000000')
    }
  })
})

it("aggregateFailures leaves the failures in a matcher's callback to that matcher", () => {
  aggregateFailures((soft) =>
    soft(1).not.to(defineMatcher('beTwo', () => ({ match: (n) => (soft(n).toBe(2), true) }))()),
  )
  expect(failureOf(() => aggregateFailures((soft) => soft([1, 2]).to(each((n) => soft(n).to(beOdd())))))).toContain(
    '1 of 2 items failed',
  )
})
