import { describe, expect, it, runner } from '#runner'
import {
  ExpectationNotMetError,
  aggregateFailures,
  beOdd,
  change,
  defineMatcher,
  each,
  include,
  raiseError,
} from 'expect-rspec'
import { refuses } from '../support/checks.js'
import { needing } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

const tick = () => new Promise((resolve) => setTimeout(resolve, 1))
const numbersIn = (message) => message.match(/^ {2}\d+(?=\) )/gm).map(Number)
const linesIn = (message) =>
  [...message.matchAll(/aggregate-failures\.spec\.\S*?:(\d+):\d+\)/g)].map((found) => Number(found[1]))

function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

describe('aggregateFailures', () => {
  it('passes in silence, and synchronously', () => {
    expect(aggregateFailures((expect) => expect([1]).toEqual([expect.any(Number)]))).toBeUndefined()
  })

  it("goes on after the runner's failures and ours, and numbers each with its line", () => {
    const message = failureOf(() =>
      aggregateFailures('the page', (expect) => {
        expect('first').toBe('second')
        expect(1).toBe(1)
        expect(2).to(beOdd())
        expect([3]).not.toContainExactly(3)
      }),
    )
    expect(message).toMatch(
      /^Got 3 failures from "the page":\n[^]*second[^]*expected 2 to be odd[^]*not to contain exactly 3/,
    )
    expect(numbersIn(message)).toEqual([1, 2, 3])
    const [first, ...rest] = linesIn(message)
    expect(rest).toEqual([first + 2, first + 3])
  })

  it('throws one failure as itself', () => {
    const error = thrownBy(() => aggregateFailures('label', (expect) => expect(2).to(beOdd())))
    expect(error).not.toBeInstanceOf(ExpectationNotMetError)
    expect(
      failureOf(() => {
        throw error
      }),
    ).toBe('expect(received).to(beOdd())\n\nexpected 2 to be odd')
  })

  it('ends at any other error, and lists it after the failures', () => {
    let reached = false
    const message = failureOf(() =>
      aggregateFailures((expect) => {
        expect(2).to(beOdd())
        expect(() => {
          throw new RangeError('out of stock')
        }).to(change(() => 1))
        reached = true
      }),
    )
    expect(message).toMatch(/^Got 1 failure and 1 other error:\n[^]* {2}2\) RangeError: out of stock/)
    expect(reached).toBe(false)
  })

  it('lets a lone error or misuse through as it is', () => {
    const error = new Error('alone')
    expect(
      thrownBy(() =>
        aggregateFailures(() => {
          throw error
        }),
      ),
    ).toBe(error)
    expect(thrownBy(() => aggregateFailures((expect) => expect([]).to(include()))).name).toBe('MatcherUsageError')
  })

  it('counts a failure of the outer expect, which ends the block', () => {
    const message = failureOf(() =>
      aggregateFailures((soft) => (soft(2).to(beOdd()), expect(4).to(beOdd()), soft(6).to(beOdd()))),
    )
    expect(message).toMatch(/^Got 2 failures:/)
  })

  it('gathers async failures, awaited or not', async () => {
    const message = await failureOf(() =>
      aggregateFailures(async (expect) => {
        await expect(Promise.resolve(1)).resolves.toBe(2)
        await expect(Promise.resolve(1)).rejects.toThrow()
        await expect(tick).to(raiseError())
        expect(tick).to(change(() => 1))
      }),
    )
    expect(numbersIn(message)).toEqual([1, 2, 3, 4])
    expect(linesIn(message)).toHaveLength(4)
  })

  it('lists the error of an async expectation that the block did not await', async () => {
    const error = new Error('late')
    await expect(
      aggregateFailures((expect) => void expect(() => Promise.reject(error)).to(change(() => 1))),
    ).rejects.toBe(error)
  })

  it('nests, and the outer block goes on after the inner one', () => {
    const message = failureOf(() =>
      aggregateFailures('outer', (expect) => {
        aggregateFailures('inner', (expect) => [2, 4].forEach((n) => expect(n).to(beOdd())))
        expect(6).to(beOdd())
      }),
    )
    expect(message).toMatch(
      /^Got 2 failures from "outer":\n\n {2}1\) Got 2 failures from "inner":[^]* {2}2\) [^]*expected 6 to be odd/,
    )
  })

  it("leaves a block inside a matcher's callback to that matcher", () => {
    const message = failureOf(() =>
      aggregateFailures((soft) => soft([2]).to(each((n) => aggregateFailures((soft) => soft(n).to(beOdd()))))),
    )
    expect(message).toMatch(/^expect\(received\)\.to\(each[^]*\[0\] {3}2\n[^]*expected 2 to be odd/)
  })

  it('keeps blocks that overlap apart', async () => {
    const run = (label, numbers) =>
      aggregateFailures(label, async (expect) => {
        for (const n of numbers) expect(await tick().then(() => n)).to(beOdd())
      })
    const [bad, good] = await Promise.allSettled([run('bad', [2, 4, 1]), run('good', [1, 3, 5])])
    expect(bad.reason.message).toMatch(/^Got 2 failures from "bad"/)
    expect(good.status).toBe('fulfilled')
  })

  it('does not swallow a failure that comes after the block has ended', () => {
    let escaped
    aggregateFailures((expect) => void (escaped = expect))
    expect(failureOf(() => escaped(2).to(beOdd()))).toContain('expected 2 to be odd')
  })

  needing('assertion counts')('counts towards expect.assertions', () => {
    expect.assertions(2)
    aggregateFailures((expect) => (expect(1).toBe(1), expect(1).to(beOdd())))
  })

  if (runner === 'vitest') {
    it("gathers Chai's chains and properties", () => {
      const block = (expect) => [
        expect(1).to.be.true,
        expect({}).to.have.property('a').that.equals(1),
        expect(1).to.equal(1),
      ]
      expect(failureOf(() => aggregateFailures(block))).toMatch(/^Got 2 failures:/)
    })
  }

  it('refuses anything but a block', () => {
    const advice = "aggregateFailures needs a block. Write aggregateFailures('label', (expect) => { … })."
    for (const args of [['label'], [() => {}, 'label'], [function* () {}], [1, () => {}]])
      refuses(() => aggregateFailures(...args), advice)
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
