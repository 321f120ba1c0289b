// One of the runner's spies, behind a Proxy that sees each call first.
//
// Calls are counted in the Proxy, not in the spy's implementation. So nothing that is done to the spy, such as
// `mockReset` or `mockReturnValue`, can hide a call from an expectation.
import { runner } from '../../adapter/runner.js'
import { hasProperty, propertyOf, type Callable } from '../../values/basics.js'
import { OWN_CALLS, UNPLACED, recordOf, type Call, type Onlooker, type RunnersRecord } from '../calls/calls.js'
import { constructionOf, type Construction } from '../calls/construction.js'
import { createSpy, isSpy, type Spy } from '../calls/spies.js'
import type { Arguments } from '../calls/wanted.js'
import { traitsOf } from '../doubles/traits.js'
import { replace } from './replace.js'

const { apply, construct } = Reflect

export interface Listener {
  /** Whether the Proxy shows the original's members with symbol keys. A stub does not: `promisify.custom` would bypass it. */
  readonly showsSymbols?: boolean
  /** While true, the Proxy is put back if `spyOn` replaces it on the object. */
  readonly isActive: boolean
  called(self: unknown, args: Arguments, construction?: Construction): unknown
  calls(onlooker?: Onlooker): readonly Call[]
}

/** Gives the result of a call. It is told the call's `this`, which under `new` is the new object. */
type Answering = (self: unknown) => unknown

/**
 * A spy's only reference to its Front. It is weak, since the Front holds the user's objects and a runner may keep every
 * spy until the file ends.
 */
class Link {
  /** The answer for the call that the spy is about to be given. */
  next: Answering | undefined
  readonly implementation: Callable

  constructor(private readonly front: WeakRef<Front>) {
    const answer = (self: unknown, args: Arguments): unknown => {
      const { next } = this
      this.next = undefined
      // With no answer waiting, the call has come through another spy that was given this implementation.
      return next ? next(self) : front.deref()?.listener.called(self, args)
    }
    // Not an arrow, since `new` may reach it.
    this.implementation = function (this: unknown, ...args) {
      return answer(this, args)
    }
  }

  watch(spy: Spy): void {
    runner().spies.whenSpiedOver(spy, () => this.front.deref()?.retakePlace())
  }
}

export class Front {
  /** What the user's code is given. */
  readonly proxy: Callable
  private spy: Spy
  private readonly link = new Link(new WeakRef(this))

  /** @param original The function whose members show beside the spy's. */
  constructor(
    private readonly object: object,
    private readonly name: PropertyKey,
    private readonly original: Callable | undefined,
    readonly listener: Listener,
  ) {
    this.spy = createSpy(name, this.link.implementation)
    this.link.watch(this.spy)
    this.proxy = new Proxy(this.spy, {
      apply: (_, self, args) => listener.called(self, args),
      construct: (_, args, newTarget) =>
        listener.called(undefined, args, constructionOf(this.proxy, newTarget)) as object,
      get: (first, key) => this.member(first, key),
      has: (first, key) => key in first || (typeof key === 'string' && hasProperty(original, key)),
    })
  }

  get record(): RunnersRecord {
    return recordOf(this.spy)
  }

  /** Replaces any implementation that the user has given to the spy. */
  reclaim(): void {
    this.spy.mockImplementation(this.link.implementation)
  }

  /** Empties the runner's own record. */
  clear(): void {
    this.spy.mockClear()
  }

  /** Like `clear`, and also drops any implementation that the user has given to the spy. */
  reset(): void {
    this.spy.mockReset()
  }

  /** After `spyOn` puts a new spy on the object, puts the Proxy in front of that spy, so that no call is missed. */
  retakePlace(): void {
    const spy = propertyOf(this.object, this.name)
    if (!this.listener.isActive || spy === this.proxy || !isSpy(spy)) return
    runner().spies.disarm(spy)
    this.clear()
    this.spy = spy
    this.link.watch(spy)
    replace(this.object, this.name, this.proxy)
  }

  /** Calls the spy, which gives `answer` unless the user has given it another implementation. */
  pass(call: Call, construction: Construction | undefined, answer: Answering): unknown {
    const { spy, link } = this
    // Jest's `mockReset` leaves a spy with no implementation.
    if (!spy.getMockImplementation()) this.reclaim()
    const orders = spy.mock.invocationCallOrder
    const at = orders.length
    link.next = answer
    try {
      return construction ? construct(spy, call.args, this.newTarget(construction)) : apply(spy, call.self, call.args)
    } finally {
      link.next = undefined
      call.order = orders[at] ?? UNPLACED
    }
  }

  /**
   * `new` uses the original's prototype, through the Proxy. With a user's implementation, it uses the spy's as usual.
   */
  private newTarget({ subclass }: Construction): Callable {
    return subclass ?? (this.spy.getMockImplementation() === this.link.implementation ? this.proxy : this.spy)
  }

  /** The spy's members, and beside them the original's: a class's statics, a fake timer's marks, or a double's members. */
  private member(first: Spy, key: string | symbol): unknown {
    const { original, spy } = this
    if (key === OWN_CALLS) return (onlooker?: Onlooker) => this.listener.calls(onlooker)
    if (typeof key === 'symbol')
      return propertyOf(this.listener.showsSymbols && !(key in first) ? original : first, key)
    if (key === 'name') return String(this.name)
    const isOriginals = key === 'length' || key === 'prototype' || !(key in spy)
    const isOnDouble = original && !(key in spy) && traitsOf(original)
    return propertyOf(isOnDouble || (isOriginals && hasProperty(original, key)) ? original : spy, key)
  }
}
