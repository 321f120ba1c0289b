// The stubs and expectations of one method or spy. It counts and answers each call, and checks the counts when the test ends.
import { stubSettings } from '../../dsl/configure.js'
import { MatcherUsageError } from '../../usage/errors.js'
import { orElse } from '../../values/basics.js'
import type { Outcome } from '../../verdict/opaque.js'
import { say } from '../../verdict/phrase.js'
import { isPlainMiss } from '../calls/arguments.js'
import type { Callee } from '../calls/callee.js'
import type { Arguments } from '../calls/wanted.js'
import { traitsOf } from '../doubles/traits.js'
import { callError } from '../messages/call-error.js'
import { explainStubs, receiptAsWords, type Offer } from '../messages/explain-calls.js'
import { printCallee } from '../messages/naming.js'
import { answerFor, type Reply } from './answers.js'
import { chooseCounting } from './choose.js'
import { sessionIfAny, type Session } from './session.js'
import { Stub, type Use } from './stub.js'

export const sharedWithAnotherTest = (callee: Callee): Error =>
  new MatcherUsageError(
    `${printCallee(callee)} is stubbed by another test that is running at the same time. ` +
      'Give each concurrent test an object of its own, or remove .concurrent.',
  )

interface Counted {
  /** The expectation that took the call. */
  readonly expectation?: Stub | undefined
  /** Why the call was one too many, or out of order. */
  readonly error?: Error | undefined
}

const UNCOUNTED: Counted = {}

export class StubList {
  /** True while a call is judged or worded, which may itself call the stubbed function, such as `toString`. */
  isBusy = false
  /** These three lists have the latest stub first. */
  private readonly stubs: Stub[] = []
  private readonly allowed: Stub[] = []
  /** The stubs that have a count to check. */
  private readonly verified: Stub[] = []
  /** The arguments of each call since the first stub with a count was set. */
  private readonly calls: Arguments[] = []
  /** The index of the latest of those calls that no expectation took. */
  private latestMiss = -1
  /** A pattern has thrown, so the counts cannot be trusted. That error fails the test. */
  private isFaulty = false

  constructor(
    readonly session: Session,
    private readonly callee: Callee,
  ) {}

  get hasCounts(): boolean {
    return this.verified.length > 0
  }

  /** Whether some count would be met just by hiding the calls, as a ban or an `atMost` would. */
  get hasLimits(): boolean {
    return this.verified.some(({ count }) => !count.least && count.most !== undefined)
  }

  add(use: Use): void {
    const stub = new Stub(use, this.callee, this.calls, this.stubs.length)
    this.stubs.unshift(stub)
    if (stub.role === 'allowed') this.allowed.unshift(stub)
    if (!stub.isVerified) return
    this.verified.unshift(stub)
    stub.watchName(this.session)
    if (stub.wanted.isOrdered) this.session.expectedOrder.add(stub)
    this.session.test.onEnd(() => {
      if (this.mustReport(stub)) throw stub.unmet()
    })
  }

  /** Refuses a call from another test that is running. That test may catch the error, so it also fails at its end. */
  checkCaller(): void {
    const caller = sessionIfAny()
    if (!caller || caller === this.session) return
    const error = this.whileBusy(() => sharedWithAnotherTest(this.callee))
    caller.failOnceFor(this.callee.object, this.callee.name, error)
    throw error
  }

  /** Counts a call, and chooses its answer. */
  replyTo(args: Arguments): Reply {
    this.session.catchUp()
    return this.whileBusy(() => {
      const { expectation, error } = this.count(args)
      return error ? this.throwing(error) : this.answer(args, expectation)
    })
  }

  /** Counts a call that the runner has already answered. Whatever is wrong with it fails the test at its end. */
  countAnswered(args: Arguments): void {
    orElse(() => this.whileBusy(() => this.count(args)), undefined)
  }

  private whileBusy<Result>(work: () => Result): Result {
    this.isBusy = true
    try {
      return work()
    } finally {
      this.isBusy = false
    }
  }

  /** The code under test may catch what a pattern throws, so that error is kept for the end as well. */
  private judge(stub: Stub, args: Arguments): Outcome {
    try {
      return stub.judge(args)
    } catch (error) {
      this.isFaulty = true
      this.session.failOnceFor(stub, this.callee.name, error)
      throw error
    }
  }

  private count(args: Arguments): Counted {
    if (!this.hasCounts) return UNCOUNTED
    const concerned = this.verified.filter((stub) => !isPlainMiss(this.judge(stub, args)))
    const fits = (stub: Stub) => stub.fits(this.judge(stub, args))
    const counting = chooseCounting(concerned.filter(fits), () => this.allowed.find(fits))
    const expectation = counting.find((stub) => stub.role === 'expected')
    if (!expectation) this.latestMiss = this.calls.length
    this.calls.push(args)
    for (const stub of concerned) stub.record(stub.judge(args), counting.includes(stub) ? stub : expectation)
    return { expectation, error: this.excess(counting, args) ?? this.disorder(expectation, args) }
  }

  /** The latest `allow` that fits, or the expectation that took the call if that is later and has an answer. */
  private answering(args: Arguments, expectation: Stub | undefined): Stub | undefined {
    const own = expectation?.hasAnswer ? expectation : undefined
    for (const stub of this.allowed) {
      if (own && own.place > stub.place) break
      if (stub.fits(this.judge(stub, args))) return stub
    }
    return own
  }

  private answer(args: Arguments, expectation: Stub | undefined): Reply {
    const answering = this.answering(args, expectation)
    if (answering) return answerFor(answering.wanted, answering.answered++)
    const { object, isBare } = this.callee
    const acceptsAll = !isBare && traitsOf(object)?.acceptsAll
    // As in RSpec, a `spy()` goes on accepting any call unless the first stub of this method was an `allow`.
    const isOpen = acceptsAll && this.stubs.at(-1)?.role !== 'allowed'
    if (expectation || isOpen || this.stubs.every((stub) => stub.isBan))
      return { give: () => (acceptsAll ? object : undefined) }
    return this.throwing(this.misfit(args))
  }

  private excess(counting: readonly Stub[], args: Arguments): Error | undefined {
    const exceeded = counting.filter((stub) => stub.isExceeded)
    const error = exceeded[0]?.excess(args)
    for (const stub of exceeded) stub.excessError = error
    return error
  }

  private disorder(stub: Stub | undefined, args: Arguments): Error | undefined {
    const explanation = stub?.wanted.isOrdered && this.session.expectedOrder.take(stub, args)
    if (!explanation) return undefined
    const headline = say`${receiptAsWords(this.callee, args)} out of order`
    const error = callError({ ...explanation, headline }, stub.label)
    this.session.failOnceFor(stub, this.callee.name, error)
    return error
  }

  private misfit(args: Arguments): Error {
    const { callee, session } = this
    const offered = this.stubs.filter((stub) => !stub.isBan).reverse()
    const offers = offered.map((stub): Offer => ({
      ...stub.trial(args, this.judge(stub, args)),
      noun: stub.role === 'allowed' ? 'stub' : 'expectation',
    }))
    const waiting = offered.filter((stub) => stub.isShort)
    const labels = new Set(waiting.flatMap((stub) => stub.label ?? []))
    const error = callError(explainStubs(callee, args, offers), [...labels].join('\n'))
    // An unmet expectation's message already lists this call.
    const isSaidElsewhere = () => waiting.some((stub) => this.mustReport(stub))
    if (stubSettings().isStrict) session.failOnceFor(callee.object, callee.name, error, isSaidElsewhere)
    return error
  }

  private throwing(error: Error): Reply {
    this.session.noteThrown(error)
    return {
      give() {
        throw error
      },
    }
  }

  /** Whether a stub is unmet, and the test has no other failure for the same mistake. */
  private mustReport(stub: Stub): boolean {
    const { session } = this
    if (stub.isExceeded) return !session.hasReported(stub.excessError)
    if (!(stub.isShort || stub.mayBeExceeded || stub.slip) || this.isFaulty || session.hasFailedAtCall) return false
    if (stub.wanted.isOrdered && session.expectedOrder.isBroken) return false
    if (stub.wasContested && this.stubs.some((other) => other.wasContested && other.isExceeded)) return false
    // A failed test may have stopped before its calls. Then report only if a call missed, which may be the cause.
    return !session.hasFailed || this.latestMiss >= stub.firstCall
  }
}
