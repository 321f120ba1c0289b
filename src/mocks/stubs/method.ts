// A method that is stubbed for the length of one test.
import { refuse } from '../../usage/errors.js'
import { hasOwn, hasProperty, isFunction, propertyOf, type Callable } from '../../values/basics.js'
import type { Callee } from '../calls/callee.js'
import { UNPLACED, alsoIn, callsOn, recordOf, type Call } from '../calls/calls.js'
import { callLike, type Construction } from '../calls/construction.js'
import { isSpy, throughSpy, type Spy } from '../calls/spies.js'
import { keyOf, type Arguments } from '../calls/wanted.js'
import { traitsOf } from '../doubles/traits.js'
import { printCallee } from '../messages/naming.js'
import type { Original } from './answers.js'
import { Front, type Listener } from './front.js'
import { methodOf } from './method-of.js'
import { places } from './places.js'
import { replace } from './replace.js'
import type { StubList } from './stub-list.js'

/** Whether the method comes from a prototype or a parent class, and not from the object or one of its getters. */
function isParents(object: object, name: PropertyKey): boolean {
  let holder: object | null = object
  while (holder && !hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null
  return !!holder && holder !== object && 'value' in (Object.getOwnPropertyDescriptor(holder, name) ?? {})
}

export class StubbedMethod implements Listener, Original {
  readonly owner: object
  private readonly original: Callable | undefined
  /** The user's spy that the stub replaces, which goes on recording. A parent's spy is not told of its child's calls. */
  private readonly replacedSpy: Spy | undefined
  /** The member of a `spy()` that the stub covers. The two stand for one method, so clearing either clears its calls. */
  private readonly coveredSpy: Spy | undefined
  /** Every known call, including those that an earlier spy recorded. */
  private log: Call[]
  private readonly front: Front
  private readonly undo: () => void

  /** @param stubs Dropped when the test ends, since someone may keep the stub, and through it this object. */
  constructor(
    private readonly callee: Callee,
    private stubs: StubList | undefined,
  ) {
    const { object, name } = callee
    const original = methodOf(object, name)
    const before = original ?? propertyOf(object, name)
    const member = isFunction(before) && traitsOf(before) ? before : undefined
    this.owner = object
    this.original = original
    this.replacedSpy = isSpy(original) && !isParents(object, name) ? original : undefined
    this.coveredSpy = !original && isSpy(before) ? before : undefined
    this.front = new Front(object, name, original ?? member, this)
    this.log = isSpy(before) ? alsoIn(this.front.record, callsOn(object, name, before)) : []
    this.undo = replace(object, name, this.front.proxy)
    places().set(this.front.proxy, { ...callee, member, isCurrent: () => this.isActive && this.isInPlace })
  }

  get isActive(): boolean {
    return this.stubs !== undefined
  }

  get hasOriginal(): boolean {
    return this.original !== undefined
  }

  /** False once the user has put something else in the method's place. */
  get isInPlace(): boolean {
    const { object, name } = this.callee
    return hasProperty(object, name) && propertyOf(object, name) === this.front.proxy
  }

  /** Lets the stubs answer again, if the user has given the spy an implementation. */
  reclaim(): void {
    this.front.reclaim()
  }

  /** Puts the method back. If someone has kept the stub, it calls the original from now on. */
  end(): void {
    this.stubs = undefined
    this.log = []
    this.front.reset()
    traitsOf(this.owner)?.ended.add(keyOf(this.callee.name))
    this.undo()
  }

  calls(): readonly Call[] {
    return this.log
  }

  called(self: unknown, args: Arguments, construction?: Construction): unknown {
    const { stubs, replacedSpy, coveredSpy } = this
    if (!stubs || stubs.isBusy) return this.callOriginal(self, args, construction)
    stubs.checkCaller()
    const records = coveredSpy ? [this.front.record, recordOf(coveredSpy)] : [this.front.record]
    const call = { self, args, order: UNPLACED, records }
    this.log.push(call)
    const reply = stubs.replyTo(args)
    const answer = (on: unknown) => reply.give({ self: construction ? on : self, args, construction, original: this })
    if (!replacedSpy || reply.usesOriginal) return this.front.pass(call, construction, answer)
    return this.front.pass(call, construction, (on) => throughSpy(replacedSpy, self, args, () => answer(on)))
  }

  callOriginal(self: unknown, args: Arguments, construction: Construction | undefined): unknown {
    if (this.original) return callLike(this.original, self, args, construction)
    return refuse(`${printCallee(this.callee)} was called after the test that stubbed it had ended.`)
  }
}
