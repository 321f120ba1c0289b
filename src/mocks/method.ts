// A method that is stubbed for the length of one test.
//
// Calls are counted in a Proxy around the runner's spy, not in the spy's implementation. So nothing that the user does
// to the spy, such as `mockReset` or `mockReturnValue`, can hide a call from an expectation.
import { MatcherUsageError } from '../core/errors.js'
import { host, type RunningTest } from '../core/host.js'
import { print } from '../report/print.js'
import { hasProperty, isError, propertyOf, type Callable } from '../values/kinds.js'
import { yieldTo } from './answers.js'
import { explainStubs, type Trial } from './explain.js'
import type { Arguments } from './message.js'
import { replace } from './replace.js'
import { callsOf, createSpy, disarm, isSpy, throughSpy, whenSpiedOver, type Spy } from './spies.js'
import { callError, type Stub } from './stub.js'

/** What a call is to get: the original method, the result of a function, or an error. */
type Reply = 'original' | (() => unknown) | Error

const throwing = (error: Error) => () => {
  throw error
}

export const sharedWithAnotherTest = (object: object, name: PropertyKey): Error =>
  new MatcherUsageError(
    `${print(name)} of ${print(object)} is stubbed by another test that is running at the same time. ` +
      'Give each concurrent test an object of its own, or remove .concurrent.',
  )

export class StubbedMethod {
  /** Every call that is known of, those that an earlier spy recorded included. */
  readonly calls: Arguments[]
  /** The latest first. */
  private readonly stubs: Stub[] = []
  private spy: Spy
  private readonly implementation: Callable
  private readonly replacement: Callable
  private readonly undo: () => void
  private readonly intruders = new Set<RunningTest>()
  /** How the spy is to answer the call that it is about to be given. */
  private next: (() => unknown) | undefined
  /** Judging and printing may call the very method, if it is one such as `toString`. */
  private isBusy = false
  private hasEnded = false

  constructor(
    readonly test: RunningTest,
    private readonly object: object,
    private readonly name: PropertyKey,
    readonly original: Callable | undefined,
  ) {
    this.calls = isSpy(original) ? callsOf(original, object, name) : []
    const answer = (self: unknown, args: Arguments): unknown => {
      const { next } = this
      this.next = undefined
      // Without one, the call has come by way of another spy that was given this implementation.
      return next ? next() : this.called(self, args)
    }
    // Not an arrow, since `new` may reach it.
    this.implementation = function (this: unknown, ...args) {
      return answer(this, args)
    }
    this.spy = createSpy(name, this.implementation)
    this.replacement = new Proxy(this.spy, {
      apply: (_, self, args) => this.called(self, args),
      construct: (_, args) => this.called(undefined, args, true) as object,
      get: (first, key) => (typeof key === 'symbol' ? propertyOf(first, key) : this.member(key)),
      has: (first, key) => key in first || (typeof key === 'string' && hasProperty(original, key)),
    })
    whenSpiedOver(this.spy, () => this.adoptSpy())
    this.undo = replace(object, name, this.replacement)
  }

  /** False once the user has put something else there. */
  get isInPlace(): boolean {
    return hasProperty(this.object, this.name) && propertyOf(this.object, this.name) === this.replacement
  }

  add(stub: Stub): void {
    this.stubs.unshift(stub)
    // The latest stub answers, also over an implementation that the user has given to the spy.
    this.spy.mockImplementation(this.implementation)
  }

  /** A reference to the stub that someone has kept is the original from now on. */
  end(): void {
    this.hasEnded = true
    this.undo()
  }

  /** The spy's members, and beside them the original's: a class's statics, or the marks of a fake timer. */
  private member(key: string): unknown {
    const { original, spy } = this
    if (key === 'name') return String(this.name)
    const isOriginals = key === 'length' || key === 'prototype' || !(key in spy)
    return propertyOf(isOriginals && hasProperty(original, key) ? original : spy, key)
  }

  /** Goes back in front of a spy that has taken the stub's place, so that no call is missed. */
  private adoptSpy(): void {
    const spy = propertyOf(this.object, this.name)
    if (this.hasEnded || spy === this.replacement || !isSpy(spy)) return
    disarm(spy)
    this.spy = spy
    whenSpiedOver(spy, () => this.adoptSpy())
    replace(this.object, this.name, this.replacement)
  }

  private called(self: unknown, args: Arguments, isNew = false): unknown {
    const { original, spy } = this
    const callOriginal = (): unknown => {
      if (original) return isNew ? Reflect.construct(original, args) : Reflect.apply(original, self, args)
      throw new MatcherUsageError(
        `${print(this.name)} of ${print(this.object)} was called after the test that stubbed it had ended.`,
      )
    }
    if (this.hasEnded || this.isBusy) return callOriginal()

    const reply = this.busy(() => this.replyTo(self, args))
    const answer = isError(reply) ? throwing(reply) : reply
    if (answer === 'original') this.next = callOriginal
    else this.next = isSpy(original) ? () => throughSpy(original, self, args, answer) : answer
    // Jest's `mockReset` leaves a spy with no implementation.
    if (!spy.getMockImplementation()) spy.mockImplementation(this.implementation)
    try {
      return isNew ? Reflect.construct(spy, args) : Reflect.apply(spy, self, args)
    } finally {
      this.next = undefined
    }
  }

  private busy<Result>(work: () => Result): Result {
    this.isBusy = true
    try {
      return work()
    } finally {
      this.isBusy = false
    }
  }

  private replyTo(self: unknown, args: Arguments): Reply {
    this.refuseOtherTests()
    this.calls.push(args)
    const trials = new Map<Stub, Trial>()
    const trialOf = (stub: Stub): Trial => trials.get(stub) ?? (trials.set(stub, stub.judge(args)).get(stub) as Trial)
    const fits = (stub: Stub) => trialOf(stub).outcome.held

    const counting = this.countCall(trialOf)
    const exceeded = counting.find((stub) => stub.times > (stub.count.most ?? Infinity))
    if (exceeded) return exceeded.excess(args)

    // An expectation that has no answer of its own leaves the call to an earlier stub.
    const answering = this.stubs.find((stub) =>
      stub.role === 'allowed' ? fits(stub) : counting.includes(stub) && (stub.message.answer ?? stub.message.yields),
    )
    if (answering) return this.answerOf(answering, self, args)
    const offered = this.stubs.filter((stub) => stub.count.most !== 0).reverse()
    if (counting.length > 0 || offered.length === 0) return () => undefined
    return callError(explainStubs(this.object, this.name, args, offered.map(trialOf)))
  }

  /** A call counts for one expectation: the latest that it fits and that has room. It also breaks every ban that it fits. */
  private countCall(trialOf: (stub: Stub) => Trial): Stub[] {
    const verified = this.stubs.filter((stub) => stub.isVerified)
    const fitting = verified.filter((stub) => trialOf(stub).outcome.held)
    const expected = fitting.filter((stub) => stub.role === 'expected' && stub.count.most !== 0)
    const chosen = expected.find((stub) => stub.hasRoom) ?? expected[0]
    // A count under `allow` limits the calls that reach it, and a later stub may stand in front.
    const allowed = fitting.some((stub) => stub.role === 'allowed')
      ? this.stubs.find((stub) => stub.role === 'allowed' && trialOf(stub).outcome.held)
      : undefined
    const counting = fitting.filter(
      (stub) => stub === chosen || stub === allowed || (stub.role !== 'allowed' && stub.count.most === 0),
    )
    for (const stub of verified) stub.record(trialOf(stub), counting.includes(stub))
    return counting
  }

  private answerOf(stub: Stub, self: unknown, args: Arguments): Reply {
    const { message } = stub
    const turn = stub.answered++
    if (message.answer && !message.answer.give) return 'original'
    return () => {
      const yielded = yieldTo(message, args)
      return message.answer?.give ? message.answer.give(turn, self, args) : yielded
    }
  }

  /** The caller may catch the refusal, so it also fails that test at its end. */
  private refuseOtherTests(): void {
    const caller = host().currentTest()
    if (!caller || caller === this.test) return
    const error = sharedWithAnotherTest(this.object, this.name)
    if (!this.intruders.has(caller)) caller.onEnd(throwing(error))
    this.intruders.add(caller)
    throw error
  }
}
