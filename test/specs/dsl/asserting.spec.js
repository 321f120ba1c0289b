import * as library from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { refuses } from '../support/checks.js'
import { endless } from '../support/iterators.js'
import { needing } from '../support/needing.js'
import { failureOf, verdictOf } from '../support/outcomes.js'

const { assertThat, beA, beNil, beOdd, change, errorOf, eventually, not, output, raiseError, resultOf } = library
const { satisfy, theOne, yieldWithArgs } = library

const lines = [
  { sku: 'A', count: 2, gift: false },
  { sku: 'B', count: 1, gift: false },
]
const bodyOf = async (expectation) => (await failureOf(expectation)).split('\n').slice(2)
const parse = () => JSON.parse('{')

describe('assertThat', () => {
  it('passes and fails as .to does, with its label', () => {
    expect(assertThat(1, beOdd().and(not(beNil())))).toBeUndefined()
    expect(failureOf(() => assertThat('a', beA(Error), 'the cause'))).toBe(
      failureOf(() => expect('a').to(beA(Error), 'the cause')),
    )
  })

  it('refuses to wait', () => {
    const advice = 'Write await expect(value).to(matcher), which cannot narrow.'
    refuses(() => assertThat(() => 1, eventually(1)), `assertThat() cannot wait for eventually(). ${advice}`)
    refuses(
      () =>
        assertThat(
          1,
          satisfy(async () => true),
        ),
      `A matcher returned a promise in assertThat(), where it cannot be awaited. ${advice}`,
    )
  })

  it('needs a matcher', () => {
    refuses(
      () => assertThat(1, 1),
      'assertThat() needs a matcher, but got 1. To compare with a value, write eq(value) or match(pattern).',
    )
  })
})

describe('theOne', () => {
  it('gives the item that matches, reading a record as matchPartially does', () => {
    expect(theOne(lines, { sku: 'B' })).toBe(lines[1])
    expect(theOne(new Set([{ user: { id: 1, name: 'Ann' } }]), { user: { id: 1 } }).user.name).toBe('Ann')
    expect([theOne([1, 2], beOdd()), theOne(['a', 'b'], /b/), theOne([1, 'a'], String)]).toEqual([1, 'b', 'a'])
  })

  it('gives the only item, even one that is nil or a promise', () => {
    const promise = Promise.resolve()
    expect(theOne([undefined])).toBeUndefined()
    expect(theOne([promise])).toBe(promise)
  })

  it('is async for a promise, a stream or an async matcher', async () => {
    async function* stream() {
      yield* lines
    }
    const isB = satisfy(async ({ sku }) => sku === 'B')
    const found = [theOne(Promise.resolve(lines), { sku: 'B' }), theOne(stream(), { sku: 'B' }), theOne(lines, isB)]
    expect(await Promise.all(found)).toEqual([lines[1], lines[1], lines[1]])
    expect(await verdictOf(() => theOne(Promise.resolve(lines)))).toBe('fail')
  })

  it('shows the near miss', async () => {
    expect(await bodyOf(() => theOne(lines, { sku: 'A', count: 3 }))).toEqual([
      expect.stringContaining('to have exactly one item that matches { sku: "A", count: 3 },'),
      'but none of its 2 items matches:',
      '',
      '  [0].count   expected 3, received 2     in { sku: "A", … }',
    ])
  })

  it('shows each match', async () => {
    expect(await bodyOf(() => theOne(lines, { gift: false }))).toEqual([
      expect.stringContaining('to have exactly one item that matches { gift: false },'),
      'but 2 items match:',
      '',
      '  [0]   { sku: "A", count: 2, gift: false }',
      '  [1]   { sku: "B", count: 1, gift: false }',
    ])
    expect(await bodyOf(() => theOne([1, 2]))).toEqual([
      'expected [1, 2] to have exactly one item, but it has 2 items:',
      '',
      '  [0]   1',
      '  [1]   2',
    ])
  })

  it('fails on an empty collection, an endless one, and anything else', async () => {
    expect(await bodyOf(() => theOne([]))).toEqual(['expected [] to have exactly one item, but it is empty'])
    expect([endless(), 'a', null].map((subject) => verdictOf(() => theOne(subject)))).toEqual(['fail', 'fail', 'fail'])
  })

  it('fails if another item cannot be read', () => {
    const broken = Object.defineProperty({}, 'sku', { get: parse, enumerable: true })
    expect(verdictOf(() => theOne([lines[0], broken], { sku: 'A' }))).toBe('fail')
  })

  it('refuses a function, and undefined', () => {
    refuses(
      () => theOne(lines, (line) => line.gift),
      'theOne takes a pattern, and does not call a function. Write theOne(collection, satisfy((item) => …)).',
    )
    refuses(
      () => theOne(lines, undefined),
      'theOne was given undefined as its pattern. For the only item, write theOne(collection).',
    )
  })
})

describe('resultOf', () => {
  const counting = () => {
    const cart = []
    return [cart, change(() => cart.length).by(1)]
  }

  it('runs the block once, and gives its result', () => {
    const [cart, grows] = counting()
    expect(resultOf(() => cart.push('pen') && 'done', grows.and(not(output().toStdout())))).toBe('done')
    expect(resultOf((probe) => probe(1) ?? 'done', yieldWithArgs(1))).toBe('done')
    expect(cart).toEqual(['pen'])
  })

  it('is async if the block or the matcher is', async () => {
    const [cart, grows] = counting()
    expect(await resultOf(async () => cart.push('pen'), grows)).toBe(1)
    expect(
      await resultOf(
        () => cart.push('ink'),
        change(async () => cart.length),
      ),
    ).toBe(2)
  })

  it('runs a lazy query once', async () => {
    const [cart, grows] = counting()
    const query = { then: (resolve) => resolve(cart.push('pen')) }
    expect([await resultOf(() => query, grows), cart]).toEqual([1, ['pen']])
  })

  it('fails as .to does, and throws the error of the block on', async () => {
    const [, grows] = counting()
    const idle = async () => {}
    expect(await failureOf(() => resultOf(idle, grows))).toBe(await failureOf(() => expect(idle).to(grows)))
    expect(() => resultOf(parse, grows)).toThrow(SyntaxError)
  })

  it('refuses a matcher of values, and a block that has no result', () => {
    refuses(
      () => resultOf(() => 1, beOdd()),
      'resultOf needs a matcher that runs the block once, such as change() or output(), and beOdd() does not. Write expect(block()).to(matcher).',
    )
    refuses(
      () => resultOf(parse, raiseError()),
      'The block threw, so it has no result. For its error, write errorOf(block).',
    )
  })
})

describe('errorOf', () => {
  const error = Object.assign(new RangeError('too far'), { limit: 5 })
  const overshoot = () => {
    throw error
  }

  it('gives what was thrown, and takes what raiseError takes', async () => {
    for (const args of [[], [RangeError], [/far/], [RangeError, 'too far'], [RangeError, { limit: 5 }]])
      expect(errorOf(overshoot, ...args)).toBe(error)
    expect(await errorOf(async () => overshoot(), RangeError)).toBe(error)
  })

  it('fails for another error, for none, and for what is no block', async () => {
    const expectations = [() => errorOf(overshoot, TypeError), () => errorOf(async () => {}), () => errorOf(error)]
    expect(await Promise.all(expectations.map(verdictOf))).toEqual(['fail', 'fail', 'fail'])
  })
})

describe('each of them', () => {
  needing('assertion counts')('counts as one assertion', async () => {
    expect.assertions(4)
    assertThat(1, beOdd())
    theOne([1])
    resultOf(() => {}, not(raiseError()))
    await errorOf(async () => parse())
  })

  it.each([
    ['assertThat', () => [assertThat(2, beOdd())]],
    ['theOne', async () => [await theOne(Promise.resolve([]))]],
    ['resultOf', () => [resultOf(() => {}, raiseError())]],
    ['errorOf', async () => [await errorOf(async () => {})]],
  ])("fails at the user's line: %s", async (_, fail) => {
    const onError = mock.fn()
    await Promise.resolve().then(fail).catch(onError)
    const [[{ stack }]] = onError.mock.calls
    expect(stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('asserting.spec')
  })
})

it('errorOf refuses a class of errors in place of its block', () => {
  class Declined extends Error {}
  for (const type of [Declined, TypeError])
    refuses(() => errorOf(type), 'errorOf takes the block first. Write errorOf(() => …, ErrorClass).')
})
