import { describe, expect, it } from '#runner'
import {
  aHashIncluding,
  beBetween,
  beEmpty,
  beGreaterThan,
  beWithin,
  change,
  containExactly,
  eq,
  haveAttributes,
  haveKey,
  include,
  matchArray,
  readAs,
} from 'expect-rspec'
import { differs, fails, failsNegated, matches, reads, refuses, verdictsOf } from '../support/checks.js'
import { failureOf } from '../support/outcomes.js'

/** A new class each time, so that no test's reader reaches another. */
const boxClass = () =>
  class Money {
    #held
    constructor(held) {
      this.#held = held
    }
    open() {
      return this.#held
    }
    put(held) {
      this.#held = held
    }
  }

function taughtClass() {
  const Money = boxClass()
  readAs(Money, (money) => money.open())
  return Money
}

describe('readAs', () => {
  it('is what a value that cannot be read asks for', () => {
    const Money = boxClass()
    expect(verdictsOf(new Money(1), eq(new Money(1)))).toEqual(['fail', 'fail'])
    expect(failureOf(() => expect(new Money(1)).to(eq(new Money(1))))).toContain('readAs(Class, (value) => …)')
  })

  it('decides equality, at any depth', () => {
    const Money = taughtClass()
    matches({ total: [new Money(1)] }, eq({ total: [new Money(1)] }))
    differs(new Set([new Money(1)]), eq(new Set([new Money(2)])))
    fails({ total: new Money(1) }, eq({ total: new Money(2) }), [
      'expected { total: Money(1) } to equal { total: Money(2) }',
      '',
      '  .total   expected Money(2), received Money(1)',
    ])
  })

  it('makes an instance equal to no bare value, and to no instance of another class', () => {
    const [Money, Other] = [taughtClass(), taughtClass()]
    differs({ total: new Money(1) }, haveAttributes({ total: 1 }))
    differs(1, eq(new Money(1)))
    differs(new Money(1), eq(new Other(1)))
  })

  it('lets change see into an instance, and measure it', () => {
    const Money = taughtClass()
    const total = new Money(100)
    expect(() => total.put(1300)).to(change(() => total).by(1200))
    expect(() => total.put(1300)).not.to(change(() => total))
    expect(failureOf(() => expect(() => total.put(5)).not.to(change(() => ({ total }))))).toMatch(
      /\.total +changed from Money\(1300\) to Money\(5\)/,
    )
  })

  it("gives an order, with its own class and with its reading's kind", () => {
    const Money = taughtClass()
    matches(new Money(7), beGreaterThan(new Money(5)))
    matches(new Money(7), beBetween(5, 9))
    matches(new Money(7), beWithin(2).of(new Money(5)))
    differs(new Money(7), beGreaterThan(7))
    expect(verdictsOf(new Money(7), beGreaterThan(new (taughtClass())(5)))).toEqual(['fail', 'fail'])
  })

  it('lets a search look into an instance', () => {
    const Bag = taughtClass()
    matches(new Bag({ role: 'admin' }), haveKey('role'))
    matches([new Bag({ role: 'admin' })], include(aHashIncluding({ role: 'admin' })))
    matches(new Bag([1, 2]), include(2))
    matches(new Bag([]), beEmpty())
  })

  it('serves the index and the messages', () => {
    const Money = taughtClass()
    const prices = Array.from({ length: 200 }, (_, cents) => new Money(cents))
    matches(prices, matchArray(prices.map((price) => new Money(199 - price.open()))))
    expect(
      failureOf(() => expect([new Money(1), new Money(3)]).to(containExactly(new Money(1), new Money(2)))),
    ).toMatch(/Money\(2\)[^]*Money\(3\)/)
    failsNegated(new Money(1), eq(new Money(1)), 'expected Money(1) not to equal Money(1)')
    reads(eq(new Money(1)), 'equal Money(1)')
  })

  it('goes by the latest call for the nearest class', () => {
    const Money = taughtClass()
    class Euros extends Money {}
    matches(new Euros(1), eq(new Money(1)))
    readAs(Euros, () => 'one reading')
    readAs(Money, (money) => money.open() % 10)
    matches(new Euros(1), eq(new Euros(2)))
    matches(new Money(1), eq(new Money(11)))
    differs(new Money(1), eq(new Money(2)))
  })

  it("is not asked about a subclass's prototype", () => {
    class Euros extends taughtClass() {}
    const registry = { count: 0, prototype: Euros.prototype }
    expect(() => registry.count++).to(change(() => registry))
  })

  it("leaves the runner's own matchers alone", () => {
    const Money = taughtClass()
    expect(new Money(1)).toEqual(new Money(2))
  })

  it("throws a reader's error on", () => {
    const Money = boxClass()
    readAs(Money, () => {
      throw new RangeError('no rate')
    })
    expect(() => expect(new Money(1)).not.to(eq(new Money(2)))).toThrow('no rate')
  })

  it('refuses what is no class, or no reader', () => {
    const Money = boxClass()
    const usage = 'readAs needs a class and a function. Write readAs(Money, (money) => money.cents).'
    refuses(() => readAs(new Money(1), String), usage)
    refuses(() => readAs(Money, 'cents'), usage)
    refuses(() => readAs(Object, String), 'readAs cannot change how every Object is read. Give it a class of your own.')
  })

  it.each([
    [
      (money) => money,
      'gave its argument, or another Money. It must give something plainer, such as a number or an object of fields.',
    ],
    [async (money) => money.open(), 'gave a promise. It must give the value at once.'],
    [
      (money) => {
        money.open()
      },
      'has braces and no return. Write readAs(Money, (money) => money.cents).',
    ],
  ])('refuses a reader that gives nothing to go by (%#)', (reader, message) => {
    const Money = boxClass()
    readAs(Money, reader)
    refuses(
      () => expect(new Money(1)).not.to(eq(new Money(2))),
      `The reader that readAs was given for Money ${message}`,
    )
  })
})
