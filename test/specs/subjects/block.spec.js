import { describe, expect, it } from '#runner'
import {
  beA,
  change,
  eventually,
  not,
  output,
  raiseError,
  throwSymbol,
  yieldControl,
  yieldSuccessiveArgs,
} from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick, withoutPlaces } from '../support/blocks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]))

const join = (operator, matchers) => matchers.reduce((left, right) => left[operator](right))

/** A user's block matcher, which calls the block itself. */
const custom = (matches) => ({
  supportsBlockExpectations: true,
  description: 'behave',
  failureMessage: 'it misbehaved',
  matches,
})

describe('joined block matchers', () => {
  const state = { runs: 0, other: 0 }
  const work = (probe) => {
    state.runs++
    probe('step')
    console.error('warned')
    throw new RangeError('too far')
  }
  const right = [
    change(state, 'runs').by(1),
    not(change(state, 'other')),
    yieldSuccessiveArgs('step'),
    output('warned\n').toStderr(),
    raiseError(RangeError),
  ]
  const wrong = [
    change(state, 'runs').by(2),
    change(state, 'other'),
    yieldSuccessiveArgs('leap'),
    output('calm\n').toStderr(),
    raiseError(TypeError),
  ]

  describe.each([
    ['synchronous', work],
    ['async', async (probe) => (await tick(), work(probe))],
  ])('on a %s block', (_, block) => {
    async function verdictAndRuns(matcher) {
      state.runs = 0
      return [await verdictOf(() => expect(block).to(matcher)), state.runs]
    }

    it('run it once in every order', async () => {
      for (const order of orders(right)) expect(await verdictAndRuns(join('and', order))).toEqual(['pass', 1])
    })

    it('fail under .and when any one is wrong', async () => {
      for (const [index, matcher] of wrong.entries()) {
        expect(await verdictAndRuns(join('and', right.with(index, matcher)))).toEqual(['fail', 1])
      }
    })

    it('pass under .or when any one is right, and only then', async () => {
      for (const [index, matcher] of right.entries()) {
        expect(await verdictAndRuns(join('or', wrong.with(index, matcher)))).toEqual(['pass', 1])
      }
      expect(await verdictAndRuns(join('or', wrong))).toEqual(['fail', 1])
    })

    it('keep their grouping', async () => {
      const rest = join('and', right.slice(2))
      expect(await verdictAndRuns(right[0].or(wrong[0].and(wrong[1])).and(rest))).toEqual(['pass', 1])
      expect(await verdictAndRuns(right[0].or(wrong[0]).and(wrong[1]).and(rest))).toEqual(['fail', 1])
    })
  })

  it('show which clauses held', () => {
    state.runs = 0
    expect(
      withoutPlaces(failureOf(() => expect(work).to(join('and', [wrong[0], right[1], wrong[2], right[3], wrong[4]])))),
    ).toBe(
      lines(
        'expect(received).to(change(…).and(…).and(…).and(…))',
        '',
        'expected the block to change runs by 2 and (not change other) and yield successively "leap" and output "warned\\n" to stderr and raise TypeError',
        '',
        '  ✗ change runs by 2, but it changed by 1, from 0 to 1',
        '  ✓ and not change other',
        '  ✗ and yield successively "leap"',
        '      call 1   expected "leap", received "step"',
        '  ✓ and output "warned\\n" to stderr',
        '  ✗ and raise TypeError, but it threw RangeError("too far")',
        '      thrown at file:line',
      ),
    )
  })

  it('may be several of one kind', () => {
    const block = (probe) => (probe(1), console.log('a'), throwing(new RangeError('far'))())
    const twoOfEach = [
      yieldControl(),
      yieldSuccessiveArgs(1),
      output(/a/).toStdout(),
      output('a\n').toStdout(),
      raiseError(RangeError),
      raiseError('far'),
    ]
    expect(block).to(join('and', twoOfEach))
  })

  it('capture the output of the block, and not that of a reader', () => {
    const read = () => void console.log('read')
    const inner = () => expect(nothing).to(not(output().toStdout()).and(not(change(read))))
    expect(inner).to(output('read\nread\n').toStdout())
  })

  it('give the block no argument unless one of them wants the probe', () => {
    let given
    expect((...args) => (given = args)).not.to(raiseError())
    expect(given).toEqual([])
  })

  it('do not hear a call that comes after the block, while a reader is awaited', async () => {
    const slow = not(change(async () => (await tick(), 1)))
    const block = (probe) => void Promise.resolve().then(probe)
    for (const order of orders([slow, not(yieldControl())])) await expect(block).to(join('and', order))
  })

  describe("and the block's error", () => {
    const error = new RangeError('far')
    const still = not(change(() => 1))

    it('let it through when none of them expects it', () => {
      for (const matcher of [
        still.or(output().toStdout()),
        still.or(not(raiseError(TypeError))),
        still.or(throwSymbol()),
      ]) {
        expect(thrownBy(() => expect(throwing(error)).to(matcher))).toEqual([error])
      }
    })

    it('leave it to the one that expects it', () => {
      expect(throwing(error)).to(not(raiseError(TypeError)).and(raiseError(Error)))
      expect(throwing(error)).to(throwSymbol().or(raiseError(RangeError)))
      expect(explanationOf(() => expect(throwing('text')).to(throwSymbol().or(raiseError(TypeError))))).toBe(
        lines(
          'expected the block to throw a symbol or raise TypeError',
          '',
          '  ✗ throw a symbol, but it threw "text"',
          '  ✗ or raise TypeError, but it threw "text"',
        ),
      )
    })

    it("do not take a reader's error for it", () => {
      expect(thrownBy(() => expect(nothing).to(raiseError().or(change(throwing(error)))))).toEqual([error])
    })
  })

  describe("with a user's block matcher", () => {
    const returning = (wanted) => custom((block) => block() === wanted)
    const resolving = (wanted) => custom(async (block) => (await block()) === wanted)
    const byOne = change(state, 'runs').by(1)
    const counting = () => (state.runs++, 7)

    it("hand each of them the block's result, from one run", async () => {
      for (const order of orders([returning(7), returning(7), not(returning(8))])) {
        expect(counting).to(join('and', [byOne, ...order]))
      }
      await expect(async () => (await tick(), counting())).to(byOne.and(resolving(7)).and(resolving(7)))
      expect(explanationOf(() => expect(counting).to(byOne.and(returning(8))))).toBe(
        lines(
          'expected the block to change runs by 1 and behave',
          '',
          '  ✓ change runs by 1',
          '  ✗ and behave',
          '      it misbehaved',
        ),
      )
    })

    it('pass on the arguments that it gives the block', () => {
      const giving = custom((block) => block(3) === 6)
      for (const order of orders([giving, returning(6)])) {
        expect((value) => (state.runs++, value * 2)).to(join('and', [byOne, ...order]))
      }
    })

    it('let it catch a throw or a rejection', async () => {
      const catching = custom((block) => thrownBy(block).length === 1)
      const catchingLater = custom(async (block) => (await thrownBy(block)).length === 1)
      const block = () => (state.runs++, throwing('broken')())
      expect(block).to(byOne.and(catching))
      await expect(async () => block()).to(byOne.and(catchingLater))
    })

    it('wait for an async block that it does not wait for', async () => {
      const calling = custom((block) => (block(), true))
      await expect(async () => (await tick(), state.runs++)).to(byOne.and(calling))
      expect(await thrownBy(() => expect(() => Promise.reject('broken')).to(byOne.or(calling)))).toEqual(['broken'])
    })

    it('refuse one that runs the block twice, or not at all', () => {
      expect(refusalOf(() => expect(counting).to(byOne.and(custom((block) => block() === block()))))).toBe(
        'Joined block matchers run the block once, but a custom one ran it again. Use it on its own.',
      )
      expect(refusalOf(() => expect(counting).to(byOne.or(custom(() => true))))).toBe(
        'A custom block matcher must call the block, and await it if it is async.',
      )
    })

    it('refuse one that gives arguments where the probe goes', () => {
      const block = (probe) => probe()
      expect(block).to(yieldControl().and(returning(undefined)))
      expect(refusalOf(() => expect(block).to(yieldControl().and(custom((run) => run(1)))))).toBe(
        'A yield matcher and a custom matcher cannot both give the block arguments.',
      )
    })

    it('pull a generator to its end for it', () => {
      const numbers = [1, 2, 3].values()
      expect(function* () {
        yield* numbers
      }).to(yieldControl().and(custom((block) => (block(), true))))
      expect([...numbers]).toEqual([])
    })

    it('fail both ways on a subject that is not a function, when it stands alone', () => {
      expect(bothWays(7, returning(7))).toBe('fail/fail')
      expect(bothWays(() => 7, returning(7))).toBe('pass/fail')
    })
  })

  it('fail on a subject that is not a function, before any reader runs', () => {
    expect(verdictOf(() => expect(5).to(raiseError().or(change(throwing('read')))))).toBe('fail')
  })

  it('refuse to be joined with a matcher of another kind', () => {
    expect(refusalOf(() => expect(nothing).to(beA(Function).and(raiseError())))).toBe(
      'raiseError runs its subject once as a block, and beA does not. Write two expectations.',
    )
    expect(refusalOf(() => expect(nothing).to(raiseError().or(eventually(1))))).toBe(
      'raiseError runs its subject once as a block, and eventually does not. Write two expectations.',
    )
  })

  it('refuse to be negated together', () => {
    expect(verdictOf(() => expect(nothing).not.to(raiseError().or(throwSymbol())))).toBe('refused')
  })
})
