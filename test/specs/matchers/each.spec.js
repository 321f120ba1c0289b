import { beNegative, beOdd, each, failWith } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { fails, matches, refuses } from '../support/checks.js'
import { endless, oneShot, upTo } from '../support/iterators.js'
import { needing } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

const linesOf = (message) => message.split('\n').slice(2)

describe('each', () => {
  it('gives the callback every item and its index', () => {
    const check = mock.fn()
    expect(new Set(['a', 'b'])).to(each(check))
    expect(check.mock.calls).toEqual([
      ['a', 0],
      ['b', 1],
    ])
    matches(
      [],
      each(() => false),
    )
  })

  it("accepts whatever the runner's assertions return", () => {
    matches(
      [1],
      each((n) => expect(n).toBe(1)),
    )
    matches(
      [1],
      each((n) => expect(n).to(beOdd())),
    )
  })

  it('fails an item only for false itself', () => {
    matches(
      [0, '', null, undefined, true],
      each((item) => item),
    )
    fails(
      [1, 2, 4],
      each((n) => n === 1),
      [
        'Expected each item to pass; 2 of 3 items failed.',
        '',
        '  [1]   2: the callback returned false',
        '  [2]   4: the callback returned false',
      ],
    )
    fails(
      [1],
      each(() => false),
      ['Expected each item to pass; 1 of 1 item failed.', '', '  [0]   1: the callback returned false'],
    )
  })

  needing('frames of tail calls')('reports the index, value, message and line of a failed assertion', () => {
    const message = failureOf(() => expect([1, 2]).to(each((n) => expect(n).to(beOdd()))))
    expect(message).toContain('Expected each item to pass; 1 of 2 items failed.')
    expect(message).toMatch(/\[1\] +2\n/)
    expect(message).toContain('expected 2 to be odd')
    expect(message).toMatch(/each\.spec\.js\S*:\d+:\d+/)
  })

  it("goes on after a failure of the runner's own matchers, or of failWith", () => {
    const check = (n) => (n === 1 ? expect(n).toBe(0) : failWith('out of stock'))
    const message = failureOf(() => expect([1, 2]).to(each(check)))
    expect(message).toContain('2 of 2 items failed')
    expect(message).toMatch(/Object\.is equality|\.toBe\(expected\)/)
    expect(message).toContain('out of stock')
  })

  it.each([
    ['an array of a thousand', upTo(1000), '1000 of 1000 items failed'],
    ['a longer array', upTo(1003), '1000 of the first 1000 failed, and the other 3 went unchecked'],
    ['a short iterator', oneShot(1, 2), '2 of 2 items failed'],
    ['an endless iterator', endless(), '1000 of the first 1000 failed, and the rest went unchecked'],
  ])('stops after a thousand failures in %s', (_, items, count) => {
    const [headline] = linesOf(failureOf(() => expect(items).to(each(() => false))))
    expect(headline).toBe(`Expected each item to pass; ${count}.`)
  })

  it('gives up on an iterator, but not an array, a thousand items after the first failure', () => {
    fails(
      endless(),
      each((n) => n !== 5 && n !== 7),
      [
        'Expected each item to pass; 2 of the first 1006 failed, and the rest went unchecked.',
        '',
        '  [5]   5: the callback returned false',
        '  [7]   7: the callback returned false',
      ],
    )
    fails(
      upTo(1500),
      each((n) => n !== 5),
      ['Expected each item to pass; 1 of 1500 items failed.', '', '  [5]   5: the callback returned false'],
    )
  })

  it('checks the items that the array had at the start', () => {
    const items = [1, 2, 3]
    fails(
      items,
      each(() => items.shift() !== 3),
      ['Expected each item to pass; 1 of 3 items failed.', '', '  [2]   3: the callback returned false'],
    )
  })

  it('throws on an error that is not a failed assertion', async () => {
    const error = new TypeError('broken')
    expect(() =>
      expect([1]).to(
        each(() => {
          throw error
        }),
      ),
    ).toThrow(error)
    await expect(expect([1]).to(each(() => Promise.reject(error)))).rejects.toBe(error)
  })

  it('runs async callbacks in turn', async () => {
    const log = []
    await expect([1, 2]).to(
      each(async (n) => {
        log.push(`start ${n}`)
        await null
        log.push(`end ${n}`)
      }),
    )
    expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2'])
    await fails(
      [1, 2, 3],
      each((n) => (n === 1 ? false : Promise.resolve(n === 2))),
      [
        'Expected each item to pass; 2 of 3 items failed.',
        '',
        '  [0]   1: the callback returned false',
        '  [2]   3: the callback returned false',
      ],
    )
  })

  it('stops async callbacks after a hundred failures', async () => {
    const check = mock.fn(async (n) => expect(n).to(beNegative()))
    expect(await failureOf(() => expect(upTo(102)).to(each(check)))).toContain('the other 2 went unchecked')
    expect(check).toHaveBeenCalledTimes(100)
  })

  it('needs a collection', () => {
    fails(
      'ab',
      each(() => {}),
      'expected "ab" to have each item pass its assertions, but it is not a collection',
    )
  })

  it('refuses what would check nothing', async () => {
    refuses(
      () => each(beOdd()),
      'each needs a callback: each((item) => { expect(item)… }). For a matcher or a pattern, write all(pattern).',
    )
    refuses(
      () => each(beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
    refuses(
      () => each(function* () {}),
      'each needs a callback: each((item) => { expect(item)… }). For a matcher or a pattern, write all(pattern).',
    )
    refuses(
      () => expect([2]).to(each(() => beOdd())),
      'The callback returned a matcher, which checks nothing by itself. Write all(matcher), or expect(item).to(matcher) inside the callback.',
    )
    await refuses(
      () => expect([2]).to(each(async () => expect.any(String))),
      'The callback returned a matcher, which checks nothing by itself. Write all(matcher), or expect(item).to(matcher) inside the callback.',
    )
    refuses(
      () => expect([2]).not.to(each(() => {})),
      'Negating each() is ambiguous. Negate the assertions inside it: each((item) => { expect(item).not… }).',
    )
  })
})
