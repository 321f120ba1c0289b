// Time for the matchers that wait, whether the test's timers are real or fake.
import { nodeExport, nodeProcess } from '../runtime/platform.js'
import { isFunction, propertyOf, type Callable } from '../values/basics.js'
import { abandon, isThenable, type MaybeAsync } from '../verdict/async.js'
import { host, hostIfAny } from '../verdict/host.js'

interface Timers {
  setTimeout(wake: () => void, ms: number): unknown
  clearTimeout(timer: unknown): void
}

// Taken as the library loads, before a test can replace them.
const loaded = globalThis as unknown as Timers
const { setTimeout: loadedSet, clearTimeout: loadedClear } = loaded
const performance = propertyOf(globalThis, 'performance') as { now(): number } | undefined
const now = performance?.now.bind(performance) ?? Date.now

const fakeTimers = () => hostIfAny()?.fakeTimers() ?? 'none'

/** Waits in real time, or until `early` settles. */
export async function sleep(ms: number, early?: PromiseLike<unknown>): Promise<void> {
  const set = nodeExport<Timers['setTimeout']>('timers', 'setTimeout') ?? loadedSet
  const clear = nodeExport<Timers['clearTimeout']>('timers', 'clearTimeout') ?? loadedClear
  let timer: unknown
  await new Promise<void>((wake) => {
    timer = set(wake, ms)
    early?.then(
      () => wake(),
      () => wake(),
    )
  })
  clear(timer)
}

function nextTurn(): Promise<unknown> {
  const set = nodeExport<Callable>('timers', 'setImmediate')
  return set
    ? new Promise((wake) => {
        set(wake)
      })
    : sleep(0)
}

// The resources of an idle test process. Any other, such as a socket, may be what a try is waiting for.
const IDLE = /^(Timeout|Immediate|PipeWrap|TTYWrap|MessagePort|CloseReq)$/

/** A fake timer is set, and no real work can be seen that a try could be waiting for instead. */
function onlyFakeTimersAreLeft(): boolean {
  const list = propertyOf(nodeProcess() ?? {}, 'getActiveResourcesInfo')
  const resources = isFunction(list) ? (list() as string[]) : []
  return host().fakeTimerCount() > 0 && resources.every((name) => IDLE.test(name))
}

export class Stopwatch {
  private readonly start = now()
  private slept = 0
  private faked = fakeTimers() === 'none' ? undefined : 0

  /** In milliseconds, of fake time if the timers are fake. */
  get elapsed(): number {
    // The timers may turn real again while it runs, as they do when its test times out.
    return this.faked === undefined ? Math.round(Math.max(this.slept, now() - this.start)) : this.faked + this.slept
  }

  /** Fake timers are moved on, since nothing else would move them while the test waits. Real ones are waited for. */
  async pause(ms: number): Promise<void> {
    const fake = fakeTimers()
    if (fake !== 'none') await this.advance(ms)
    if (fake !== 'all') await sleep(ms)
    if (fake === 'none') this.slept += ms
  }

  /** Runs the real timers that became due while the event loop was blocked. */
  async catchUp(): Promise<void> {
    if (fakeTimers() !== 'all') await sleep(0)
  }

  /** The value, or undefined if it takes longer than `patience`. It may itself be waiting on a fake timer. */
  async waitFor<Value>(
    value: MaybeAsync<Value>,
    step: number,
    patience: number,
  ): Promise<{ value: Value } | undefined> {
    if (!isThenable(value)) return { value }
    let settled = false
    const watched = Promise.resolve(value).finally(() => {
      settled = true
    })
    abandon(watched)
    let advanced = 0
    for (let waited = 0; waited < patience;) {
      const mayAdvance = advanced < patience && fakeTimers() !== 'none'
      // One real step comes first, so that quick real work wins over a fake timeout.
      const pause = mayAdvance && waited > 0 && onlyFakeTimersAreLeft() ? 0 : step
      await (pause > 0 ? sleep(pause, watched) : nextTurn())
      waited += pause
      if (!settled && mayAdvance && fakeTimers() !== 'none') {
        await this.advance(step)
        advanced += step
      }
      if (settled) return { value: await watched }
    }
    return undefined
  }

  private async advance(ms: number): Promise<void> {
    await hostIfAny()?.advanceFakeTimers(ms)
    this.faked = (this.faked ?? 0) + ms
  }
}
