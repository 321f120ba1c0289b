// The state that one test's mocks share: what to undo at its end, the order of calls, and the errors thrown so far.
import { refuse } from '../../usage/errors.js'
import { host, hostIfAny, type RunningTest } from '../../verdict/host.js'
import { shared } from '../../runtime/shared.js'
import { isObject } from '../../values/basics.js'
import type { Call } from '../calls/calls.js'
import { ExpectedOrder, ReceivedOrder } from '../calls/order.js'

/** A spy whose calls can bypass its stubs, as when a queued `mockReturnValueOnce` answers. */
export interface Bypassable {
  /** Returns each bypassing call once. */
  takeBypassed(): readonly Call[]
  count(call: Call): void
}

export class Session {
  readonly expectedOrder = new ExpectedOrder()
  readonly receivedOrder = new ReceivedOrder()
  readonly bypassable: Bypassable[] = []
  private readonly lastLooks: (() => void)[] = []
  private readonly undoList: (() => void)[] = []
  private readonly thrown = new Set<string>()
  private readonly failedMembers = new Map<object, Set<PropertyKey>>()

  constructor(readonly test: RunningTest) {
    // Everything is restored before anything is verified, so that wording a failure calls no stub.
    test.onEnd(() => {
      this.catchUp()
      for (const look of this.lastLooks) look()
      this.undoList.reverse().forEach((undo) => undo())
      // A timer that the test left running may keep the test itself alive.
      sessions().delete(test)
    })
  }

  /** Counts the calls that have bypassed their stubs, in the order in which they were made. */
  catchUp(): void {
    if (this.bypassable.length === 0) return
    const bypassed = this.bypassable.flatMap((spy) => spy.takeBypassed().map((call) => ({ spy, call })))
    for (const { spy, call } of bypassed.sort((one, other) => one.call.order - other.call.order)) spy.count(call)
  }

  get hasFailed(): boolean {
    return this.failures().length > 0
  }

  /** Whether an error that a mock threw at a call has reached the runner. */
  get hasFailedAtCall(): boolean {
    return this.failures().some((message) => this.thrown.has(message as string))
  }

  /** Whether the runner has this error already. Throwing it again would report one mistake twice. */
  hasReported(error: unknown): boolean {
    return this.failures().includes(messageOf(error))
  }

  /** Runs `look` when the test ends, while its stubs and doubles still have their calls. */
  lookAtEnd(look: () => void): void {
    this.lastLooks.push(look)
  }

  undoAtEnd(undo: () => void): void {
    this.undoList.push(undo)
  }

  noteThrown(error: Error): void {
    this.thrown.add(error.message)
  }

  /** Fails the test at its end, in case the code under test caught this error. Keeps only each member's first error. */
  failOnceFor(object: object, name: PropertyKey, error: unknown, isSaidElsewhere?: () => boolean): void {
    const names = this.failedMembers.get(object) ?? new Set()
    if (names.has(name)) return
    this.failedMembers.set(object, names.add(name))
    this.test.onEnd(() => {
      if (!this.hasReported(error) && !isSaidElsewhere?.()) throw error
    })
  }

  /** The messages of the test's errors. Errors are compared by message, since a runner may keep only a copy. */
  private failures(): unknown[] {
    return (this.test.errors?.() ?? []).map(messageOf)
  }
}

const messageOf = (error: unknown): unknown => (isObject(error) ? error.message : error)

const sessions = shared('sessions', () => new WeakMap<RunningTest, Session>())

function sessionOf(test: RunningTest): Session {
  const known = sessions().get(test)
  if (known) return known
  const session = new Session(test)
  sessions().set(test, session)
  return session
}

export function sessionIfAny(): Session | undefined {
  const test = hostIfAny()?.currentTest()
  return test && sessionOf(test)
}

/** @param used What the user called, for the refusal. */
export const sessionNow = (used: string): Session =>
  sessionOf(
    host().currentTest() ??
      refuse(
        `${used} lasts for one test, but was used outside a test, or in a concurrent test that this runner cannot tell from the others. ` +
          'Use it in a test or in beforeEach. Concurrent tests can stub from Jest 30.5 and Vitest 4.1, in Node; elsewhere, remove .concurrent.',
      ),
  )
