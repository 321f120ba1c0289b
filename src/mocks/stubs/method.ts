// A method that is stubbed for the length of one test.
import { MatcherUsageError } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { hasProperty, propertyOf, type Callable } from '../../values/basics.js'
import { callsOn, type Call } from '../calls/calls.js'
import { traitsOf } from '../doubles/traits.js'
import { Front, type Listener } from './front.js'
import { keyOf, type Arguments } from '../calls/wanted.js'
import { replace } from './replace.js'
import { sessionIfAny, type Session } from './session.js'
import { isSpy, throughSpy } from '../calls/spies.js'
import { StubList, type Reply } from './stub-list.js'
import type { Stub } from './stub.js'

export const sharedWithAnotherTest = (object: object, name: PropertyKey): Error =>
  new MatcherUsageError(
    `${print(name)} of ${print(object)} is stubbed by another test that is running at the same time. ` +
      'Give each concurrent test an object of its own, or remove .concurrent.',
  )

export class StubbedMethod implements Listener {
  /** Every call that is known of, those that an earlier spy recorded included. */
  private readonly log: Call[]
  private readonly stubs: StubList
  private readonly front: Front
  private readonly undo: () => void
  /** Judging and printing may call the very method, if it is one such as `toString`. */
  private isBusy = false
  private hasEnded = false

  constructor(
    readonly session: Session,
    private readonly object: object,
    private readonly name: PropertyKey,
    readonly original: Callable | undefined,
  ) {
    const before = traitsOf(object)?.acceptsAll ? propertyOf(object, name) : original
    this.log = isSpy(before) ? callsOn(object, name, before) : []
    this.stubs = new StubList(session, object, name)
    this.front = new Front(name, original, this)
    this.front.holdPlace(object, () => !this.hasEnded)
    this.undo = replace(object, name, this.front.proxy)
  }

  /** False once the user has put something else there. */
  get isInPlace(): boolean {
    return hasProperty(this.object, this.name) && propertyOf(this.object, this.name) === this.front.proxy
  }

  add(stub: Stub): void {
    this.stubs.add(stub)
    // The latest stub answers, also over an implementation that the user has given to the spy.
    this.front.reclaim()
  }

  /** A reference to the stub that someone has kept is the original from now on. */
  end(): void {
    this.hasEnded = true
    traitsOf(this.object)?.ended.add(keyOf(this.name))
    this.undo()
  }

  calls(): readonly Call[] {
    return this.log
  }

  called(self: unknown, args: Arguments, isNew = false): unknown {
    const { original } = this
    if (this.hasEnded || this.isBusy) return this.callOriginal(self, args, isNew)

    const call = { self, args, order: NaN }
    const reply = this.replyTo(call)
    const callOriginal = (on: unknown, given: Arguments) => this.callOriginal(on, given, isNew)
    const answer = () => reply.give({ self, args, owner: this.object, callOriginal })
    const mustTellSpy = isSpy(original) && !reply.usesOriginal
    return this.front.pass(call, isNew, mustTellSpy ? () => throughSpy(original, self, args, answer) : answer)
  }

  private callOriginal(self: unknown, args: Arguments, isNew: boolean): unknown {
    const { original } = this
    if (original) return isNew ? Reflect.construct(original, args) : Reflect.apply(original, self, args)
    throw new MatcherUsageError(
      `${print(this.name)} of ${print(this.object)} was called after the test that stubbed it had ended.`,
    )
  }

  private replyTo(call: Call): Reply {
    this.isBusy = true
    try {
      this.refuseOtherTests()
      this.log.push(call)
      return this.stubs.replyTo(call.args)
    } finally {
      this.isBusy = false
    }
  }

  /** The caller may catch the refusal, so it also fails that test at its end. */
  private refuseOtherTests(): void {
    const caller = sessionIfAny()
    if (!caller || caller === this.session) return
    const error = sharedWithAnotherTest(this.object, this.name)
    caller.failOnceFor(this.object, this.name, error)
    throw error
  }
}
