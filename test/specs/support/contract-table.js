// What the contract suite needs to know of each matcher. Every export that makes one has a row here.
//
//   make     builds the matcher from its factory. `seen(f)` wraps the user's code, so that its calls can be counted
//   good     a subject that matches; `bad`, one that does not. Both are made afresh for each use
//   wrong    a subject of the wrong kind, where there is such a thing
//   misuse   a use of the factory that is refused, where there is one
//   chain    calls a chain method, which must leave the matcher as it was
//   negation 'refused' where it is ambiguous
//   async    the verdict is a promise
//   block    the subject is a function that the matcher runs
//   polls    it runs that function many times
import * as library from 'expect-rspec'

const { aliasMatcher, beGreaterThanOrEqual, beOdd, defineMatcher, defineNegatedMatcher, haveAttributes, include } =
  library
const { range, satisfy } = library

const DONE = Symbol('done')
// The laws of verdicts put a matcher of their own in its place, whose answer may be unknown.
const isOne = (seen) =>
  seen.isOne ??
  satisfy(
    'be one',
    seen((n) => n === 1),
  )
const given = (good, bad, ...wrong) => ({
  good: () => good,
  bad: () => bad,
  ...(wrong.length > 0 && { wrong: () => wrong[0] }),
})
const bare = { make: (it) => it(), misuse: (it) => it(1) }
const needsArguments = { misuse: (it) => it() }
const throwing = (value) => () => {
  throw value
}
const blocks = (good, bad) => ({ block: true, good: (seen) => seen(good), bad: (seen) => seen(bad), wrong: () => 5 })

const containing = { ...given([2, 1], [2, 3], '21'), misuse: (it) => it([beOdd]) }
const counted = { ...needsArguments, chain: (matcher) => matcher.twice() }
const including = { ...counted, ...given([2, 1], [2, 3], null), make: (it, seen) => it(isOne(seen)) }
const includingEntries = {
  ...counted,
  ...given({ a: 1, b: 2 }, { a: 2 }, 5),
  make: (it, seen) => it({ a: isOne(seen) }),
}
const starting = { ...needsArguments, ...given([1, 2], [2, 1], 12), make: (it, seen) => it(isOne(seen)) }
const ending = { ...starting, ...given([2, 1], [1, 2], 21) }
const text = { ...needsArguments, ...given('a', 'b', null), make: (it) => it('a') }
const attributes = { ...needsArguments, ...given({ a: 1 }, { a: 2 }, {}), make: (it, seen) => it({ a: isOne(seen) }) }
const shape = { ...attributes, ...given({ a: 1 }, { a: 2 }, 5) }
const equality = { ...needsArguments, ...given([1], [2]), make: (it, seen) => it([isOne(seen)]) }
const identity = { ...given(1, 2), make: (it) => it(1), misuse: (it) => it(1, 2) }
const within = { ...given(3.5, 5, '3'), make: (it) => it(1).of(3), misuse: (it) => it(1) }
const between = {
  ...needsArguments,
  ...given(3, 4, '2'),
  make: (it) => it(1, 3),
  chain: (matcher) => matcher.exclusive(),
}
const above = { ...needsArguments, ...given(3, 1, '3'), make: (it) => it(2) }
const below = { ...above, ...given(1, 3, null) }
const kind = { ...needsArguments, ...given(new RangeError('far'), 'far'), make: (it) => it(Error) }
const instance = { ...kind, ...given(new Error('far'), new RangeError('far')) }
const sized = { ...given([1, 2], [1], 'ab'), make: (it) => it(2).items(), misuse: (it) => it(2) }
const covering = { ...needsArguments, ...given(range(1, 3), range(3, 4), [2]), make: (it) => it(2) }
const responding = {
  ...needsArguments,
  ...given([], {}, null),
  make: (it) => it('push'),
  chain: (matcher) => matcher.withArguments(5),
}
const satisfying = {
  ...needsArguments,
  ...given(1, 2),
  make: (it, seen) =>
    it(
      'one',
      seen((n) => n === 1),
    ),
}
const asking = (method) => ({
  good: (seen) => ({ [method]: seen(() => true) }),
  bad: (seen) => ({ [method]: seen(() => false) }),
  wrong: () => ({}),
})
const raising = {
  ...blocks(throwing(new Error('far')), () => {}),
  make: (it) => it(Error),
  misuse: (it) => it(undefined),
  chain: (matcher) => matcher.withMessage('near'),
}
const polling = {
  ...needsArguments,
  ...blocks(
    () => 1,
    () => 2,
  ),
  async: true,
  polls: true,
  make: (it) => it(beOdd(), { timeout: 5, interval: 1 }),
}
const named = (name, code) => Object.defineProperty(code.bind(), 'name', { value: name })
const byKey = {
  make: (it, seen) =>
    it(
      named(
        'size',
        seen((n) => (n < 0 ? -n : n)),
      ),
    ),
  misuse: (it) => it('id'),
}
const counter = { count: 0 }

export const BUILT_IN = {
  all: { ...needsArguments, ...given([1], [1, 2, 3], '1'), make: (it, seen) => it(isOne(seen)), negation: 'refused' },
  each: {
    ...needsArguments,
    ...given([1], [1, 2, 3], '1'),
    make: (it, seen) => it(seen((n) => n === 1)),
    negation: 'refused',
  },
  matchPartially: { ...shape, ...given({ a: 1, b: 2 }, { a: 2, b: 2 }, 5), misuse: (it) => it({}) },
  having: {
    ...needsArguments,
    ...given({ a: 1 }, { a: 2 }, { a: 'one' }),
    make: (it, seen) =>
      it(
        'a',
        seen((record) => record.a),
        beOdd(),
      ),
  },
  matchJson: { ...needsArguments, ...given('[1]', '[2]', '[1'), make: (it, seen) => it([isOne(seen)]) },
  includeInOrder: { ...needsArguments, ...given([2, 3, 1], [1, 2, 3], null), make: (it, seen) => it(2, isOne(seen)) },
  beSorted: { ...byKey, ...given([1, 2], [2, 1], [1, 'a']), chain: (matcher) => matcher.descending() },
  beUnique: { ...byKey, ...given([1, 2], [1, -1], 'ab') },
  including,
  matching: shape,
  havingAttributes: attributes,
  startingWith: starting,
  endingWith: ending,
  be: identity,
  equal: identity,
  eq: equality,
  eql: equality,
  anObjectEqTo: equality,
  beA: kind,
  beAn: kind,
  beKindOf: kind,
  beAKindOf: kind,
  aKindOf: kind,
  beInstanceOf: instance,
  beAnInstanceOf: instance,
  anInstanceOf: instance,
  beBetween: between,
  aValueBetween: between,
  beGreaterThan: above,
  beGreaterThanOrEqual: above,
  aValueGreaterThan: above,
  beLessThan: below,
  beLessThanOrEqual: below,
  aValueLessThan: below,
  beWithin: within,
  aValueWithin: within,
  beTruthy: { ...bare, ...given(1, 0) },
  aTruthyValue: { ...bare, ...given(1, 0) },
  beFalsy: { ...bare, ...given(0, 1) },
  beFalsey: { ...bare, ...given(0, 1) },
  aFalsyValue: { ...bare, ...given(0, 1) },
  beNil: { ...bare, ...given(null, 0) },
  aNilValue: { ...bare, ...given(null, 0) },
  beOdd: { ...bare, ...given(1, 2, 1.5) },
  beEven: { ...bare, ...given(2, 1, '2') },
  beZero: { ...bare, ...given(0, 1, '') },
  beOneOf: { ...needsArguments, ...given(1, 2), make: (it, seen) => it(5, isOne(seen)) },
  bePositive: { ...bare, ...given(1, 0, true) },
  beNegative: { ...bare, ...given(-1, 0, '-1') },
  beEmpty: { ...bare, ...given([], [1], null) },
  bePredicate: { ...needsArguments, ...asking('isValid'), make: (it) => it('valid') },
  havePredicate: { ...needsArguments, ...asking('hasRole'), make: (it) => it('role', 'admin') },
  exist: { ...asking('exists'), make: (it) => it() },
  containExactly: { ...containing, make: (it, seen) => it(isOne(seen), 2) },
  aCollectionContainingExactly: { ...containing, make: (it, seen) => it(isOne(seen), 2) },
  matchArray: { ...containing, make: (it, seen) => it([isOne(seen), 2]) },
  anArrayMatching: { ...containing, make: (it, seen) => it([isOne(seen), 2]) },
  cover: covering,
  aRangeCovering: covering,
  have: sized,
  haveExactly: sized,
  haveAtLeast: sized,
  haveAtMost: { ...sized, bad: () => [1, 2, 3] },
  haveAttributes: attributes,
  anObjectHavingAttributes: attributes,
  haveKey: { ...text, ...given({ a: 1 }, { b: 1 }, ['a']) },
  haveValue: { ...shape, make: (it, seen) => it(isOne(seen)) },
  include: including,
  aCollectionIncluding: including,
  aHashIncluding: includingEntries,
  anObjectIncluding: includingEntries,
  aStringIncluding: text,
  startWith: starting,
  aCollectionStartingWith: starting,
  aStringStartingWith: text,
  endWith: ending,
  aCollectionEndingWith: ending,
  aStringEndingWith: text,
  match: shape,
  anObjectMatching: shape,
  aStringMatching: { ...text, chain: (matcher) => matcher.withCaptures('b') },
  matchSchema: {
    ...needsArguments,
    ...given(1, 2),
    make: (it, seen) =>
      it({
        '~standard': {
          vendor: 'custom',
          validate: seen((value) => (value === 1 ? { value } : { issues: [{ message: 'not one' }] })),
        },
      }),
  },
  not: { ...needsArguments, ...given([2], [1], null), make: (it, seen) => it(include(isOne(seen))) },
  respondTo: responding,
  anObjectRespondingTo: responding,
  satisfy: { ...satisfying, make: (_, seen) => isOne(seen) },
  anObjectSatisfying: satisfying,

  change: {
    ...needsArguments,
    ...blocks(
      () => counter.count++,
      () => {},
    ),
    make: (it) => it(counter, 'count'),
    chain: (matcher) => matcher.by(5),
  },
  output: {
    ...blocks(
      () => console.log('hello'),
      () => {},
    ),
    make: (it) => it(/hello/).toStdout(),
    misuse: (it) => it('hello'),
  },
  raiseError: raising,
  raiseException: raising,
  throwSymbol: { ...blocks(throwing(DONE), () => {}), make: (it) => it(DONE), misuse: (it) => it('done') },
  yieldControl: {
    ...bare,
    ...blocks(
      (probe) => probe(),
      (probe) => void probe,
    ),
    chain: (matcher) => matcher.twice(),
  },
  yieldWithNoArgs: {
    ...bare,
    ...blocks(
      (probe) => probe(),
      (probe) => probe(1),
    ),
  },
  yieldWithArgs: {
    ...blocks(
      (probe) => probe(1),
      (probe) => probe(2),
    ),
    make: (it, seen) => it(isOne(seen)),
    misuse: (it) => it(beOdd),
  },
  yieldSuccessiveArgs: {
    ...blocks(
      (probe) => [1, 2].forEach(probe),
      (probe) => [3, 2].forEach(probe),
    ),
    make: (it, seen) => it(isOne(seen), 2),
    misuse: (it) => it(beOdd),
  },
  eventually: polling,
  consistently: polling,
}

export const CUSTOM = {
  beAMultipleOf: {
    ...given(9, 10),
    factory: defineMatcher('beAMultipleOf', (factor, seen) => ({
      match: seen((n) => n % factor === 0),
      description: `be a multiple of ${factor}`,
    })),
    make: (it, seen) => it(3, seen),
  },
  beStored: {
    factory: defineMatcher('beStored', () => ({ match: async (record) => record.isStored() })),
    ...asking('isStored'),
    wrong: undefined,
    make: (it) => it(),
    async: true,
  },
  haveErrorsOn: {
    ...given({ age: 'too young' }, { age: 'too old' }),
    factory: defineMatcher('haveErrorsOn', (key) => ({
      chain: { with: (message) => ({ message }) },
      match: (errors, { message }) => errors[key] === message,
    })),
    make: (it) => it('age').with('too young'),
    misuse: (it) => it(beOdd),
    chain: (matcher) => matcher.with('too old'),
  },
  returnOne: {
    ...blocks(
      () => 1,
      () => 2,
    ),
    factory: defineMatcher('returnOne', () => ({ supportsBlockExpectations: true, match: (block) => block() === 1 })),
    make: (it) => it(),
  },
  beAdult: {
    ...given({ age: 18 }, { age: 17 }, {}),
    factory: defineMatcher('beAdult', () => haveAttributes({ age: beGreaterThanOrEqual(18) })),
    make: (it) => it(),
  },
  beLoud: {
    ...given('hey!', 'hey'),
    factory: defineMatcher('beLoud', () => ({ matches: (words) => words === 'hey!', failureMessage: 'too quiet' })),
    make: (it) => it(),
  },
  aListIncluding: { ...including, factory: aliasMatcher('aListIncluding', include) },
  exclude: { ...including, ...given([2, 3], [2, 1], null), factory: defineNegatedMatcher('exclude', include) },
}

/** No subject fails these, so the rules that need a failure cannot be put to them. */
export const ALWAYS_MATCHING = ['anything']

/** The exports that make no matcher. */
export const OTHER_EXPORTS = [
  'ExpectationNotMetError',
  'MatcherUsageError',
  'aggregateFailures',
  'aliasMatcher',
  'asHandlers',
  'assertThat',
  'configure',
  'defineMatcher',
  'defineNegatedMatcher',
  'errorOf',
  'failWith',
  'range',
  'readAs',
  'resultOf',
  'theOne',
]
