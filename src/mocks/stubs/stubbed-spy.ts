// One of the user's spies, stubbed by `beCalled` for the length of one test.
//
// The code under test already holds the spy, so nothing can be put in front of it. The stubs become its implementation.
// A call bypasses them if a queued value answers it, or if the spy has been reset or given another implementation. Such
// calls are read from the runner's record and counted afterwards.
import { runner } from '../../adapter/runner.js'
import { refuse } from '../../usage/errors.js'
import type { Callable } from '../../values/basics.js'
import { classOf } from '../../values/classes.js'
import type { Call } from '../calls/calls.js'
import { callFake, callLike, constructionOf, type Construction } from '../calls/construction.js'
import type { Spy } from '../calls/spies.js'
import { SpyRecord } from '../calls/spy-record.js'
import type { Arguments } from '../calls/wanted.js'
import type { Original } from './answers.js'
import type { Bypassable } from './session.js'
import type { StubList } from './stub-list.js'

const SPIED_OVER =
  'In this version of Vitest, spyOn replaces the spy that beCalled() is counting, which could hide a call. Call spyOn first, or use the spy that is there.'

export class StubbedSpy implements Original, Bypassable {
  readonly isInPlace = true
  readonly hasOriginal = true
  private readonly record: SpyRecord
  private readonly implementation: Callable
  /** Puts back the latest implementation that was not ours. */
  private putBack: () => void

  /** @param stubs Dropped when the test ends, since the spy may keep this object. */
  constructor(
    private readonly spy: Spy,
    private stubs: StubList | undefined,
  ) {
    const called = this.called.bind(this)
    this.implementation = function (this: unknown, ...args) {
      return called(this, args, new.target)
    }
    // In Vitest 5 the spy's instances inherit from its implementation's prototype, so keep the current one.
    this.implementation.prototype = Object.getPrototypeOf(Object(spy.prototype)) as unknown
    this.record = new SpyRecord(spy)
    this.putBack = runner().spies.saveImplementation(spy)
    runner().spies.whenSpiedOver(spy, this.refuseSpyOn.bind(this))
    stubs?.session.bypassable.push(this)
  }

  /** Makes the stubs the spy's implementation. One that the user has set in the meantime becomes the original. */
  reclaim(): void {
    const { spy, implementation } = this
    if (spy.getMockImplementation() === implementation) return
    const putBack = runner().spies.saveImplementation(spy)
    spy.mockImplementation(implementation)
    // If not, a queued implementation is showing, and the one just saved may be ours.
    if (spy.getMockImplementation() === implementation) this.putBack = putBack
  }

  /** Puts the original back. A reset or a new implementation since the stubs were set is left in force. */
  end(): void {
    this.stubs = undefined
    this.record.stop()
    this.reclaim()
    this.putBack()
  }

  takeBypassed(): readonly Call[] {
    return this.stubs?.isBusy ? [] : this.record.take()
  }

  count({ args }: Call): void {
    this.stubs?.countAnswered(args)
  }

  callOriginal(self: unknown, args: Arguments, construction: Construction | undefined): unknown {
    const { spy } = this
    const original = this.withOriginal(() => spy.getMockImplementation()) ?? runner().spies.spiedFunction(spy)
    // As when the runner calls the original, the new object is an instance of the spy.
    const asRunner = construction && { subclass: construction.subclass ?? spy }
    if (original) return callFake(original, self, args, asRunner)
    // The spy may still fall back on a function that the runner does not reveal, as one from Vitest's `spyOn` does.
    return this.withOriginal(() => this.record.unrecorded(() => callLike(spy, self, args, construction)))
  }

  private withOriginal<Result>(work: () => Result): Result {
    const putOursBack = runner().spies.saveImplementation(this.spy)
    this.putBack()
    try {
      return work()
    } finally {
      putOursBack()
    }
  }

  private called(self: unknown, args: Arguments, newTarget: unknown): unknown {
    const { spy, stubs } = this
    // Only Vitest passes `new` on to an implementation. The others call it with the new object as `this`.
    const target = newTarget ?? (self instanceof spy ? classOf(self) : undefined)
    const construction = target === undefined ? undefined : constructionOf(spy, target)
    if (stubs) this.record.skipLatest()
    if (!stubs || stubs.isBusy) return this.callOriginal(self, args, construction)
    stubs.checkCaller()
    return stubs.replyTo(args).give({ self, args, construction, original: this })
  }

  private refuseSpyOn(): void {
    if (this.stubs?.hasCounts) refuse(SPIED_OVER)
  }
}
