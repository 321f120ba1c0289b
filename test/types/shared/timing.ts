// An expectation gives a promise exactly when it must be awaited.
/* eslint-disable @typescript-eslint/no-explicit-any -- users' types */
import { expect, mock } from '#runner'
import {
  all,
  beA,
  beOdd,
  beTruthy,
  respondTo,
  bePredicate,
  change,
  consistently,
  each,
  eq,
  eventually,
  exist,
  have,
  haveAttributes,
  havePredicate,
  include,
  match,
  not,
  output,
  raiseError,
  satisfy,
  throwSymbol,
  yieldControl,
  yieldSuccessiveArgs,
  yieldWithArgs,
  type Probe,
  type Matcher,
  type MatcherOf,
  type PlainMatcher,
} from 'expect-rspec'
import { atOnce, later, order, orders, some } from './support.js'

const slow = satisfy(async () => true)
const run = () => {}
const wait = async () => {}
const count = () => 1
const fetchCount = async () => 1

atOnce(expect(1).to(beOdd()))
atOnce(expect(1).to(expect.any(Number)))
atOnce(expect(1).to(beOdd().and(expect.any(Number))))
atOnce(expect([1]).to(all(expect.any(Number))))
atOnce(expect([1]).toAll(expect.any(Number)))
atOnce(expect(some<any>()).to(raiseError()))
atOnce(expect(wait).to(eq(wait)))

// Callbacks and predicates.
atOnce(expect(orders).to(each(() => {})))
atOnce(expect(orders).to(each(() => some<any>())))
atOnce(expect(orders).toEach((item) => item.paid))
later(expect(orders).to(each(async () => {})))
later(expect(orders).to(each((item) => item.isShipped())))
later(expect(orders).toEach(async () => {}))
atOnce(expect(1).to(satisfy((n) => n > 0)))
later(expect(1).to(satisfy(async (n) => n > 0)))
later(expect(1).not.to(slow))
later(expect(1).should(slow))
later(expect(1).shouldNot(slow))
atOnce(expect(1).to({ matches: () => true, failureMessage: 'no' }))
later(expect(1).to({ matches: async () => true, failureMessage: 'no' }))

// Members of the subject.
atOnce(expect(order).to(bePredicate('valid')))
later(expect(order).to(bePredicate('shipped')))
atOnce(expect(order).to(havePredicate('coupon', 'TEN')))
later(expect(order).to(havePredicate('invoice')))
atOnce(expect(order).to(have(1).of('lines')))
later(expect(order).to(have(1).of('refunds')))
atOnce(expect({ exists: () => true }).to(exist()))
later(expect({ exists: async () => true }).to(exist()))

// Nested and joined.
later(expect(1).to(not(slow)))
later(expect(1).to(beOdd().and(slow)))
later(expect(1).to(slow.or(beOdd())))
later(expect(1).to(beOdd().and({ matches: async () => true, failureMessage: 'no' })))
later(expect([1]).to(all(slow)))
later(expect([1]).to(all(satisfy(async (n) => n > 0))))
later(expect([1]).toAll(slow))
later(expect([order]).to(all({ total: slow })))
later(expect([1]).to(include(1, slow)))
later(expect(order).to(match({ lines: [slow] })))
later(expect(order).to(haveAttributes({ total: slow })))
later(expect(order).toHaveAttributes({ total: slow }))
atOnce(expect(order).to(haveAttributes({ total: beOdd(), lines: [/a/] })))
atOnce(expect([order]).to(include(order)))
atOnce(expect([run]).to(all(raiseError())))
later(expect([wait]).to(all(raiseError())))

// Blocks and readers.
atOnce(expect(run).to(change(count)))
atOnce(expect(mock.fn(run)).to(change(count)))
atOnce(expect(() => some<any>()).to(change(count)))
atOnce(expect(() => some<never>()).to(raiseError()))
atOnce(expect(run).to(change(order, 'total').by(1)))
atOnce(expect(run).toChangeValue(count, { by: 1 }))
later(expect(wait).to(change(count).by(1)))
later(expect(run).to(change(fetchCount).from(1).to(2)))
later(expect(run).to(change(order, 'isShipped')))
later(expect(run).to(change(count).to(slow)))
later(expect(run).toChangeValue(fetchCount))
later(expect(wait).toChangeValue(count))
later(expect(run).to(raiseError().and(not(change(fetchCount)))))
later(expect(wait).to(raiseError()))
later(expect(some<(() => Promise<void>) | undefined>()).to(raiseError()))
later(expect(wait).toRaiseError())
later(expect(run).to(raiseError(Error, slow)))
later(expect(wait).to(throwSymbol()))
atOnce(expect(run).to(output().toStdout()))
later(expect(wait).to(output().toStdout()))
later(expect(wait).toOutput('a', { to: 'stdout' }))
later(expect(count).to(eventually(beOdd())))
later(expect(count).not.to(consistently(beOdd())))

// Probes and generators.
function* numbers() {
  yield 1
}
async function* arrivals() {
  yield 1
}
atOnce(expect((probe: Probe) => [1].forEach(probe)).to(yieldWithArgs(1)))
later(expect((probe: Probe) => fetchCount().then(probe)).to(yieldWithArgs(1)))
atOnce(expect(numbers).to(yieldSuccessiveArgs(1)))
atOnce(expect(numbers()).to(yieldControl()))
later(expect(arrivals).to(yieldSuccessiveArgs(1)))
later(expect(arrivals()).to(yieldControl().once()))
later(expect(arrivals).toYieldControl())

// Only a block matcher waits for a block.
atOnce(expect(wait).to(beA(Function)))
atOnce(expect(wait).to(beTruthy()))
atOnce(expect(wait).to(respondTo('call').withArguments(1)))

later(expect(some<typeof order | undefined>()).to(bePredicate('shipped')))
later(expect(orders).to(all(not(bePredicate('shipped')))))
later(expect([1]).to(all({ matches: async () => true, failureMessage: 'no' })))

// The timing may be given, or come from the bound of a type parameter.
atOnce(expect(1).to<'sync'>(beOdd()))
later(expect(1).to<'async'>(satisfy(async () => true)))
later(expect(1).to<'sync', Promise<boolean>>({ matches: async () => true, failureMessage: 'no' }))

export function withAny<Given extends Matcher<number>>(matcher: Given): void {
  atOnce(expect(1).to(matcher))
  return expect(1).not.to(matcher)
}

export function withAnySlow<Given extends Matcher<number, 'async'>>(matcher: Given): Promise<void> {
  return expect(1).to(matcher)
}

export function withAnyPlain<Given extends PlainMatcher<number>>(matcher: Given): void {
  return expect(1).to(matcher)
}

later(expect(1).to(some<Matcher<number> | Matcher<number, 'async'>>()))
later(expect(1).to(some<MatcherOf<number>>()))
// @ts-expect-error -- it may be a matcher of strings
void expect(1).to(some<MatcherOf<string>>())
// @ts-expect-error -- one of the two is a matcher of strings
expect(1).to(some<Matcher<number> | Matcher<string>>())
// @ts-expect-error -- one of the two is no matcher
expect(1).to(some<Matcher<number> | number>())

// Of several matchers, one that waits decides.
type Plain = PlainMatcher<number>
type SlowPlain = PlainMatcher<number, Promise<boolean>>
later(expect(1).to(some<Plain | Matcher<number, 'async'>>()))
later(expect(1).to(some<Matcher<number, 'async'> | Plain>()))
later(expect(1).to(some<Matcher | SlowPlain>()))
later(expect(1).to(some<Plain | SlowPlain>()))
atOnce(expect(1).to(some<Matcher | Plain>()))
atOnce(expect(1).to({ asymmetricMatch: (actual) => actual === 1 }))

// An async matcher gives a promise whatever the subject turns out to be.
export function onAnySubject<Value>(value: Value, matcher: Matcher<Value, 'async'>): Promise<void>[] {
  return [
    expect(value).to(matcher),
    expect(() => value).to(eventually(eq(value))),
    expect([value]).toEach(async () => {}),
    expect(value)
      .to(satisfy(async () => true))
      .then(() => {}),
  ]
}
