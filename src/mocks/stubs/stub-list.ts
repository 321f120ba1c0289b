// The stubs and expectations of one method: what they make of each call, and of all the calls when the test ends.
import { received, say } from '../../verdict/phrase.js'
import { stubSettings } from '../../dsl/configure.js'
import { answerFor, type Answer } from './answers.js'
import { callError } from '../messages/call-error.js'
import { chooseCounting } from './choose.js'
import { traitsOf } from '../doubles/traits.js'
import { callAsWords, explainStubs, type Trial } from '../messages/explain-calls.js'
import type { Arguments } from '../calls/wanted.js'
import type { Session } from './session.js'
import type { Stub } from './stub.js'

export type Reply = Omit<Answer, 'name'>

export class StubList {
  /** The latest first. */
  private readonly stubs: Stub[] = []
  /** A pattern has thrown, so the counts cannot be trusted. That error fails the test. */
  private isFaulty = false

  constructor(
    private readonly session: Session,
    private readonly object: object,
    private readonly name: PropertyKey,
  ) {}

  add(stub: Stub): void {
    this.stubs.unshift(stub)
    if (stub.message.isOrdered) this.session.expectedOrder.add(stub)
    this.session.test.onEnd(() => {
      if (this.mustReport(stub)) throw stub.unmet()
    })
  }

  replyTo(args: Arguments): Reply {
    const trials = new Map<Stub, Trial>()
    const trialOf = (stub: Stub): Trial => {
      const trial = trials.get(stub) ?? this.judge(stub, args)
      trials.set(stub, trial)
      return trial
    }
    const fits = (stub: Stub) => stub.fits(trialOf(stub))

    const counting = chooseCounting(this.stubs, fits)
    const expectation = counting.find((stub) => stub.role === 'expected')
    for (const stub of this.stubs.filter(({ isVerified }) => isVerified)) {
      stub.record(trialOf(stub), counting.includes(stub) ? stub : expectation)
      if (!expectation) stub.wasMissed = true
    }
    const error = this.excess(counting, args) ?? this.disorder(expectation, args)
    if (error) return this.throwing(error)

    // An expectation that has no answer of its own leaves the call to an earlier stub.
    const hasAnswer = ({ message }: Stub) => message.answers.length > 0 || message.yields.length > 0
    const answering = this.stubs.find((stub) =>
      stub.role === 'allowed' ? fits(stub) : stub === expectation && hasAnswer(stub),
    )
    if (answering) return answerFor(answering.message, answering.answered++)
    const acceptsAll = traitsOf(this.object)?.acceptsAll
    const offered = this.stubs.filter((stub) => !stub.isBan).reverse()
    // As in RSpec, a `spy()` goes on accepting any call unless the first word on this method was an `allow`.
    const isAccepted = expectation ?? (offered.length === 0 || (acceptsAll && this.stubs.at(-1)?.role !== 'allowed'))
    if (isAccepted) return { give: () => (acceptsAll ? this.object : undefined) }
    return this.throwing(this.misfit(offered, trialOf, args))
  }

  /** The code under test may catch what a pattern throws, so it is kept for the end as well. */
  private judge(stub: Stub, args: Arguments): Trial {
    try {
      return stub.judge(args)
    } catch (error) {
      this.isFaulty = true
      this.session.failOnceFor(stub, this.name, error)
      throw error
    }
  }

  private excess(counting: readonly Stub[], args: Arguments): Error | undefined {
    const exceeded = counting.filter((stub) => stub.isExceeded)
    const error = exceeded[0]?.excess(args)
    for (const stub of exceeded) stub.excessError = error
    return error
  }

  private disorder(stub: Stub | undefined, args: Arguments): Error | undefined {
    const { expectedOrder } = this.session
    const explanation = stub?.message.isOrdered && expectedOrder.take(stub, args)
    if (!explanation) return undefined
    const headline = say`${received(this.object)} received ${callAsWords(this.name, args)} out of order`
    const error = callError({ ...explanation, headline }, stub.label)
    this.session.failOnceFor(stub, this.name, error)
    return error
  }

  private misfit(offered: readonly Stub[], trialOf: (stub: Stub) => Trial, args: Arguments): Error {
    const { object, name, session } = this
    const waiting = offered.filter((stub) => stub.isShort)
    const labels = new Set(waiting.flatMap((stub) => stub.label ?? []))
    const error = callError(explainStubs(object, name, args, offered.map(trialOf)), [...labels].join('\n'))
    // An expectation that stays unmet lists this call.
    const isSaidElsewhere = () => waiting.some((stub) => this.mustReport(stub))
    if (stubSettings().isStrict) session.failOnceFor(object, name, error, isSaidElsewhere)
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

  /** Whether a stub is unmet, by a mistake for which the test has no other failure. */
  private mustReport(stub: Stub): boolean {
    const { session } = this
    if (stub.isExceeded) return !session.hasReported(stub.excessError)
    if (!(stub.isShort || stub.mayBeExceeded) || this.isFaulty || session.hasFailedAtCall) return false
    if (stub.message.isOrdered && session.expectedOrder.isBroken) return false
    if (stub.wasContested && this.stubs.some((other) => other.wasContested && other.isExceeded)) return false
    // A test that has failed has stopped early. Only a call with the wrong arguments may be why it failed.
    return !session.hasFailed || stub.wasMissed
  }
}
