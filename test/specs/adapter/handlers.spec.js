import { describe, expect, it } from '#runner'
import { all, beEven, beOdd, beWithin, change, eq, include, raiseError, satisfy } from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const headerOf = (message) => message.split('\n')[0]

const later = (wanted) => satisfy('be right', async (value) => value === wanted)

describe('to, should and shouldNot', () => {
  it.each([
    ['to', (assertion, ...args) => assertion.to(...args), 2, 1],
    ['not.to', (assertion, ...args) => assertion.not.to(...args), 1, 2],
    ['should', (assertion, ...args) => assertion.should(...args), 2, 1],
    ['not.should', (assertion, ...args) => assertion.not.should(...args), 1, 2],
    ['shouldNot', (assertion, ...args) => assertion.shouldNot(...args), 1, 2],
    ['not.shouldNot', (assertion, ...args) => assertion.not.shouldNot(...args), 2, 1],
  ])('%s passes, fails under its own name, and waits when it must', async (chain, ask, good, bad) => {
    const sentence = `expected ${bad} ${bad === 2 ? 'not ' : ''}to be even`
    expect(verdictOf(() => ask(expect(good), beEven()))).toBe('pass')
    expect(failureOf(() => ask(expect(bad), beEven()))).toBe(`expect(received).${chain}(beEven())\n\n${sentence}`)
    expect(verdictOf(() => ask(expect('text'), beEven()))).toBe('fail')
    expect(await verdictOf(() => ask(expect(good), later(2)))).toBe('pass')
    expect(await verdictOf(() => ask(expect(bad), later(2)))).toBe('fail')
  })

  it('shouldNot asks the negated question', () => {
    expect(verdictOf(() => expect([1]).shouldNot(include(1, 2)))).toBe('fail')
    expect(verdictOf(() => expect([1]).shouldNot(all(beEven())))).toBe('refused')
  })

  it("take the runner's asymmetric matchers", () => {
    expect(bothWays(1, expect.any(Number))).toBe('pass/fail')
  })

  it('refuse what is not a matcher', () => {
    expect(refusalOf(() => expect(1).to(1))).toBe(
      'to() needs a matcher, but got 1. To compare with a value, write eq(value) or match(pattern).',
    )
    expect(refusalOf(() => expect(1).not.to())).toBe(
      'to() needs a matcher, but got undefined. To compare with a value, write eq(value) or match(pattern).',
    )
    expect(refusalOf(() => expect(1).should((value) => value > 0))).toBe(
      'should() needs a matcher, but got [Function anonymous]. Call it if it makes a matcher or is a chain method; for a predicate, write satisfy(predicate).',
    )
    expect(refusalOf(() => expect(1).shouldNot(beEven))).toBe(
      'beEven was passed without being called. Write beEven(), with its arguments if it takes any.',
    )
    expect(bothWays(1, beWithin(1))).toBe('refused/refused')
  })

  describe('with a label', () => {
    it('show it above the explanation, as it was given', () => {
      expect(failureOf(() => expect(1).to(beEven(), 'row %s of $& "b"'))).toBe(
        lines('expect(received).to(beEven())', '', 'row %s of $& "b"', '', 'expected 1 to be even'),
      )
      expect(explanationOf(() => expect(2).shouldNot(beEven(), () => 'the seat'))).toBe(
        lines('the seat', '', 'expected 2 not to be even'),
      )
    })

    it('call a function only for a failure, and once', async () => {
      let calls = 0
      const label = () => `call ${++calls}`
      expect(2).to(beEven(), label)
      expect(await explanationOf(() => expect(1).to(later(2), label))).toMatch(/^call 1\n/)
      expect(calls).toBe(1)
    })

    it('refuse a second matcher in its place, or after it', () => {
      expect(refusalOf(() => expect(2).to(beEven(), beOdd()))).toBe(
        'to() takes one matcher and then a label, as text or a function. Join matchers with .and().',
      )
      expect(verdictOf(() => expect(2).should(beEven(), 'label', beOdd()))).toBe('refused')
      expect(verdictOf(() => expect(2).to(beEven(), beOdd))).toBe('refused')
    })
  })
})

describe('the direct handlers', () => {
  const counter = { count: 0 }
  const read = () => counter.count
  const adding = (amount) => () => void (counter.count += amount)
  const calling =
    (...calls) =>
    (probe) =>
      calls.forEach((args) => probe(...args))
  const printing = (method) => () => console[method]('a')

  // The handler, its arguments, a subject that fits, one that does not, and whether it can be negated.
  it.each([
    ['toEach', [(item) => void expect(item).toBe(1)], [1], [2], false],
    ['toAll', [beOdd()], [1, 3], [1, 2], false],
    ['toContainExactly', [2, 1], [1, 2], [1], true],
    ['toMatchArray', [[2, 1]], [1, 2], [1], true],
    ['toHaveAttributes', [{ length: 1 }], [1], [], true],
    ['toRespondTo', ['push'], [], {}, true],
    ['toRaiseError', [TypeError, 'bad'], throwing(new TypeError('bad')), nothing, true],
    ['toYieldWithArgs', [1, 2], calling([1, 2]), calling([1]), true],
    ['toYieldWithNoArgs', [], calling([]), calling([1]), true],
    ['toYieldSuccessiveArgs', [1, 2], calling([1], [2]), calling([2], [1]), true],
    ['toBeWithinDelta', [1, { of: 200 }], 201, 202, true],
    ['toBeWithinDelta', [1, { percentOf: 200 }], 202, 203, true],
    ['toChangeValue', [read], adding(1), nothing, true],
    ['toChangeValue', [read, {}], adding(1), nothing, true],
    ['toChangeValue', [read, { by: 2 }], adding(2), adding(1), false],
    ['toChangeValue', [read, { byAtLeast: 2 }], adding(3), adding(1), false],
    ['toChangeValue', [read, { byAtLeast: 2, byAtMost: 3 }], adding(3), adding(4), false],
    ['toChangeValue', [read, { from: 0, to: 2 }], adding(2), adding(1), false],
    ['toYieldControl', [], calling([]), calling(), true],
    ['toYieldControl', [{ exactly: 1 }], calling([]), calling([], []), true],
    ['toYieldControl', [{ atLeast: 2, atMost: 2 }], calling([], []), calling([]), true],
    ['toOutput', ['a\n', { to: 'stdout' }], printing('log'), nothing, true],
    ['toOutput', [/a/, { to: 'stderr' }], printing('error'), () => console.error('b'), true],
    ['toOutput', [undefined, { to: 'stdout' }], printing('log'), nothing, true],
  ])('%s, row %#', (name, args, good, bad, negatable) => {
    const asking = (subject, negated) => () => {
      counter.count = 0
      return (negated ? expect(subject).not : expect(subject))[name](...args)
    }
    expect(verdictOf(asking(good))).toBe('pass')
    expect(headerOf(failureOf(asking(bad)))).toBe(`expect(received).${name}(${args.length > 0 ? '…' : ''})`)
    expect([verdictOf(asking(good, true)), verdictOf(asking(bad, true))]).toEqual(
      negatable ? ['fail', 'pass'] : ['refused', 'refused'],
    )
  })

  it('explain a failure as the matcher does', () => {
    expect(explanationOf(() => expect(nothing).toChangeValue(read, { by: 1 }))).toBe(
      explanationOf(() => expect(nothing).to(change(read).by(1))),
    )
  })

  it('wait for an async block', async () => {
    const block = async () => (await tick(), adding(1)())
    await expect(block).toChangeValue(read, { by: 1 })
    expect(await verdictOf(() => expect(block).not.toChangeValue(read))).toBe('fail')
  })

  it('toBeWithinDelta refuses anything but one target', () => {
    expect(refusalOf(() => expect(3).toBeWithinDelta(0.1))).toBe(
      'toBeWithinDelta was given too few arguments. Write toBeWithinDelta(0.1, { of: 3 }) or toBeWithinDelta(5, { percentOf: 3 }).',
    )
    expect(refusalOf(() => expect(3).toBeWithinDelta(0.1, 3))).toBe(
      'toBeWithinDelta takes its options as an object: { of, percentOf }.',
    )
    expect(refusalOf(() => expect(3).not.toBeWithinDelta(0.1, {}))).toBe(
      'toBeWithinDelta needs one target. Write toBeWithinDelta(0.1, { of: 3 }) or toBeWithinDelta(5, { percentOf: 3 }).',
    )
    expect(refusalOf(() => expect(3).toBeWithinDelta(0.1, { off: 3 }))).toBe(
      'toBeWithinDelta has no option "off". Write one of: of, percentOf.',
    )
    expect(verdictOf(() => expect(3).toBeWithinDelta(0.1, { of: 3, percentOf: 3 }))).toBe('refused')
    expect(verdictOf(() => expect(3).toBeWithinDelta(0.1, { of: undefined }))).toBe('refused')
  })

  it('toChangeValue refuses options that it does not know, or that clash', () => {
    expect(refusalOf(() => expect(adding(1)).toChangeValue())).toBe(
      'toChangeValue was given too few arguments. Write toChangeValue(() => value, { by: 1 }).',
    )
    expect(refusalOf(() => expect(adding(1)).toChangeValue(read, { bye: 1 }))).toBe(
      'toChangeValue has no option "bye". Write one of: by, byAtLeast, byAtMost, from, to.',
    )
    expect(refusalOf(() => expect(adding(1)).toChangeValue(counter, 'count'))).toBe(
      'toChangeValue needs a function that reads the value. Write toChangeValue(() => value, { by: 1 }).',
    )
    expect(refusalOf(() => expect(adding(1)).toChangeValue(counter.count, { by: 1 }))).toBe(
      'toChangeValue needs a function that reads the value. Write toChangeValue(() => value, { by: 1 }).',
    )
    for (const options of [{ by: undefined }, { by: 1, to: 1 }]) {
      expect(verdictOf(() => expect(adding(1)).toChangeValue(read, options))).toBe('refused')
    }
  })

  it('toYieldControl refuses a count that is none', () => {
    expect(refusalOf(() => expect(calling([])).toYieldControl(1))).toBe(
      'toYieldControl takes its options as an object: { exactly, atLeast, atMost }.',
    )
    expect(refusalOf(() => expect(calling([])).toYieldControl({}, 1))).toBe(
      'toYieldControl was given too many arguments. Write toYieldControl({ exactly: 2 }).',
    )
    for (const options of [{ times: 1 }, { exactly: undefined }, { exactly: 1, atMost: 2 }]) {
      expect(verdictOf(() => expect(calling([])).toYieldControl(options))).toBe('refused')
    }
  })

  it('toOutput refuses to go without a stream', () => {
    expect(refusalOf(() => expect(nothing).not.toOutput('a'))).toBe(
      "toOutput was given too few arguments. Write toOutput(pattern, { to: 'stdout' }) or { to: 'stderr' }.",
    )
    expect(refusalOf(() => expect(nothing).not.toOutput('a', { to: 'console' }))).toBe(
      "toOutput needs a stream. Write toOutput(pattern, { to: 'stdout' }) or { to: 'stderr' }.",
    )
    expect(refusalOf(() => expect(nothing).not.toOutput('a', { stream: 'stdout' }))).toBe(
      'toOutput has no option "stream". Write one of: to.',
    )
  })
})

describe('resolves and rejects', () => {
  it('hand the value or the reason to the matcher', async () => {
    await expect(Promise.resolve(2)).resolves.to(beEven())
    await expect(Promise.resolve(1)).resolves.not.to(beEven())
    await expect(Promise.resolve([1])).resolves.toContainExactly(1)
    await expect(Promise.reject(2)).rejects.to(later(2))
    await expect(Promise.reject(1)).rejects.shouldNot(later(2))
  })

  it('appear in the message', async () => {
    expect(await failureOf(() => expect(Promise.resolve(1)).resolves.to(beEven()))).toBe(
      lines('expect(received).resolves.to(beEven())', '', 'expected 1 to be even'),
    )
    expect(await failureOf(() => expect(Promise.reject(2)).rejects.not.to(later(2), 'the reason'))).toBe(
      lines('expect(received).rejects.not.to(satisfy(…))', '', 'the reason', '', 'expected 2 not to be right'),
    )
  })

  it('fail when the promise goes the other way', async () => {
    expect(await thrownBy(() => expect(Promise.reject(2)).resolves.to(beEven()))).toHaveLength(1)
    expect(await thrownBy(() => expect(Promise.resolve(1)).rejects.not.to(beEven()))).toHaveLength(1)
  })

  it('let misuse through', async () => {
    expect(await verdictOf(() => expect(Promise.resolve(1)).resolves.not.to(beWithin(1)))).toBe('refused')
  })

  it('are suggested when the subject is a promise', () => {
    expect(explanationOf(() => expect(Promise.resolve(2)).to(eq(2)))).toContain('await expect(promise).resolves.to(…)')
  })
})

describe('an async expectation', () => {
  it('is a promise, which may be awaited later or with others', async () => {
    const [one, two, three] = [1, 2, 3].map((value) => expect(value).to(later(value)))
    await tick()
    await Promise.all([one, two])
    await three.finally(nothing)
    expect(one).toBeInstanceOf(Promise)
  })

  it('may be returned from the test', () => expect(1).to(later(1)))

  it("rejects with the user's own error, its stack untouched", async () => {
    const error = new Error('broken')
    const { stack } = error
    const [thrown] = await thrownBy(() => expect(1).to(satisfy(() => Promise.reject(error))))
    expect([thrown === error, error.stack]).toEqual([true, stack])
  })
})

needing('assertion counts')('each expectation counts once towards expect.assertions', async () => {
  expect.assertions(5)
  expect([{ id: 1 }]).to(all(eq({ id: 1 })))
  expect(nothing).not.to(raiseError())
  expect([1]).toContainExactly(1)
  await expect(1).should(later(1))
  await expect(Promise.resolve(2)).resolves.to(beEven())
})

describe('a handler used as an asymmetric matcher', () => {
  const verdictOn = (value, pattern) => verdictOf(() => expect({ value }).toEqual({ value: pattern }))

  it('matches as the handler does', () => {
    expect(verdictOn([1, 3], expect.toAll(beOdd()))).toBe('pass')
    expect(verdictOn([1, 2], expect.toAll(beOdd()))).toBe('fail')
    expect(verdictOn(3.05, expect.toBeWithinDelta(0.1, { of: 3 }))).toBe('pass')
    expect(verdictOn(2, expect.should(beEven()))).toBe('pass')
    expect(verdictOn(2, expect.shouldNot(beEven()))).toBe('fail')
    expect([[2, 1]]).to(all(expect.toContainExactly(1, 2)))
  })

  it('under expect.not asks the negated question', () => {
    expect(verdictOn([1], expect.not.toContainExactly(2))).toBe('pass')
    expect(verdictOn([1], expect.not.toContainExactly(1))).toBe('fail')
    expect(verdictOn([], expect.not.toRespondTo('push', 'fly'))).toBe('fail')
    expect(verdictOn(null, expect.not.toContainExactly(1))).toBe('fail')
    expect(verdictOn([1, 2], expect.not.toAll(beOdd()))).toBe('refused')
  })

  it('refuses a promise, also under resolves', async () => {
    expect(refusalOf(() => expect([1]).toEqual(expect.toAll(later(2))))).toBe(
      "A matcher returned a promise inside the runner's own matcher, where it cannot be awaited. Await the values first, or write await expect(value).to(matcher).",
    )
    expect(await verdictOf(() => expect(Promise.resolve([1])).resolves.toEqual(expect.toAll(later(2))))).toBe('refused')
  })
})
