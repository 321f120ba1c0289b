import { describe, expect, it } from '#runner'
import {
  change,
  raiseError,
  satisfy,
  yieldControl,
  yieldSuccessiveArgs,
  yieldWithArgs,
  yieldWithNoArgs,
} from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { refusalOf, verdictOf } from '../support/outcomes.js'

function* oneTwo() {
  yield 1
  yield 2
  return 3
}

function* endless() {
  for (let next = 1; ; next++) yield next
}

/** The verdict on an endless generator, and how many values were pulled for it. */
function pulling(matcher) {
  const numbers = endless()
  return `${verdictOf(() => expect(numbers).to(matcher))} after ${numbers.next().value - 1}`
}

describe('the yield matchers on a generator', () => {
  it('take the generator, its function, or a function that returns it', () => {
    for (const subject of [oneTwo(), oneTwo, () => oneTwo()]) expect(subject).to(yieldSuccessiveArgs(1, 2))
    expect(bothWays(oneTwo, yieldControl().twice())).toBe('pass/fail')
    expect(bothWays(oneTwo, yieldSuccessiveArgs(1, 2, 3))).toBe('fail/pass')
  })

  it('take async ones', async () => {
    async function* pages() {
      for (const page of oneTwo()) yield (await tick(), page)
    }
    for (const subject of [pages(), pages, () => pages()]) await expect(subject).to(yieldSuccessiveArgs(1, 2))
    expect(await bothWays(pages, yieldSuccessiveArgs(1, 3))).toBe('fail/pass')
  })

  it('take a bare yield as a call with no arguments, and an array as one argument', () => {
    expect(function* () {
      yield
    }).to(yieldWithNoArgs())
    expect(function* () {
      yield null
    }).to(yieldWithArgs(null))
    expect(function* () {
      yield [1, 2]
    }).to(yieldWithArgs([1, 2]))
  })

  it('take an empty one as yielding nothing', () => {
    function* empty() {}
    for (const subject of [empty, empty(), () => empty()]) expect(subject).not.to(yieldControl())
  })

  it('pull no more than the verdict needs', () => {
    expect(pulling(yieldControl())).toBe('pass after 1')
    expect(pulling(yieldControl().atLeast(3))).toBe('pass after 3')
    expect(pulling(yieldControl().twice())).toBe('fail after 3')
    expect(pulling(yieldWithArgs(1))).toBe('refused after 2')
    expect(pulling(yieldSuccessiveArgs(1, 2, 3))).toBe('fail after 4')
    expect(pulling(yieldSuccessiveArgs(1, 9, 3))).toBe('fail after 2')
    expect(pulling(yieldControl().and(yieldControl().atLeast(4)))).toBe('pass after 4')
  })

  it('go on pulling while an async matcher is undecided', async () => {
    await expect(oneTwo).to(
      yieldSuccessiveArgs(
        satisfy(async (value) => value === 1),
        2,
      ),
    )
  })

  it('claim no more than they saw', () => {
    expect(explanationOf(() => expect(endless).to(yieldSuccessiveArgs(1, 9, 3)))).toBe(
      lines('expected the block to yield successively 1, 9, and 3', '', '  call 2   expected 9, received 2'),
    )
    expect(explanationOf(() => expect(endless).to(yieldSuccessiveArgs(1, 2)))).toBe(
      lines(
        'expected the block to yield successively 1 and 2, but it yielded at least 3 times',
        '',
        '  call 3   inserted: a call with 3',
      ),
    )
    expect(explanationOf(() => expect(oneTwo).to(yieldSuccessiveArgs(1, 2, 3)))).toBe(
      lines(
        'expected the block to yield successively 1, 2, and 3, but it yielded twice',
        '',
        '  call 3   removed: no call with 3',
      ),
    )
    expect(explanationOf(() => expect(endless).to(yieldControl().twice()))).toMatch(/but it yielded at least 3 times$/)
  })

  it('close a generator that they started, and wait for it', async () => {
    const log = []
    async function* rows() {
      try {
        yield* endless()
      } finally {
        await tick()
        log.push('closed')
      }
    }
    await expect(rows).to(yieldControl())
    expect(log).toEqual(['closed'])
  })

  it('let its error through', () => {
    const error = new Error('broken')
    function* broken() {
      yield 1
      throw error
    }
    expect(thrownBy(() => expect(broken).not.to(yieldControl().twice()))).toEqual([error])
    expect(broken).to(yieldSuccessiveArgs(1).and(raiseError('broken')))
  })

  it("stop at a predicate's error", () => {
    const numbers = endless()
    expect(thrownBy(() => expect(numbers).to(yieldSuccessiveArgs(satisfy(throwing('broken')), 2)))).toEqual(['broken'])
    expect(numbers.next().value).toBe(2)
  })

  it('run a generator function that takes the probe', () => {
    expect(function* (probe) {
      probe(7)
    }).to(yieldWithArgs(7))
  })

  it('leave alone a generator that a block returns after taking the probe', () => {
    expect((probe) => (probe(7), oneTwo())).to(yieldSuccessiveArgs(7))
  })

  it('pull to the end beside another kind of matcher', () => {
    let count = 0
    function* counting() {
      for (const value of oneTwo()) yield (count += value)
    }
    expect(counting).to(yieldControl().and(change(() => count).by(3)))
  })

  it('refuse an endless one there, and raiseError does not take that for its error', () => {
    expect(refusalOf(() => expect(endless).to(yieldControl().and(raiseError())))).toBe(
      'This value is over the limit of 2,000,000 items from one iterator. If it is endless, take the items that you need first.',
    )
  }, 60_000)
})

describe('the other block matchers on a generator', () => {
  it('refuse its function, which would run no code', () => {
    expect(refusalOf(() => expect(oneTwo).not.to(raiseError()))).toBe(
      'Calling a generator function runs none of its code. Write expect(() => [...generate()]).',
    )
    expect(bothWays(async function* () {}, change(nothing))).toBe('refused/refused')
  })

  it('fail on the generator itself', () => {
    expect(bothWays(oneTwo(), raiseError())).toBe('fail/fail')
  })
})
