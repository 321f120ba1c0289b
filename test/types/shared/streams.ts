// An expectation that reads a stream is async, and one that only looks at it is not.
import { expect } from '#runner'
import {
  all,
  beA,
  beEmpty,
  beOdd,
  beSorted,
  beUnique,
  containExactly,
  each,
  endWith,
  eq,
  have,
  haveAttributes,
  include,
  includeInOrder,
  matchArray,
  not,
  satisfy,
  startWith,
  yieldControl,
  yieldSuccessiveArgs,
  type Collection,
  type Matcher,
} from 'expect-rspec'
import { atOnce, later, some, typeOf, type Order } from './support.js'

const numbers = some<AsyncIterable<number>>()
const orders = some<AsyncGenerator<Order>>()
const response = some<{ status: number; [Symbol.asyncIterator](): AsyncIterator<string> }>()

later(expect(numbers).to(all(beOdd())))
later(expect(numbers).to(containExactly(1)))
later(expect(numbers).to(matchArray([1])))
later(expect(numbers).not.to(include(1).twice()))
later(expect(numbers).notTo(includeInOrder(1, 2)))
later(expect(numbers).toNot(beEmpty()))
later(expect(numbers).to(startWith(1).and(endWith(2))))
later(expect(numbers).to(beEmpty().or(not(have(2).items()))))
later(expect(numbers).to(beSorted().descending().and(beUnique())))
later(expect(numbers).to(yieldSuccessiveArgs(1)))
later(expect(response).to(yieldControl().twice()))
later(expect(some<AsyncIterable<number> | undefined>()).to(include(1)))
later(expect({ rows: () => numbers }).to(have(1).of('rows')))
later(expect(numbers).toContainExactly(1))
later(expect(numbers).toMatchArray([1]))
later(expect(numbers).toAll(beOdd()))
later(expect(numbers).toYieldSuccessiveArgs(1))

later(expect(orders).to(each((item) => typeOf(item).is<Order>())))
later(expect(orders).toEach((item) => typeOf(item).is<Order>()))
later(expect(orders).to(all(satisfy((item) => typeOf(item).is<Order>()))))
later(expect(orders).to(beSorted((item) => typeOf(item).is<Order>())))
later(expect(orders).to(beUnique((item) => typeOf(item).is<Order>())))

// @ts-expect-error -- the items are strings
void expect(response).to(all(beOdd()))

atOnce(expect(response).to(haveAttributes({ status: 200 })))
atOnce(expect(response).to(beA(Object).and(eq(response))))
atOnce(expect(numbers).to(satisfy((stream) => typeOf(stream).is<AsyncIterable<number>>())))
atOnce(expect(some<number[] & AsyncIterable<number>>()).to(include(1)))

const stored: Matcher<Collection> = all(beOdd())
later(expect(numbers).to(stored))

export function generic<List extends number[], Source extends AsyncIterable<number>>(list: List, source: Source) {
  atOnce(expect(list).to(all(beOdd())))
  atOnce(expect(list).toContainExactly(1))
  atOnce(expect(list).to(not(some<Matcher<List, 'sync'>>()).and(include(1))))
  return expect(source).to(include(1))
}
