import { afterEach, describe, expect, it, mock } from '#runner'
import { host } from '../../../src/verdict/host.ts'
import { Stopwatch } from '../../../src/subjects/clock.ts'
import { withoutSetup } from '../support.js'

afterEach(() => mock.restoreAllMocks())

/** Tells the library which timers are fake, and notes how it moves them. The real ones go on. */
function withTimers(fake) {
  const timers = { fake, moves: [] }
  mock.spyOn(host(), 'fakeTimers').mockImplementation(() => timers.fake)
  mock.spyOn(host(), 'fakeTimerCount').mockReturnValue(0)
  mock.spyOn(host(), 'advanceFakeTimers').mockImplementation((ms) => timers.moves.push(ms))
  return timers
}

/** Whether a real timer that is due gets to run before the work is done. */
async function letsTimersRun(work) {
  let hasRun = false
  const timer = setTimeout(() => (hasRun = true))
  await work()
  clearTimeout(timer)
  return hasRun
}

const never = () => new Promise(() => {})

describe.each([
  ['none', true, []],
  ['some', true, [2]],
  ['all', false, [2]],
])('where the fake timers are %s', (fake, waits, moves) => {
  it('a pause moves the fake ones, and waits for the real ones', async () => {
    const timers = withTimers(fake)
    expect(await letsTimersRun(() => new Stopwatch().pause(2))).toBe(waits)
    expect(timers.moves).toEqual(moves)
  })

  it('catching up lets the real ones run', async () => {
    withTimers(fake)
    expect(await letsTimersRun(() => new Stopwatch().catchUp())).toBe(waits)
  })

  it('a wait ends with its patience', async () => {
    const timers = withTimers(fake)
    expect(await new Stopwatch().waitFor(never(), 2, 4)).toBeUndefined()
    expect(timers.moves).toEqual([...moves, ...moves])
  })

  it('a wait ends as soon as the value is there, or is refused', async () => {
    const timers = withTimers(fake)
    const wait = (value) => new Stopwatch().waitFor(value, 1e6, 1e6)
    expect([await wait(1), await wait(Promise.resolve(1))]).toEqual([{ value: 1 }, { value: 1 }])
    await expect(wait(Promise.reject(new Error('no')))).rejects.toThrow('no')
    expect(timers.moves).toEqual([])
  })
})

describe('the time that has elapsed', () => {
  it('is fake under fake timers, and goes on if they turn real', async () => {
    const timers = withTimers('some')
    const stopwatch = new Stopwatch()
    expect(stopwatch.elapsed).toBe(0)
    await stopwatch.pause(2)
    await stopwatch.pause(3)
    timers.fake = 'none'
    await stopwatch.pause(1)
    expect(stopwatch.elapsed).toBe(6)
  })

  it('is real otherwise, though no pause took it', async () => {
    const start = performance.now()
    const stopwatch = new Stopwatch()
    await new Promise((resolve) => setTimeout(resolve, 10))
    expect(stopwatch.elapsed).toBeGreaterThan(5)
    expect(stopwatch.elapsed).toBeLessThanOrEqual(performance.now() - start + 1)
  })
})

it("waits by Node's own timers, and takes them for real where there is no runner", async () => {
  const timers = process.getBuiltinModule('node:timers')
  const spies = ['setTimeout', 'clearTimeout'].map((name) => mock.spyOn(timers, name))
  await withoutSetup(() => new Stopwatch().pause(1))
  expect(spies.map((spy) => spy.mock.calls.length > 0)).toEqual([true, true])
})

it('has no real time under fake timers, though nothing has paused', async () => {
  withTimers('all')
  const stopwatch = new Stopwatch()
  await new Promise((resolve) => setTimeout(resolve, 5))
  expect(stopwatch.elapsed).toBe(0)
})
