// The types that users see. A chain is written before its subject is known, so it gathers what it says of the method,
// and the subject is checked against that where the two meet.
/* eslint-disable @typescript-eslint/no-explicit-any -- the method is not known yet, so neither are its parameters */
import type { Claim } from './claims.js'
import type { IfStrict } from './strict/switch.js'
import type { Argument } from './expectation.js'
import type { Counts } from '../verdict/counts.js'
import type { Boxed, Matcher } from './matcher.js'
import type { FaultOf, FaultOfCall, Invokes, Itself, Resolves, Returns, Then, Usage } from './mock-checks.js'

type Checked<Fault> = [Fault] extends [never] ? 'sync' : Fault

/** Its claim is read once it is inside another matcher, such as `not`. It is a copy, so that declarations need no `Usage`. */
type Using<Use> = Matcher<unknown, 'sync', IfStrict<Claim<'call', { [Key in keyof Use]: Use[Key] }>>>

interface AboutMethods<Use extends Usage, Factory> extends Omit<Using<Use>, '~fits' | 'and'> {
  and: (<Other extends Usage, Its>(other: AboutMethods<Other, Its>) => AboutMethods<Use | Other, Factory | Its>) &
    Using<Use>['and']
  /** For the compiler only; absent at run time. */
  readonly '~about': { use: Use; factory: Factory }
  /** For the compiler only. `to` compares it with a signature that has the subject's type, and wants a timing back. */
  '~fits'?<Subject>(subject: Boxed<Subject>): Checked<FaultOf<Use, Subject>>
  /** For the compiler only. `to` puts the subject's type here, and reads the words for an error from `~fault`. */
  readonly '~subject': unknown
  /** For the compiler only; absent at run time. */
  readonly '~fault': FaultOf<Use, this['~subject']>
}

type IsStub<Given> = [Given] extends [{ readonly '~about': { factory: 'receive' } }] ? true : false

/** The parameter of `allow(subject).to`. */
export type Allowed<Given, Subject> = [IsStub<Given>] extends [false]
  ? 'allow() takes receive(…) or beCalled(): to check something, write expect()'
  : Argument<Given, Subject>

type OneOf<Values extends readonly unknown[]> = Values extends readonly [] ? undefined : Values[number]

type ErrorArguments = [error?: unknown] | [type: new (...args: never[]) => unknown, ...args: unknown[]]

interface CallCounts<Self> extends Counts<Self> {
  /** No call at all. */
  never(): Self
}

/**
 * What `receive` gives. The type parameters are what it has been told of the method so far.
 *
 * @example
 * const rolls: ReceiveMatcher<'random'> = receive('random')
 * allow(Math).to(rolls.andReturn(0.5))
 */
export interface ReceiveMatcher<Name extends PropertyKey, Patterns = unknown, Reply = unknown, Subject = unknown>
  extends AboutMethods<Usage<Name, Patterns, Reply>, 'receive'>, CallCounts<ReceiveMatcher<Name, Patterns, Reply>> {
  /** For the compiler only. It takes the subject's type from where the matcher is used, so that an editor can offer its methods. */
  '~types'?(subject: Subject): 'sync'
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): ReceiveMatcher<Name, Given, Reply>
  /** Its calls come after those of the test's earlier ordered expectations, and before those of later ones. */
  ordered(): ReceiveMatcher<Name, Patterns, Reply>
  /** Returns these values in turn. The last answer of a chain repeats. */
  andReturn<const Values extends unknown[]>(
    ...values: Values
  ): ReceiveMatcher<Name, Patterns, Then<Reply, Returns<OneOf<Values>>>>
  /** Returns a promise of each of these values in turn. */
  andResolve<const Values extends unknown[]>(
    ...values: Values
  ): ReceiveMatcher<Name, Patterns, Then<Reply, Resolves<Awaited<OneOf<Values>>>>>
  /** Returns a promise that rejects with an error, a new `Error` with a message, or a new instance of a class. */
  andReject(...error: ErrorArguments): ReceiveMatcher<Name, Patterns, Then<Reply, Resolves<never>>>
  /** Throws an error, a new `Error` with a message, or a new instance of a class. */
  andRaise(...error: ErrorArguments): ReceiveMatcher<Name, Patterns, Reply>
  /** Calls the last function among the call's arguments with these. Repeat it to call that again. */
  andYield(...args: unknown[]): ReceiveMatcher<Name, Patterns, Reply>
  /** Runs each of these functions in turn, in the method's place. */
  andInvoke<
    Args extends any[] = any[],
    const Result = unknown,
    NextArgs extends any[] = any[],
    const NextResult = unknown,
    const Later extends unknown[] = [],
  >(
    first: (...args: Args) => Result,
    next: (...args: NextArgs) => NextResult,
    ...later: { [At in keyof Later]: (...args: any[]) => Later[At] }
  ): ReceiveMatcher<
    Name,
    Patterns,
    Then<Reply, Invokes<Args, Result> | Invokes<NextArgs, NextResult> | Invokes<any[], Later[number]>>
  >
  /** Runs this function in the method's place. */
  andInvoke<Args extends any[] = any[], const Result = unknown>(
    fake: (...args: Args) => Result,
  ): ReceiveMatcher<Name, Patterns, Then<Reply, Invokes<Args, Result>>>
  /** Runs the real method. */
  andCallOriginal(): ReceiveMatcher<Name, Patterns, Reply>
  /** Runs this function in the method's place, and gives it the real method before the call's arguments. */
  andWrapOriginal<Args extends any[] = any[], const Result = unknown>(
    wrapper: (original: (...args: any[]) => any, ...args: Args) => Result,
  ): ReceiveMatcher<Name, Patterns, Then<Reply, Invokes<Args, Result>>>
}

/**
 * What `beCalled` gives. It has every chain of a `ReceiveMatcher`, and is checked against the function itself.
 *
 * @example
 * const called: BeCalledMatcher = beCalled()
 * allow(vi.fn(() => 0)).to(called.andReturn(1))
 */
export type BeCalledMatcher<Patterns = unknown, Reply = unknown> = ReceiveMatcher<Itself, Patterns, Reply>

/**
 * What `receiveMessages` gives.
 *
 * @example
 * const fixed: ReceiveMessagesMatcher<{ random: number }> = receiveMessages({ random: 0.5 })
 * allow(Math).to(fixed)
 */
export type ReceiveMessagesMatcher<Answers> = AboutMethods<
  { [Name in keyof Answers]-?: Usage<Name, unknown, Returns<Answers[Name]>> }[keyof Answers],
  'receive'
>

/** The properties of a double. They may be partial at any depth, but a function keeps its whole signature. */
export type GivenProperties<Subject> = Partial<Subject> | PartialKeys<Subject>

type PartialKeys<Value> = { [Key in keyof Value]?: PartialValue<Value[Key]> }

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes too
type PartialValue<Value> = Value extends Function
  ? Value
  : Value extends readonly (infer Item)[]
    ? Value | readonly PartialValue<Item>[]
    : Value extends object
      ? Value | PartialKeys<Value>
      : Value

/**
 * What `haveReceived` gives.
 *
 * @example
 * const warned: HaveReceivedMatcher<'warn'> = haveReceived('warn')
 * allow(console).to(receive('warn'))
 * expect(console).not.to(warned)
 */
export interface HaveReceivedMatcher<Name extends PropertyKey, Patterns = unknown, Subject = unknown>
  extends AboutMethods<Usage<Name, Patterns>, 'haveReceived'>, CallCounts<HaveReceivedMatcher<Name, Patterns>> {
  /** For the compiler only. It takes the subject's type from where the matcher is used, so that an editor can offer its methods. */
  '~types'?(subject: Subject): 'sync'
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): HaveReceivedMatcher<Name, Given>
  /** Its calls came after those of the test's earlier ordered `haveReceived` and `haveBeenCalled`. */
  ordered(): HaveReceivedMatcher<Name, Patterns>
}

/**
 * What `haveBeenCalled` gives.
 *
 * @example
 * const called: HaveBeenCalledMatcher = haveBeenCalled()
 * expect(vi.fn()).not.to(called)
 */
export interface HaveBeenCalledMatcher<Patterns = unknown>
  extends Omit<Using<Usage<Itself, Patterns>>, '~fits'>, CallCounts<HaveBeenCalledMatcher<Patterns>> {
  /** Only calls whose arguments match these patterns, one each. With none, calls with no arguments. */
  with<const Given extends unknown[]>(...patterns: Given): HaveBeenCalledMatcher<Given>
  /** Its calls came after those of the test's earlier ordered `haveReceived` and `haveBeenCalled`. */
  ordered(): HaveBeenCalledMatcher<Patterns>
  /** For the compiler only; absent at run time. */
  '~fits'?<Subject>(subject: Boxed<Subject>): Checked<FaultOfCall<Patterns, Subject>>
  /** For the compiler only; absent at run time. */
  readonly '~subject': unknown
  /** For the compiler only; absent at run time. */
  readonly '~fault': FaultOfCall<Patterns, this['~subject']>
}

/**
 * What `anyArgs` gives.
 *
 * @example
 * const rest: AnyArgs = anyArgs()
 * allow(console).to(receive('warn').with('low on stock', rest))
 */
export interface AnyArgs {
  /** For the compiler only; absent at run time. */
  readonly '~anyArgs': true
}
