import { describe, expect, it } from '#runner'
import {
  all,
  beEven,
  beWithin,
  include,
  satisfy,
  yieldControl,
  yieldSuccessiveArgs,
  yieldWithArgs,
  yieldWithNoArgs,
} from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { refusalOf, verdictOf } from '../support/outcomes.js'

/** A block that calls the probe once with each list of arguments. */
const calling =
  (...calls) =>
  (probe) =>
    calls.forEach((args) => probe(...args))

const times = (count) => calling(...Array(count).fill([]))

const failing = (block, matcher) => explanationOf(() => expect(block).to(matcher))

const failingNot = (block, matcher) => explanationOf(() => expect(block).not.to(matcher))

const later = (wanted) => satisfy('be right', async (value) => value === wanted)

describe('yieldControl', () => {
  it.each([
    ['yield control', yieldControl(), [1, 2, 3, 4]],
    ['yield control exactly once', yieldControl().once(), [1]],
    ['yield control exactly twice', yieldControl().twice(), [2]],
    ['yield control exactly 3 times', yieldControl().thrice(), [3]],
    ['yield control exactly 0 times', yieldControl().exactly(0), [0]],
    ['yield control exactly 4 times', yieldControl().exactly(4).times(), [4]],
    ['yield control at least twice', yieldControl().atLeast(2), [2, 3, 4]],
    ['yield control at least 0 times', yieldControl().atLeast(0).times(), [0, 1, 2, 3, 4]],
    ['yield control at most twice', yieldControl().atMost(2).times(), [0, 1, 2]],
    ['yield control between 1 and 3 times', yieldControl().atLeast(1).atMost(3), [1, 2, 3]],
    ['yield control exactly twice', yieldControl().atMost(2).atLeast(2), [2]],
  ])('%s', (description, matcher, fitting) => {
    expect(matcher.description).toBe(description)
    for (const count of [0, 1, 2, 3, 4]) {
      expect(bothWays(times(count), matcher)).toBe(fitting.includes(count) ? 'pass/fail' : 'fail/pass')
    }
  })

  it('says how often the block yielded', () => {
    expect(failing(times(0), yieldControl())).toBe('expected the block to yield control, but it did not yield')
    expect(failing(times(3), yieldControl().twice())).toBe(
      'expected the block to yield control exactly twice, but it yielded 3 times',
    )
    expect(failingNot(times(1), yieldControl())).toBe('expected the block not to yield control, but it yielded once')
  })

  it('refuses a count that is none, or that cannot be met', () => {
    expect(refusalOf(() => yieldControl(2))).toBe(
      'yieldControl was given too many arguments. Write yieldControl().exactly(n).',
    )
    expect(refusalOf(() => yieldControl().exactly(-1))).toBe(
      'exactly needs a whole number that is 0 or more, such as exactly(2), but got -1.',
    )
    expect(refusalOf(() => yieldControl().atLeast(1.5))).toBe(
      'atLeast needs a whole number that is 0 or more, such as atLeast(2), but got 1.5.',
    )
    expect(verdictOf(() => yieldControl().atMost())).toBe('refused')
    expect(refusalOf(() => yieldControl().atLeast(3).atMost(2))).toBe(
      'No count can fit: atLeast is above atMost. Swap them.',
    )
  })

  it('refuses a second count', () => {
    expect(refusalOf(() => yieldControl().once().twice())).toBe(
      '.twice() cannot follow "exactly once". Give one count, or .atLeast(m).atMost(n).',
    )
    expect(refusalOf(() => yieldControl().atLeast(1).once())).toBe(
      '.once() cannot follow "at least once". Give one count, or .atLeast(m).atMost(n).',
    )
    expect(refusalOf(() => yieldControl().atMost(5).thrice())).toBe(
      '.thrice() cannot follow "at most 5 times". Give one count, or .atLeast(m).atMost(n).',
    )
    expect(refusalOf(() => yieldControl().once().exactly(1))).toBe(
      '.exactly() cannot follow "exactly once". Give one count, or .atLeast(m).atMost(n).',
    )
    expect(refusalOf(() => yieldControl().once().atLeast(1))).toBe(
      '.atLeast() cannot follow "exactly once". Give one count, or .atLeast(m).atMost(n).',
    )
    expect(refusalOf(() => yieldControl().atMost(2).atMost(1))).toBe(
      '.atMost() cannot follow "at most twice". Give one count, or .atLeast(m).atMost(n).',
    )
  })

  it('refuses arguments that it would ignore', () => {
    expect(refusalOf(() => yieldControl().times())).toBe('.times() only closes a count. Write .exactly(n).times().')
    expect(verdictOf(() => yieldControl().once().times(2))).toBe('refused')
    expect(verdictOf(() => yieldControl().once(3))).toBe('refused')
    expect(verdictOf(() => yieldControl().atLeast(1, 2))).toBe('refused')
  })
})

describe('yieldWithArgs', () => {
  it('matches the whole list of arguments against patterns', () => {
    expect(bothWays(calling(['saved', 8]), yieldWithArgs(/save/, beEven()))).toBe('pass/fail')
    expect(bothWays(calling(['saved', 7]), yieldWithArgs(/save/, beEven()))).toBe('fail/pass')
    expect(bothWays(calling([1, undefined]), yieldWithArgs(1))).toBe('fail/pass')
    expect(bothWays(calling([1]), yieldWithArgs(1, undefined))).toBe('fail/pass')
    expect(bothWays(calling(), yieldWithArgs(1))).toBe('fail/pass')
  })

  it('with no patterns wants any argument at all, a falsy one too', () => {
    expect(bothWays(calling([undefined]), yieldWithArgs())).toBe('pass/fail')
    expect(bothWays(calling([]), yieldWithArgs())).toBe('fail/pass')
  })

  it('says what was yielded', () => {
    expect(failing(calling(), yieldWithArgs(1))).toBe('expected the block to yield with 1, but it did not yield')
    expect(failing(calling([]), yieldWithArgs())).toBe(
      'expected the block to yield with arguments, but it yielded with no arguments',
    )
    expect(failing(calling([1, 2]), yieldWithArgs(1))).toBe(
      lines(
        'expected the block to yield with 1, but it yielded with 1 and 2',
        '',
        '  args[1]   is not expected; received 2',
      ),
    )
    expect(failing(calling(['a', { id: 2 }]), yieldWithArgs('a', { id: 1 }))).toBe(
      lines(
        'expected the block to yield with "a" and { id: 1 }, but it yielded with "a" and { id: 2 }',
        '',
        '  args[1].id   expected 1, received 2',
      ),
    )
    expect(failingNot(calling([1, 2]), yieldWithArgs(1, Number))).toBe(
      'expected the block not to yield with 1 and Number, but it yielded with 1 and 2',
    )
  })

  it('judges and shows the arguments as they were at the call', () => {
    const reusing = (probe) => {
      const batch = [1]
      probe(batch)
      batch[0] = 2
    }
    expect(reusing).to(yieldWithArgs([1]))
    expect(failing(reusing, yieldWithArgs([2]))).toBe(
      lines(
        'expected the block to yield with [2], but it yielded with [1]',
        '',
        '  args[0][0]   expected 2, received 1',
      ),
    )
    expect(failingNot(reusing, yieldWithArgs([1]))).toBe(
      'expected the block not to yield with [1], but it yielded with [1]',
    )
  })

  it('waits for an async matcher', async () => {
    expect(await bothWays(calling([1]), yieldWithArgs(later(1)))).toBe('pass/fail')
    expect(await bothWays(calling([2]), yieldWithArgs(later(1)))).toBe('fail/pass')
  })

  it('refuses a second call, either way', () => {
    expect(bothWays(calling([1], [1]), yieldWithArgs(1))).toBe('refused/refused')
    expect(refusalOf(() => expect(calling([1], [2])).to(yieldWithArgs(1)))).toBe(
      'yieldWithArgs is for a block that yields once, and this one yielded again. Write yieldSuccessiveArgs(…) or yieldControl().',
    )
  })

  it('does not judge the second call', () => {
    const judged = []
    verdictOf(() => expect(calling([1], [2])).to(yieldWithArgs(satisfy((value) => judged.push(value) > 0))))
    expect(judged).toEqual([1])
  })

  it('refuses an unfinished matcher', () => {
    expect(verdictOf(() => yieldWithArgs(beWithin(1)))).toBe('refused')
  })
})

describe('yieldWithNoArgs', () => {
  it('wants one call with nothing', () => {
    expect(bothWays(calling([]), yieldWithNoArgs())).toBe('pass/fail')
    expect(bothWays(calling([undefined]), yieldWithNoArgs())).toBe('fail/pass')
    expect(bothWays(calling(), yieldWithNoArgs())).toBe('fail/pass')
  })

  it('says what was yielded', () => {
    expect(failing(calling([1, 'a']), yieldWithNoArgs())).toBe(
      'expected the block to yield with no arguments, but it yielded with 1 and "a"',
    )
    expect(failingNot(calling([]), yieldWithNoArgs())).toBe(
      'expected the block not to yield with no arguments, but it yielded with no arguments',
    )
  })

  it('refuses a second call, and arguments of its own', () => {
    expect(refusalOf(() => expect(times(2)).not.to(yieldWithNoArgs()))).toBe(
      'yieldWithNoArgs is for a block that yields once, and this one yielded again. Write yieldSuccessiveArgs(…) or yieldControl().',
    )
    expect(refusalOf(() => yieldWithNoArgs(1))).toBe(
      'yieldWithNoArgs was given too many arguments. Write yieldWithNoArgs() or yieldWithArgs(…).',
    )
  })
})

describe('yieldSuccessiveArgs', () => {
  it('matches one entry to each call, in order', () => {
    const block = (probe) => [1, 2, 3].forEach(probe)
    expect(bothWays(block, yieldSuccessiveArgs(1, beEven(), Number))).toBe('pass/fail')
    expect(bothWays(block, yieldSuccessiveArgs(1, 3, 2))).toBe('fail/pass')
    expect(bothWays(block, yieldSuccessiveArgs(1, 2))).toBe('fail/pass')
    expect(bothWays(block, yieldSuccessiveArgs(1, 2, 3, undefined))).toBe('fail/pass')
  })

  it('with no entries wants no call', () => {
    expect(bothWays(calling(), yieldSuccessiveArgs())).toBe('pass/fail')
    expect(failing(calling([]), yieldSuccessiveArgs())).toBe(
      lines(
        'expected the block to yield successively nothing, but it yielded once',
        '',
        '  call 1   inserted: a call with no arguments',
      ),
    )
  })

  it.each([
    [[1, 2], [1, 2], 'pass'],
    [[1, 2], [[1, 2]], 'pass'],
    [[1, 2], [[1, 2], 0, []], 'pass'],
    [[1, 2], [[1, 2], 0], 'pass'],
    [[[1], 2], [[1], 2], 'pass'],
    [[], [], 'pass'],
    [undefined, [], 'pass'],
    [[1], [1], 'fail'],
    [[1, 2], [1, 3], 'fail'],
    [[1, 2], [1, 2, 3], 'fail'],
    [[[1], 2], [[1], 3], 'fail'],
    [[[1], 2], [[1], 2, 3], 'fail'],
    [[], [1, 2], 'fail'],
    [[undefined], [], 'fail'],
    [null, [], 'fail'],
    [2, [1, 2], 'fail'],
  ])('the entry %j against the arguments %j: %s', (entry, args, verdict) => {
    expect(verdictOf(() => expect(calling(args)).to(yieldSuccessiveArgs(entry)))).toBe(verdict)
  })

  it('names each call that is wrong, missing or one too many', () => {
    expect(failing(calling([1], [{ id: 5 }], [4]), yieldSuccessiveArgs(1, { id: 2 }, 3))).toBe(
      lines(
        'expected the block to yield successively 1, { id: 2 }, and 3',
        '',
        '  call 2 .id   expected 2, received 5',
        '  call 3       expected 3, received 4',
      ),
    )
    expect(failing(calling([1]), yieldSuccessiveArgs(1, 2, 3))).toBe(
      lines(
        'expected the block to yield successively 1, 2, and 3, but it yielded once',
        '',
        '  call 2   removed: no call with 2',
        '  call 3   removed: no call with 3',
      ),
    )
    expect(failing(calling([1, 0], [2, 1]), yieldSuccessiveArgs(1))).toBe(
      lines(
        'expected the block to yield successively 1, but it yielded twice',
        '',
        '  call 2   inserted: a call with 2',
      ),
    )
    expect(failing(calling([], [1, 2, 3], [3]), yieldSuccessiveArgs(1, [1, 2], beEven()))).toBe(
      lines(
        'expected the block to yield successively 1, [1, 2], and (be even)',
        '',
        '  call 1           expected 1, received no arguments',
        '  call 2 args[2]   is not expected; received 3',
        '  call 3           expected to be even, received 3',
      ),
    )
    expect(failing(calling([[1, 3], 0]), yieldSuccessiveArgs([1, 2]))).toBe(
      lines('expected the block to yield successively [1, 2]', '', '  call 1 [1]   expected 2, received 3'),
    )
    expect(failingNot(calling([1], [2]), yieldSuccessiveArgs(1, 2))).toBe(
      'expected the block not to yield successively 1 and 2',
    )
  })

  it('shows a few of many calls that are one too many', () => {
    expect(failing(times(14), yieldSuccessiveArgs([]))).toBe(
      lines(
        'expected the block to yield successively [], but it yielded 14 times',
        '',
        '  call 2   inserted: a call with no arguments',
        '  call 3   inserted: a call with no arguments',
        '  call 4   inserted: a call with no arguments',
        '  call 5   inserted: a call with no arguments',
        '  call 6   inserted: a call with no arguments',
        '           and the like at call 7, call 8, call 9, call 10, call 11, call 12, … (13 in all)',
      ),
    )
  })

  it('judges and shows the arguments as they were at each call', () => {
    const growing = (probe) => {
      const list = []
      for (const item of [1, 2]) probe((list.push(item), list))
    }
    expect(growing).to(yieldSuccessiveArgs([1], [1, 2]))
    expect(failing(growing, yieldSuccessiveArgs(include(2), [1, 2]))).toBe(
      lines(
        'expected the block to yield successively (include 2) and [1, 2]',
        '',
        '  call 1   missing 2',
        '  call 1   there is 1 item: [1]',
      ),
    )
  })

  it('waits for async matchers', async () => {
    expect(await bothWays(calling([1], [2]), yieldSuccessiveArgs(later(1), later(2)))).toBe('pass/fail')
    expect(await bothWays(calling([1], [3]), yieldSuccessiveArgs(later(1), later(2)))).toBe('fail/pass')
  })

  it('refuses an unfinished matcher', () => {
    expect(verdictOf(() => yieldSuccessiveArgs([beWithin(1)]))).toBe('refused')
  })
})

describe('the probe', () => {
  const matchers = [yieldControl(), yieldWithArgs(), yieldWithNoArgs(), yieldSuccessiveArgs()]

  it('must be taken by the block', () => {
    for (const matcher of matchers) expect(bothWays(nothing, matcher)).toBe('refused/refused')
    expect(refusalOf(() => expect(nothing).not.to(yieldControl()))).toBe(
      'The block must take the probe and pass it on as the callback: expect((probe) => list.forEach(probe)).',
    )
  })

  it('may be taken as a rest parameter', () => {
    expect((...args) => [1].forEach(...args)).to(yieldControl().once())
  })

  it('returns undefined', () => {
    let results
    expect((probe) => (results = [1].map(probe))).to(yieldControl())
    expect(results).toEqual([undefined])
  })

  it('hears the calls of an async block', async () => {
    const block = async (probe) => (await tick(), probe(1))
    expect(await bothWays(block, yieldWithArgs(1))).toBe('pass/fail')
  })

  it('hears nothing once the block is over', () => {
    const judged = []
    let kept
    expect((probe) => (kept = probe)).not.to(yieldWithArgs(satisfy((value) => judged.push(value) > 0)))
    kept(1)
    expect(judged).toEqual([])
  })

  it("keeps a predicate's first error from the code under test, and throws it afterwards", () => {
    const caught = []
    const careful = (probe) => {
      for (const item of ['first', 'second']) {
        try {
          probe(item)
        } catch (error) {
          caught.push(error)
        }
      }
    }
    const broken = satisfy((item) => throwing(item)())
    expect(thrownBy(() => expect(careful).not.to(yieldSuccessiveArgs(broken, broken)))).toEqual(['first'])
    expect(caught).toEqual([])
  })

  it("lets an async predicate's rejection through", async () => {
    const error = new Error('broken')
    const broken = satisfy(() => Promise.reject(error))
    const block = async (probe) => (probe(1), tick())
    expect(await thrownBy(() => expect(block).not.to(yieldWithArgs(broken)))).toEqual([error])
    expect(await thrownBy(() => expect(block).not.to(yieldSuccessiveArgs(broken)))).toEqual([error])
  })

  it('is not given to a subject that is no function', () => {
    for (const matcher of matchers) expect(bothWays([1], matcher)).toBe('fail/fail')
    expect(failingNot([1], yieldControl())).toBe(
      lines(
        'expected [1] not to yield control, but it is not a function',
        'The question does not apply to it, so it fails whether negated or not.',
        '',
        'Hint: Wrap the code in a function: expect(() => …).',
      ),
    )
  })

  it('is new for each subject when the matcher is nested', () => {
    expect([times(1), times(1)]).to(all(yieldControl().once()))
    expect(failing([times(1), times(2)], all(yieldControl().once()))).toBe(
      lines(
        'Expected every item to yield control exactly once; 1 of 2 items failed.',
        '',
        '  [1]   expected to yield control exactly once, but it yielded twice',
      ),
    )
  })
})
