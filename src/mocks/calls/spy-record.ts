// Reads the runner's record of a spy as it grows, so that each call is seen once, even if the record is then cleared.
import { runner } from '../../adapter/runner.js'
import { refuse } from '../../usage/errors.js'
import { isArray, propertyOf } from '../../values/basics.js'
import { recordedCalls, type Call } from './calls.js'
import { createSpy, type Spy } from './spies.js'

/** The lists of a record, each of which has one entry for each call. Some runners lack the last. */
const LISTS = ['calls', 'contexts', 'instances', 'invocationCallOrder', 'results', 'settledResults']

let canWatch: boolean | undefined

function isResetNoticed(): boolean {
  const spy = createSpy('probe', () => {})
  let isNoticed = false
  const stop = runner().spies.watchRecord(spy, () => {
    isNoticed = true
  })
  spy.mockReset()
  spy()
  stop()
  return isNoticed
}

const listsOf = ({ mock: { calls, contexts, invocationCallOrder } }: Spy) => ({ calls, contexts, invocationCallOrder })

export class SpyRecord {
  private readonly unwatch: () => void
  /** Clearing a spy gives it new lists, and leaves these as they are. */
  private lists: Spy['mock']
  /** How many of their entries have been read. */
  private read: number
  /** The calls that have been read, and not yet taken. */
  private readonly waiting: Call[] = []

  constructor(private readonly spy: Spy) {
    canWatch ??= isResetNoticed()
    if (!canWatch) {
      refuse(
        'In this version of the runner, resetting a spy could hide a call from beCalled(). Use haveBeenCalled(), or update expect-rspec.',
      )
    }
    this.lists = listsOf(spy)
    this.read = this.lists.calls.length
    this.unwatch = runner().spies.watchRecord(spy, () => this.readOn())
  }

  /** Stops watching the spy, and lets go of its calls. */
  stop(): void {
    this.unwatch()
    this.lists = { calls: [], contexts: [], invocationCallOrder: [] }
  }

  /** The calls that have not been taken yet. */
  take(): Call[] {
    this.readOn()
    return this.waiting.splice(0)
  }

  /** Passes over the call that the spy has just recorded. */
  skipLatest(): void {
    this.readOn()
    this.waiting.pop()
  }

  /** Runs `call`, which calls the spy, and then removes that call from the runner's record. */
  unrecorded(call: () => unknown): unknown {
    this.readOn()
    const { lists } = this
    const all = LISTS.map((name) => propertyOf(this.spy.mock, name)).filter(isArray) as unknown[][]
    const at = this.read++
    try {
      return call()
    } finally {
      for (const list of all) list.splice(at, 1)
      if (this.lists === lists) this.read--
    }
  }

  private readOn(): void {
    this.readLists()
    if (this.spy.mock.calls === this.lists.calls) return
    this.lists = listsOf(this.spy)
    this.read = 0
    this.readLists()
  }

  private readLists(): void {
    if (this.read >= this.lists.calls.length) return
    for (const call of recordedCalls(this.lists, this.read)) this.waiting.push(call)
    this.read = this.lists.calls.length
  }
}
