import { assert, chai, describe, expect, it } from 'vitest'
import { beEven, eq, eql, satisfy } from 'expect-rspec'
import { thrownBy } from '../specs/support/blocks.js'
import { failureOf, verdictOf } from '../specs/support/outcomes.js'

chai.use(({ Assertion }, { flag }) => {
  Assertion.addProperty('shouting', function () {
    this.assert(flag(this, 'object').endsWith('!'), 'expected #{this} to shout', 'expected #{this} not to shout')
  })
  Assertion.addMethod('multipleOf', function (factor) {
    this.assert(this._obj % factor === 0, 'expected a multiple', 'expected no multiple')
  })
  Assertion.addChainableMethod(
    'doubled',
    function (wanted) {
      new Assertion(this._obj).to.equal(wanted)
    },
    function () {
      this._obj *= 2
    },
  )
})

// The chain, a subject that satisfies it, and one that does not.
const METHODS = [
  [(that) => that.to.equal(1), 1, 2],
  [(that) => that.not.to.equal(1), 2, 1],
  [(that) => that.to.not.equal(1), 2, 1],
  [(that) => that.to.deep.equal({ a: 1 }), { a: 1 }, { a: 2 }],
  [(that) => that.to.be.closeTo(1, 0.5), 1.2, 2],
  [(that) => that.to.have.all.keys('a'), { a: 1 }, { b: 1 }],
  [(that) => that.to.have.nested.property('a.b', 1), { a: { b: 1 } }, { a: {} }],
  [(that) => that.to.have.lengthOf(1), [1], []],
  [(that) => that.to.include(1), [1], [2]],
  [(that) => that.to.match(/a/), 'a', 'b'],
  [(that) => that.to.satisfy((value) => value > 1), 2, 1],
  [(that) => that.to.toBe(1), 1, 2],
  [(that) => that.to.to.equal(1), 1, 2],
  [(that) => that.to.be.multipleOf(3), 9, 8],
]

const LONGER = [
  [(that) => that.to.be.true, true, 1],
  [(that) => that.to.exist, 0, null],
  [(that) => that.to.length(1), [1], []],
  [(that) => that.to.have.length.above(1), [1, 2], [1]],
  [(that) => that.to.include.members([1]), [1, 2], [2]],
  [(that) => that.to.be.an('array').that.is.not.empty, [1], []],
  [(that) => that.to.have.property('a').to.equal(1), { a: 1 }, { a: 2 }],
  [(that) => that.to.throw(SyntaxError), () => JSON.parse('{'), () => {}],
  [(that) => that.to.be.shouting, 'hey!', 'hey'],
  [(that) => that.to.doubled(4), 2, 4],
  [(that) => that.to.doubled.equal(4), 2, 4],
]

const named = (rows) => rows.map((row) => [String(row[0]).replace(/^.*?=> that/, ''), ...row])

describe("Chai's chains", () => {
  it.each(named([...METHODS, ...LONGER]))('%s', (_, chain, good, bad) => {
    chain(expect(good))
    chain(expect.soft(good))
    expect(verdictOf(() => chain(expect(bad)))).toBe('fail')
  })

  it.each(named(METHODS))('%s under resolves, rejects and poll', async (_, chain, good, bad) => {
    const ways = [
      (value) => expect(Promise.resolve(value)).resolves,
      (value) => expect(Promise.reject(value)).rejects,
      (value) => expect.poll(() => value, { timeout: 1, interval: 1 }),
    ]
    await chain(ways[0](good))
    await chain(ways[1](good))
    await chain(expect.poll(() => good))
    for (const way of ways) expect(await thrownBy(() => chain(way(bad)))).toHaveLength(1)
  })

  it('keep their messages, and their guard against a misspelling', () => {
    expect(failureOf(() => expect(1, 'seats').to.equal(2))).toBe('seats: expected 1 to equal 2')
    expect(() => expect(true).to.tru).toThrow('Invalid Chai property: tru')
  })

  it("work from Chai's own expect and assert", () => {
    chai.expect(1).to.equal(1)
    assert.deepEqual([1], [1])
    expect(verdictOf(() => assert.isAbove(1, 2))).toBe('fail')
    expect(chai.expect(1).to).toBeInstanceOf(chai.Assertion)
  })

  it('can lead to a matcher', () => {
    expect({ seats: 2 }).to.have.property('seats').to(beEven())
    expect(verdictOf(() => expect({ seats: 1 }).to.have.property('seats').to(beEven()))).toBe('fail')
    expect(verdictOf(() => expect(2).to.not.to(beEven()))).toBe('fail')
  })
})

describe("Vitest's own ways to expect", () => {
  const later = (wanted) => satisfy(async (value) => value === wanted)

  it('show the message given to expect, where Vitest does so for any handler', () => {
    expect.extend({ toFailPlainly: () => ({ pass: false, message: () => '' }) })
    const prefix = failureOf(() => expect(1, 'seats').toFailPlainly())
    expect(failureOf(() => expect(1, 'seats').to(beEven()))).toBe(prefix + failureOf(() => expect(1).to(beEven())))
  })

  it('expect.poll tries a matcher again', async () => {
    let count = 0
    const polling = () => expect.poll(() => ++count, { interval: 1 })
    await polling().should(eq(3))
    await polling().should(later(6))
    await polling().shouldNot(later(7))
    await polling().toBeWithinDelta(0, { of: 10 })
    await polling().to(eq(12))
    await polling().not.to(later(13))
    expect(count).toBe(14)
  })

  it('expect.poll fails with the last mismatch', async () => {
    const [error] = await thrownBy(() => expect.poll(() => 1, { timeout: 50, interval: 5 }).should(beEven()))
    expect(`${error.message} ${error.cause?.message}`).toMatch(/expected \S*1\S* to be even/)
  })

  it("a test's own expect has the handlers, and counts them", async ({ expect }) => {
    expect.assertions(3)
    expect({ id: 1 }).to(eql({ id: 1 }))
    expect([1]).toContainExactly(1)
    await expect(1).to(later(1))
  })

  const withSeats = it.extend({
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    seats: async ({}, use) => {
      await expect(1).to(later(1))
      await use(2)
      await expect(1).to(later(1))
    },
  })

  withSeats('fixtures can use and be used by matchers', ({ seats }) => expect(seats).to(later(2)))

  withSeats.concurrent('in a concurrent test too', ({ seats, expect }) => expect(seats).to(later(2)))

  it('onTestFinished can hold an async expectation', ({ onTestFinished }) => {
    onTestFinished(() => expect(1).to(later(1)))
  })
})
