// One of the runner's spies, behind a Proxy that sees each call first.
//
// Calls are counted in the Proxy, not in the spy's implementation. So nothing that is done to the spy, such as
// `mockReset` or `mockReturnValue`, can hide a call from an expectation.
import { runner } from '../../adapter/runner.js'
import { hasProperty, propertyOf, type Callable } from '../../values/basics.js'
import { OWN_CALLS, type Call } from '../calls/calls.js'
import type { Arguments } from '../calls/wanted.js'
import { replace } from './replace.js'
import { createSpy, isSpy, type Spy } from '../calls/spies.js'

export interface Listener {
  /** The original's members whose keys are symbols show too. Under a stub, one such as `promisify.custom` would go round it. */
  readonly showsSymbols?: boolean
  called(self: unknown, args: Arguments, isNew?: boolean): unknown
  calls(): readonly Call[]
}

export class Front {
  /** What the user's code is given. */
  readonly proxy: Callable
  private spy: Spy
  private readonly implementation: Callable
  /** How the spy is to answer the call that it is about to be given. */
  private next: (() => unknown) | undefined

  constructor(
    private readonly name: PropertyKey,
    private readonly original: Callable | undefined,
    private readonly listener: Listener,
  ) {
    const answer = (self: unknown, args: Arguments): unknown => {
      const { next } = this
      this.next = undefined
      // Without one, the call has come by way of another spy that was given this implementation.
      return next ? next() : listener.called(self, args)
    }
    // Not an arrow, since `new` may reach it.
    this.implementation = function (this: unknown, ...args) {
      return answer(this, args)
    }
    this.spy = createSpy(name, this.implementation)
    this.proxy = new Proxy(this.spy, {
      apply: (_, self, args) => listener.called(self, args),
      construct: (_, args) => listener.called(undefined, args, true) as object,
      get: (first, key) => this.member(first, key),
      has: (first, key) => key in first || (typeof key === 'string' && hasProperty(original, key)),
    })
  }

  /** Takes back an implementation that the user has given to the spy. */
  reclaim(): void {
    this.spy.mockImplementation(this.implementation)
  }

  /** Empties the runner's own record. */
  clear(): void {
    this.spy.mockClear()
  }

  /** Goes back in front of any spy that takes its place on the object, so that no call is missed. */
  holdPlace(object: object, isWanted: () => boolean): void {
    runner().spies.whenSpiedOver(this.spy, () => {
      const spy = propertyOf(object, this.name)
      if (!isWanted() || spy === this.proxy || !isSpy(spy)) return
      runner().spies.disarm(spy)
      this.spy = spy
      this.holdPlace(object, isWanted)
      replace(object, this.name, this.proxy)
    })
  }

  /** Calls the spy, which gives `answer` unless the user has told it otherwise. */
  pass(call: Call, isNew: boolean, answer: () => unknown): unknown {
    const { spy } = this
    // Jest's `mockReset` leaves a spy with no implementation.
    if (!spy.getMockImplementation()) this.reclaim()
    const orders = spy.mock.invocationCallOrder
    const at = orders.length
    this.next = answer
    try {
      return isNew ? Reflect.construct(spy, call.args) : Reflect.apply(spy, call.self, call.args)
    } finally {
      this.next = undefined
      call.order = orders[at] ?? NaN
    }
  }

  /** The spy's members, and beside them the original's: a class's statics, or the marks of a fake timer. */
  private member(first: Spy, key: string | symbol): unknown {
    const { original, spy } = this
    if (key === OWN_CALLS) return () => this.listener.calls()
    if (typeof key === 'symbol')
      return propertyOf(this.listener.showsSymbols && !(key in first) ? original : first, key)
    if (key === 'name') return String(this.name)
    const isOriginals = key === 'length' || key === 'prototype' || !(key in spy)
    return propertyOf(isOriginals && hasProperty(original, key) ? original : spy, key)
  }
}
