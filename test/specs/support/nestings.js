// Every way to put one matcher inside another, beside a second part.
//
// A nesting takes two parts, each of which is a matcher and its subject, and gives one. Some use only the first.
import * as library from 'expect-rspec'
import { haveReceived, spy } from 'expect-rspec/mocks'
import { expect } from '#runner'
import { has } from './needing.js'

const { aggregateFailures, all, change, consistently, containExactly, defineMatcher, each, endWith, eq } = library
const { eventually, haveAttributes, haveValue, having, include, includeInOrder, match, matchPartially, not } = library
const { beOneOf, raiseError, startWith, throwSymbol, yieldSuccessiveArgs, yieldWithArgs } = library

const DONE = Symbol('done')
const ONE_TRY = { timeout: 0 }

const throwing = (value) => () => {
  throw value
}

/** Each subject in a box, with a matcher that takes only that box. One search can then be put to both. */
const boxed = ([matcher, subject], key) => [match({ [key]: matcher }), { [key]: subject }]

const inRecord = (factory) => (one, other) => [factory({ a: one[0], b: other[0] }), { a: one[1], b: other[1] }]

const inList = (factory) => (one, other) => [factory(one[0], other[0]), [one[1], other[1]]]

function among(factory, collect = (items) => items) {
  return (one, other) => {
    const [first, second] = [boxed(one, 'a'), boxed(other, 'b')]
    return [factory(first[0].or(second[0])), collect([first[1], second[1]])]
  }
}

function pairing(factory, collect = (items) => items) {
  return (one, other) => {
    const [first, second] = [boxed(one, 'a'), boxed(other, 'b')]
    return [factory([first[0], second[0]]), collect([second[1], first[1]])]
  }
}

const joined = (operator) => (one, other) => [
  having('a', ([a]) => a, one[0])[operator](having('b', ([, b]) => b, other[0])),
  [one[1], other[1]],
]

const mapOf = (a, b) => new Map(Object.entries({ a, b }))

const asserting = (body) => defineMatcher('pass', () => ({ match: body }))()
const started = []

/** Waits for the expectations that a callback has made. A refusal may have left one running. */
export const innerExpectations = () => Promise.allSettled(started.splice(0))

function andTrue(result) {
  if (typeof result?.then !== 'function') return true
  started.push(result)
  return result.then(() => true)
}

function calling(count) {
  return among(
    (matcher) => count(haveReceived('save').with(matcher)),
    (items) => items.reduce((api, item) => api.save(item), spy('api')),
  )
}

export const NESTINGS = {
  match: inRecord(match),
  eq: inRecord(eq),
  matchPartially: inRecord(matchPartially),
  haveAttributes: inRecord(haveAttributes),
  'include of entries': inRecord(include),
  'a Map': (one, other) => [match(mapOf(one[0], other[0])), mapOf(one[1], other[1])],
  'an array': inList((...patterns) => match(patterns)),
  startWith: inList(startWith),
  endWith: inList(endWith),
  includeInOrder: pairing(
    (patterns) => includeInOrder(...patterns),
    (items) => items.reverse(),
  ),
  containExactly: pairing((patterns) => containExactly(...patterns)),
  inAnyOrder: pairing((patterns) => match(patterns).inAnyOrder()),
  'inAnyOrder, nested': pairing(
    (patterns) => matchPartially([{ list: patterns }]).inAnyOrder(),
    (items) => [{ list: items }],
  ),
  beOneOf: (one, other) => [
    beOneOf(haveAttributes({ a: one[0] }), haveAttributes({ b: other[0] })),
    { a: one[1], b: other[1] },
  ],
  'a Set': pairing(
    (patterns) => match(new Set(patterns)),
    (items) => new Set(items),
  ),
  'include of both': pairing((patterns) => include(...patterns)),
  include: among(include),
  'include once': among((matcher) => include(matcher).once()),
  'include at most once': among((matcher) => include(matcher).atMost(1)),
  'include in an iterator': among(include, (items) => items.values()),
  haveValue: among(haveValue, (items) => ({ ...items })),
  all: among(all),
  each: among((matcher) => each((item) => andTrue(expect(item).to(matcher)))),
  and: joined('and'),
  or: joined('or'),
  defineMatcher: among((matcher) => asserting((items) => andTrue(expect(items).to(include(matcher))))),
  aggregateFailures: ([matcher, subject]) => [
    asserting((actual) => andTrue(aggregateFailures((expect) => expect(actual).to(matcher)))),
    subject,
  ],
  yieldWithArgs: (one, other) => [yieldWithArgs(one[0], other[0]), (probe) => probe(one[1], other[1])],
  yieldSuccessiveArgs: (one, other) => [
    yieldSuccessiveArgs(one[0], other[0]),
    (probe) => [one[1], other[1]].forEach((its) => probe(its)),
  ],
  raiseError: (one, other) => [
    raiseError(haveAttributes({ a: one[0], b: other[0] })),
    throwing(Object.assign(new Error('refused'), { a: one[1], b: other[1] })),
  ],
  throwSymbol: (one, other) => [throwSymbol(DONE, [one[0], other[0]]), throwing([DONE, [one[1], other[1]]])],
  change(one, other) {
    let value
    const block = () => void (value = [one[1], other[1]])
    return [change(() => value).to([one[0], other[0]]), block]
  },
  eventually: (one, other) => [eventually([one[0], other[0]], ONE_TRY), () => [one[1], other[1]]],
  consistently: (one, other) => [consistently([one[0], other[0]], ONE_TRY), () => [one[1], other[1]]],
  ...(has('mocks') && {
    haveReceived: calling((matcher) => matcher),
    'haveReceived never': calling((matcher) => matcher.never()),
  }),
}

/** Negated as a whole, by way of a list, since some matchers refuse to be negated themselves. */
export const negated = ([matcher, subject]) => [not(match([matcher])), [subject]]
