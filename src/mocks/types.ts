// The types that users see. A chain is written before its subject is known, so it gathers what it says of the method,
// and the subject is checked against that where the two meet.
import type { MatcherFor } from '../adapter/expectation.js'
import type { Counts } from '../core/counts.js'
import type { Boxed, Matcher } from '../core/matcher.js'
import type { FaultOf, Invokes, Resolves, Returns, Usage } from './checks.js'

type Checked<Fault> = [Fault] extends [never] ? 'sync' : Fault

interface AboutMethods<Use extends Usage, Factory> extends Omit<Matcher<unknown, 'sync'>, '~fits' | 'and'> {
  and: (<Other extends Usage, Its>(other: AboutMethods<Other, Its>) => AboutMethods<Use | Other, Factory | Its>) &
    Matcher<unknown, 'sync'>['and']
  /** For the compiler only; absent at run time. */
  readonly '~about': { use: Use; factory: Factory }
  /** For the compiler only. `to` compares it with a signature that has the subject's type, and wants a timing back. */
  '~fits'?<Subject>(subject: Boxed<Subject>): Checked<FaultOf<Use, Subject>>
}

/** What `allow(subject).to` takes. */
export type Allowed<Subject> = { readonly '~about': { factory: 'receive' } } & MatcherFor<Subject>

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
  extends AboutMethods<Usage<Name, Patterns, Reply>, 'receive'>, Counts<ReceiveMatcher<Name, Patterns, Reply>> {
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): ReceiveMatcher<Name, Given, Reply>
  /** Returns these values in turn, and the last from then on. */
  andReturn<const Values extends unknown[]>(...values: Values): ReceiveMatcher<Name, Patterns, Returns<OneOf<Values>>>
  /** Returns a promise of each of these values in turn, and of the last from then on. */
  andResolve<const Values extends unknown[]>(
    ...values: Values
  ): ReceiveMatcher<Name, Patterns, Resolves<Awaited<OneOf<Values>>>>
  /** Returns a promise that rejects with an error, a new `Error` with a message, or a new instance of a class. */
  andReject(...error: ErrorArguments): ReceiveMatcher<Name, Patterns, Resolves<never>>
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
  extends AboutMethods<Usage<Name, Patterns>, 'haveReceived'>, Counts<HaveReceivedMatcher<Name, Patterns>> {
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): HaveReceivedMatcher<Name, Given>
}
