import { change, not, output } from 'expect-rspec'
import { afterEach, beforeEach, describe, expect, it, mock } from '#runner'
import { fails, failsNegated, reads, refuses } from '../support/checks.js'
import { needing } from '../support/needing.js'
import { verdictOf } from '../support/outcomes.js'

/** A block that has `state` take these values, one every 100 ms. */
const stepping =
  (state, ...values) =>
  () =>
    values.forEach((value, at) => setTimeout(() => (state.value = value), 100 * (at + 1)))

const changeOf = (state) => change(state, 'value')

needing('fake timers', describe)('change(…).eventually()', () => {
  beforeEach(() => void mock.useFakeTimers())
  afterEach(() => void mock.useRealTimers())

  const verdictFor = (values, chain, negated = false) => {
    const state = { value: 0 }
    const matcher = chain(changeOf(state))
    return verdictOf(() => expect(stepping(state, ...values)).to(negated ? not(matcher) : matcher))
  }

  it.each([
    [[1], (it) => it.eventually(), 'pass'],
    [[0, 0], (it) => it.eventually(), 'fail'],
    [[1, 2, 3], (it) => it.by(2).eventually(), 'pass'],
    [[1, 3], (it) => it.by(2).eventually(), 'fail'],
    [[1, 2], (it) => it.from(0).to(2).eventually(), 'pass'],
    [[1, 2], (it) => it.from(1).to(2).eventually(), 'fail'],
    [[1, 2], (it) => it.byAtLeast(2).eventually({ timeout: 150 }), 'fail'],
  ])('measures %j against the first reading (%#)', async (values, chain, verdict) => {
    expect(await verdictFor(values, chain)).toBe(verdict)
  })

  it('runs the block once, and sees a change in place', async () => {
    const cart = []
    const block = mock.fn(() => void setTimeout(() => cart.push('pen'), 300))
    await expect(block).to(change(() => cart).eventually())
    expect(block).toHaveBeenCalledTimes(1)
  })

  it('negated, needs the value to stay the same for the whole time', async () => {
    const eventually = (it) => it.eventually()
    expect(await verdictFor([0, 0], eventually, true)).toBe('pass')
    expect(await verdictFor([0, 1, 0], eventually, true)).toBe('fail')
  })

  it('gives none of its time to a change that it is joined with', async () => {
    const [slow, other] = [{ value: 0 }, { value: 0 }]
    const block = () => [stepping(slow, 0, 1)(), stepping(other, 1)()]
    expect(await verdictOf(() => expect(block).to(changeOf(slow).eventually().and(changeOf(other))))).toBe('fail')
  })

  it.each([
    ['byAtMost', (it) => it.byAtMost(1)],
    ['by nothing', (it) => it.by(0)],
  ])('waits for the value to move, though no change would do for %s', async (_, chain) => {
    const eventually = (it) => chain(it).eventually()
    expect(await verdictFor([5], eventually)).toBe('fail')
    expect(await verdictFor([], eventually)).toBe('pass')
  })

  it.each([
    ['no change', (state) => not(changeOf(state)), (state) => state.value++],
    ['a bound that no change meets', (state) => changeOf(state).byAtMost(1), (state) => (state.value += 5)],
    ['no output', () => not(output().toStderr()), () => console.error('late')],
  ])('keeps a joined claim of %s open until its wait is over', async (_, claimOf, disprove) => {
    for (const [effect, verdict] of [
      [disprove, 'fail'],
      [() => {}, 'pass'],
    ]) {
      for (const isFirst of [true, false]) {
        const [sent, other] = [{ value: 0 }, { value: 0 }]
        const block = () => void setTimeout(() => [effect(other), sent.value++], 100)
        const [waiting, claim] = [changeOf(sent).eventually(), claimOf(other)]
        expect(await verdictOf(() => expect(block).to(isFirst ? claim.and(waiting) : waiting.and(claim)))).toBe(verdict)
      }
    }
  })

  it('lets a joined change be undone during its wait', async () => {
    const [queued, sent] = [{ value: 0 }, { value: 0 }]
    const enqueue = () => [queued.value++, stepping(queued, 0)(), stepping(sent, 1)()]
    await expect(enqueue).to(changeOf(queued).by(1).and(changeOf(sent).eventually()))
  })

  it("throws the reader's error on, unless told to retry", async () => {
    const verdict = (options) => {
      const state = { value: '0' }
      return expect(stepping(state, '{', '1')).to(change(() => JSON.parse(state.value)).eventually(options))
    }
    await expect(verdict()).rejects.toThrow(SyntaxError)
    await verdict({ retryErrors: true })
  })

  it('says how long it waited, and what it last read', async () => {
    const [one, other] = [{ value: 0 }, { value: 0 }]
    await fails(stepping(one, 1), changeOf(one).by(2).eventually({ timeout: 200 }), [
      'expected the block to eventually change value by 2,',
      'but after 200 ms and 5 tries, it changed by 1, from 0 to 1',
    ])
    await failsNegated(stepping(other, 1), changeOf(other).eventually(), [
      'expected the block not to eventually change value, but after 100 ms, on try 3, it changed from 0 to 1',
    ])
  })
})

describe('.eventually()', () => {
  const state = { value: 0 }

  it('waits in real time too', () => expect(stepping(state, 1)).to(changeOf(state).eventually({ timeout: 60_000 })))

  it('is described first', () => {
    reads(changeOf(state).by(1).eventually(), 'eventually change value by 1')
  })

  it('comes last, and is negated only where change is', () => {
    refuses(() => changeOf(state).eventually().by(1), '.eventually() comes last. Write change(…).by(…).eventually().')
    refuses(
      () => expect(() => {}).not.to(changeOf(state).by(1).eventually()),
      'Negating change().by() is ambiguous. Write .not.to(change(…)) for no change at all, or say what does happen with .to(change(…).by(…)).',
    )
    refuses(
      () => changeOf(state).eventually({ wait: 5 }),
      'eventually has no option "wait". Write one of: timeout, interval, retryErrors.',
    )
  })
})
