// The types that users see. A chain is written before its subject is known, so it gathers what it says of the method,
// and the subject is checked against that where the two meet.
import type { Counts } from '../core/counts.js'
import type { Boxed, Matcher } from '../core/matcher.js'
import type { FaultOf, Invokes, Returns, Usage, Writable } from './checks.js'

type Checked<Use extends Usage, Subject, Otherwise> = [FaultOf<Use, Subject>] extends [never]
  ? Otherwise
  : FaultOf<Use, Subject>

interface AboutMethods<Use extends Usage> extends Omit<Matcher<unknown, 'sync'>, '~fits' | 'and'> {
  and: (<Other extends Usage>(other: AboutMethods<Other> & Marked) => AboutMethods<Use | Other> & Marked) &
    Matcher<unknown, 'sync'>['and']
  /** For the compiler only; absent at run time. */
  readonly '~use'?: Use
  /** For the compiler only. `to` compares it with a signature that has the subject's type, and wants a timing back. */
  '~fits'?<Subject>(subject: Boxed<Subject>): Checked<Use, Subject, 'sync'>
}

/** Tells these matchers from the others, which would fit the optional members. */
interface Marked {
  readonly '~aboutMethods': true
}

/** What `allow(subject).to` takes. */
export type Allowed<Subject, Use extends Usage> = AboutMethods<Use> & Marked & NoInfer<Checked<Use, Subject, unknown>>

type OneOf<Values extends readonly unknown[]> = Values extends readonly [] ? undefined : Values[number]

type ErrorArguments = [error?: unknown] | [type: new (...args: never[]) => unknown, ...args: unknown[]]

/**
 * What `receive` gives. The type parameters are what it has been told of the method so far.
 *
 * @example
 * const rolls: ReceiveMatcher<'random'> = receive('random')
 * allow(Math).to(rolls.andReturn(0.5))
 */
export interface ReceiveMatcher<Name extends PropertyKey, Patterns = unknown, Reply = unknown>
  extends AboutMethods<Usage<Name, Patterns, Reply>>, Marked, Counts<ReceiveMatcher<Name, Patterns, Reply>> {
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): ReceiveMatcher<Name, Given, Reply>
  /** Returns these values in turn, and the last from then on. */
  andReturn<const Values extends unknown[]>(...values: Values): ReceiveMatcher<Name, Patterns, Returns<OneOf<Values>>>
  /** Returns a promise of each of these values in turn, and of the last from then on. */
  andResolve<const Values extends unknown[]>(
    ...values: Values
  ): ReceiveMatcher<Name, Patterns, Returns<Promise<Writable<Awaited<OneOf<Values>>>>>>
  /** Returns a promise that rejects with an error, a new `Error` with a message, or a new instance of a class. */
  andReject(...error: ErrorArguments): ReceiveMatcher<Name, Patterns, Returns<Promise<never>>>
  /** Throws an error, a new `Error` with a message, or a new instance of a class. */
  andRaise(...error: ErrorArguments): ReceiveMatcher<Name, Patterns, Reply>
  /** Calls the last function among the call's arguments with these. Repeat it to call that again. */
  andYield(...args: unknown[]): ReceiveMatcher<Name, Patterns, Reply>
  /** Runs this function in the method's place. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the method is not known yet, so neither are its parameters
  andInvoke<Args extends any[] = any[], const Result = unknown>(
    fake: (...args: Args) => Result,
  ): ReceiveMatcher<Name, Patterns, Invokes<Args, Result>>
  /** Runs the real method. */
  andCallOriginal(): ReceiveMatcher<Name, Patterns, Reply>
}

/**
 * What `haveReceived` gives.
 *
 * @example
 * const warned: HaveReceivedMatcher<'warn'> = haveReceived('warn')
 * allow(console).to(receive('warn'))
 * expect(console).not.to(warned)
 */
export interface HaveReceivedMatcher<Name extends PropertyKey, Patterns = unknown>
  extends AboutMethods<Usage<Name, Patterns>>, Marked, Counts<HaveReceivedMatcher<Name, Patterns>> {
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): HaveReceivedMatcher<Name, Given>
}
