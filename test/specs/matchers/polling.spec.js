import { afterEach, beforeEach, describe, expect, it, mock, runner } from '#runner'
import {
  all,
  beGreaterThan,
  beLessThan,
  beWithin,
  change,
  consistently,
  eq,
  eventually,
  include,
  not,
  raiseError,
  satisfy,
} from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

/** Gives 1, 2, 3 and so on. */
function counter() {
  let count = 0
  return () => ++count
}

/** A reader whose value a timer turns from 'busy' to 'done'. */
function doneAfter(ms) {
  let state = 'busy'
  setTimeout(() => (state = 'done'), ms)
  return () => state
}

const never = () => new Promise(nothing)

describe('eventually and consistently', () => {
  afterEach(() => void mock.useRealTimers())

  needing('fake timers', describe)('with fake timers', () => {
    beforeEach(() => void mock.useFakeTimers())

    /** The times, from the start, at which the subject is called. */
    async function scheduleOf(matcher) {
      const [start, times] = [Date.now(), []]
      await verdictOf(() => expect(() => void times.push(Date.now() - start)).to(matcher))
      return times
    }

    it('eventually stops at the first match', async () => {
      const next = counter()
      await expect(next).to(eventually(beGreaterThan(2)))
      expect(next()).toBe(4)
    })

    it('wait for no real time while a try waits on a fake timer', async () => {
      // In real time, the test would time out long before.
      const anHour = 3_600_000
      const slow = () => new Promise((resolve) => setTimeout(resolve, anHour, 'done'))
      await expect(slow).to(eventually('done', { timeout: 2 * anHour, interval: 1000 }))
    })

    it('move the timers on, up to the timeout and no further', async () => {
      await expect(doneAfter(1000)).to(eventually('done'))
      await expect(doneAfter(101)).to(consistently('busy'))
      expect(await verdictOf(() => expect(doneAfter(1001)).to(eventually('done')))).toBe('fail')
      expect(await verdictOf(() => expect(doneAfter(100)).to(consistently('busy')))).toBe('fail')
    })

    it('try at each interval, and once more at the timeout', async () => {
      expect(await scheduleOf(eventually(1, { timeout: 100, interval: 40 }))).toEqual([0, 40, 80, 100])
      expect(await scheduleOf(eventually(1, { timeout: 100 }))).toEqual([0, 50, 100])
      expect(await scheduleOf(consistently(undefined, { timeout: 20 }))).toEqual([0, 10, 20])
      expect(await scheduleOf(eventually(1, { timeout: 2, interval: 0 }))).toEqual([0, 1, 2])
      expect(await scheduleOf(eventually(1, { timeout: 0 }))).toEqual([0])
    })

    it('show the last mismatch and the time spent', async () => {
      const job = () => ({ id: 7, state: 'busy' })
      expect(await failureOf(() => expect(counter()).to(eventually(beLessThan(0))))).toBe(
        lines(
          'expect(received).to(eventually(…))',
          '',
          'expected the block to eventually be less than 0, but after 1000 ms and 21 tries:',
          '',
          '  expected to be less than 0, received 21',
        ),
      )
      expect(await explanationOf(() => expect(job).to(eventually({ id: 7, state: 'done' }, { timeout: 0 })))).toBe(
        lines(
          'expected the block to eventually match { id: 7, state: "done" }, but after 0 ms and 1 try:',
          '',
          '  .state   expected "done", received "busy"',
        ),
      )
      expect(await failureOf(() => expect(counter()).to(consistently(beLessThan(3))))).toBe(
        lines(
          'expect(received).to(consistently(…))',
          '',
          'expected the block to consistently be less than 3, but after 20 ms, on try 3:',
          '',
          '  expected to be less than 3, received 3',
        ),
      )
    })

    it('negated, eventually means never', async () => {
      await expect(counter()).not.to(eventually(eq(0)))
      expect(await explanationOf(() => expect(counter()).not.to(eventually(eq(3))))).toBe(
        lines(
          'expected the block not to eventually equal 3, but after 100 ms, on try 3:',
          '',
          '  expected not to equal 3, received 3',
        ),
      )
    })

    it('negated, consistently means not at some time', async () => {
      await expect(counter()).not.to(consistently(beLessThan(3)))
      expect(await explanationOf(() => expect(() => 1).not.to(consistently(eq(1))))).toBe(
        lines(
          'expected the block not to consistently equal 1, but after 100 ms and 11 tries:',
          '',
          '  expected not to equal 1, received 1',
        ),
      )
    })

    it('never pass on a wrong kind of value, but eventually waits for a right one', async () => {
      expect(await bothWays(() => null, eventually(include('a')))).toBe('fail/fail')
      expect(await bothWays(() => null, consistently(include('a')))).toBe('fail/fail')
      const values = [null, ['a']]
      await expect(() => values.shift()).to(eventually(include('a')))
    })

    it('wait for an async subject and an async matcher', async () => {
      const next = counter()
      await expect(async () => (await tick(), next())).to(eventually(satisfy(async (count) => count === 3)))
      expect(await bothWays(async () => 1, consistently(satisfy(async (count) => count === 2)))).toBe('fail/pass')
    })

    it('move the timers for a subject that waits on one', async () => {
      await expect(() => new Promise((done) => setTimeout(done, 30, 'done'))).to(eventually('done', { interval: 10 }))
    })

    it('fail both ways on a subject that never answers', async () => {
      const [message, negated] = await Promise.all([
        explanationOf(() => expect(never).to(eventually(eq(1), { interval: 5000 }))),
        verdictOf(() => expect(never).not.to(eventually(eq(1), { interval: 500 }))),
      ])
      expect(message).toMatch(
        /to eventually .*, but try 1 had still given no answer after 1000 ms\n\nThere is no telling/,
      )
      expect(negated).toBe('fail')
    })

    it("let the subject's error through at once", async () => {
      const error = new Error('broken')
      expect(await thrownBy(() => expect(throwing(error)).to(eventually(1)))).toEqual([error])
      expect(await thrownBy(() => expect(() => Promise.reject(error)).not.to(eventually(1)))).toEqual([error])
    })

    it('hand a block matcher the subject itself', async () => {
      const next = counter()
      let count = 0
      await expect(() => next() < 3 && throwing('early')()).to(eventually(not(raiseError())))
      await expect(() => count++).to(consistently(change(() => count).by(1)))
      expect(count).toBe(11)
    })

    it('nest and join', async () => {
      await expect([counter(), counter()]).to(all(eventually(3)))
      await expect(doneAfter(200)).to(eventually('done').and(consistently('done')))
      expect(await explanationOf(() => expect(() => 1).to(consistently(2).and(eventually(1))))).toBe(
        lines(
          'expected the block to consistently match 2 and eventually match 1',
          '',
          '  ✗ consistently match 2, but after 0 ms, on try 1:',
          '      expected 2, received 1',
          '  - and eventually match 1 (not checked)',
        ),
      )
    })

    it('still move the timers when setTimeout is spied on', async () => {
      const fake = globalThis.setTimeout
      globalThis.setTimeout = mock.fn((...args) => fake(...args))
      const verdict = await verdictOf(() => expect(doneAfter(50)).to(consistently('busy')))
      globalThis.setTimeout = fake
      expect(verdict).toBe('fail')
    })

    it('end when the timers turn real on the way', async () => {
      const next = counter()
      const read = () => void (next() === 2 && mock.useRealTimers())
      expect(await verdictOf(() => expect(read).to(eventually(1, { timeout: 5, interval: 1 })))).toBe('fail')
      expect(next()).toBe(7)
    })
  })

  describe('with real timers', () => {
    it('let timers run between the tries', async () => {
      await expect(doneAfter(5)).to(eventually('done', { timeout: 4000, interval: 1 }))
      expect(await verdictOf(() => expect(doneAfter(5)).to(consistently('busy', { timeout: 4000 })))).toBe('fail')
    })

    it('give up after the timeout', async () => {
      const message = await explanationOf(() => expect(() => 1).to(eventually(2, { timeout: 20, interval: 5 })))
      expect(Number(/after (\d+) ms/.exec(message)[1])).toBeGreaterThanOrEqual(20)
    })

    it('let a slow try finish after the timeout', async () => {
      await expect(() => new Promise((done) => setTimeout(done, 10, 1))).to(eventually(1, { timeout: 0, interval: 2 }))
    })

    const stall = (ms) => {
      for (const end = Date.now() + ms; Date.now() < end;);
    }

    it.each([
      ['before its first pause', (work) => Promise.resolve().then(work)],
      ['during a pause', (work) => setTimeout(work, 1)],
    ])('look again after the event loop has stalled past the timeout, %s', async (_, schedule) => {
      const stalled = () => {
        const read = doneAfter(30)
        schedule(() => stall(60))
        return read
      }
      const options = { timeout: 40, interval: 10 }
      expect(await explanationOf(() => expect(stalled()).to(consistently('busy', options)))).toContain(
        'received "done"',
      )
      await expect(stalled()).to(eventually('done', options))
    })

    needing('fake timers')('let real time pass too while only some timers are fake', async () => {
      mock.useFakeTimers(runner === 'jest' ? { doNotFake: ['setTimeout', 'performance'] } : { toFake: ['setInterval'] })
      const options = { timeout: 4000, interval: 20 }
      expect(await explanationOf(() => expect(doneAfter(50)).to(consistently('busy', options)))).toContain(
        'received "done"',
      )
      let ticks = 0
      setInterval(() => ticks++, 30)
      await expect(() => ticks).to(eventually(2, options))
    })

    needing('fake timers')('wait in real time when only Date is faked', async () => {
      const doNotFake = 'setTimeout clearTimeout setInterval clearInterval nextTick queueMicrotask performance'.split(
        ' ',
      )
      mock.useFakeTimers(runner === 'jest' ? { doNotFake } : { toFake: ['Date'] })
      const start = Date.now()
      expect(
        await verdictOf(() => expect(doneAfter(50)).to(consistently('busy', { timeout: 4000, interval: 1000 }))),
      ).toBe('fail')
      expect(Date.now()).toBe(start)
    })
  })

  it('fail both ways for a subject that is not a function', () => {
    expect(bothWays(1, consistently(1))).toBe('fail/fail')
    expect(explanationOf(() => expect(1).to(eventually(1)))).toBe(
      lines(
        'expected 1 to eventually match 1, but it is not a function',
        '',
        'Hint: Pass a function that reads the value: expect(() => value).',
      ),
    )
  })

  describe('misused', () => {
    it('refuse to go without a matcher, or with one that cannot be asked', () => {
      expect(refusalOf(() => eventually())).toBe(
        'eventually was given too few arguments. Write eventually(matcher, { timeout, interval }).',
      )
      expect(refusalOf(() => consistently())).toBe(
        'consistently was given too few arguments. Write consistently(matcher, { timeout, interval }).',
      )
      expect(verdictOf(() => eventually(beWithin(1)))).toBe('refused')
      expect(verdictOf(() => expect(() => []).not.to(eventually(all(1))))).toBe('refused')
    })

    it('refuse options that they do not know', () => {
      expect(refusalOf(() => eventually(1, { timeOut: 5 }))).toBe(
        'eventually has no option "timeOut". Write one of: timeout, interval, retryErrors.',
      )
      expect(refusalOf(() => consistently(1, 500))).toBe(
        'consistently takes its options as an object: { timeout, interval }.',
      )
    })

    it('refuse a time that is none', () => {
      expect(refusalOf(() => eventually(1, { timeout: -1 }))).toBe(
        'eventually needs its timeout and interval as milliseconds, such as { timeout: 2000, interval: 20 }.',
      )
      for (const options of [
        { timeout: '5' },
        { timeout: NaN },
        { timeout: Infinity },
        { interval: '5' },
        { interval: -1 },
      ]) {
        expect(verdictOf(() => consistently(1, options))).toBe('refused')
      }
    })

    it("are refused inside the runner's own matchers, which cannot wait", () => {
      expect(refusalOf(() => expect([() => 1]).toEqual([eventually(1)]))).toBe(
        "A matcher returned a promise inside the runner's own matcher, where it cannot be awaited. Await the values first, or write await expect(value).to(matcher).",
      )
    })
  })
})
