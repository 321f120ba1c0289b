// Checks the type of a subject against what a matcher says of its method. When in doubt, they accept.
/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` fits every parameter */
import type { IsUnion } from './strict/contents.js'
import type { Worded } from './strict/faults.js'
import type { IsSame, ItemsFault } from './strict/patterns.js'
import type { IsStrict } from './strict/switch.js'
import type { MatcherFor } from './fit.js'
import type { IsAny, Timing, Verdict } from './matcher.js'
import type { Class } from '../values/basics.js'

/** What a matcher says of a method. `unknown` stands for "nothing". */
export interface Usage<Name = PropertyKey, Patterns = unknown, Reply = unknown> {
  name: Name
  patterns: Patterns
  reply: Reply
}

/** In place of a method's name, it says that the subject is itself the function. No property has this name. */
export type Itself = '~itself'

export interface Returns<Result> {
  returns: Result
}

export interface Resolves<Value> {
  resolves: Value
}

export interface Invokes<Args, Result> {
  takes: Args
  gives: Result
}

/** Answers in a row. `unknown` would swallow a union. */
export type Then<Earlier, Next> = unknown extends Earlier ? Next : Earlier | Next

interface FurtherArguments {
  readonly '~anyArgs': true
}

/** A generic method's parameter may come to `never` while its type argument is unknown. It then takes anything. */
type Loosened<Args> = [Args] extends [never]
  ? any[]
  : { [At in keyof Args]: [Args[At]] extends [never] ? any : Args[At] }

type Signature<Args = any, Result = any> = { args: Args; result: Result }

/** Each of a method's last six overloads. */
type SignaturesOf<Method> = Method extends {
  (...args: infer A1): infer R1
  (...args: infer A2): infer R2
  (...args: infer A3): infer R3
  (...args: infer A4): infer R4
  (...args: infer A5): infer R5
  (...args: infer A6): infer R6
}
  ? | Signature<A1, R1>
    | Signature<A2, R2>
    | Signature<A3, R3>
    | Signature<A4, R4>
    | Signature<A5, R5>
    | Signature<A6, R6>
  : Method extends abstract new (...args: infer Args) => infer Result
    ? Signature<Args, Result>
    : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the user's type may be just that
      Method extends Function
      ? Signature<any[]>
      : never

/** Undoes the `readonly` that comes with inferring a literal exactly. */
type Writable<Value, Depth extends unknown[] = []> = Depth['length'] extends 6
  ? any
  : Value extends readonly unknown[] | Record<string, unknown>
    ? { -readonly [Key in keyof Value]: Writable<Value[Key], [...Depth, 0]> }
    : Value extends Promise<infer Inner>
      ? Promise<Writable<Inner, [...Depth, 0]>>
      : Value

type Overlaps<One, Other> = true extends (One extends Other ? true : never) | (Other extends One ? true : never)
  ? true
  : false

type AllTrue<Verdicts> = false extends Verdicts ? false : true

type PatternFits<Pattern, Type, Depth extends unknown[]> = unknown extends Pattern | Type
  ? true
  : Depth['length'] extends 3
    ? true
    : true extends Overlaps<Pattern, Type> | SpecialFits<Pattern, Type, Depth>
      ? true
      : false

type SpecialFits<Pattern, Type, Depth extends unknown[]> = Pattern extends
  { asymmetricMatch: unknown } | { matches: unknown; failureMessage: unknown }
  ? Pattern extends MatcherFor<Type, Timing, Verdict>
    ? true
    : false
  : Pattern extends RegExp
    ? Overlaps<string, Type>
    : Pattern extends Class | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
      ? true
      : Pattern extends object
        ? PartsFit<Pattern, Type, Depth>
        : false

type PartsFit<Pattern, Type, Depth extends unknown[]> = Type extends object
  ? Pattern extends readonly unknown[]
    ? Type extends readonly unknown[]
      ? ItemsFit<Pattern, Type, [...Depth, 0]>
      : false
    : AllTrue<
        { [Key in keyof Pattern & keyof Type]: PatternFits<Pattern[Key], Type[Key], [...Depth, 0]> }[keyof Pattern &
          keyof Type]
      >
  : false

type ItemsFit<Patterns extends readonly unknown[], Types extends readonly unknown[], Depth extends unknown[]> = AllTrue<
  {
    [At in keyof Patterns]: PatternFits<Patterns[At], At extends keyof Types ? Types[At] : Types[number], Depth>
  }[number]
>

type ArgumentsFit<Patterns, Args> = Patterns extends readonly unknown[]
  ? number extends Patterns['length']
    ? true
    : Args extends readonly unknown[]
      ? Patterns extends readonly [...infer First, infer Last]
        ? IsAny<Last> extends true
          ? ListFits<Patterns, Args>
          : [Last] extends [FurtherArguments]
            ? StartFits<First, Args>
            : ListFits<Patterns, Args>
        : ListFits<Patterns, Args>
      : true
  : true

/** Strict types have a closer check of their own, which says what is wrong. */
type EachFits<Patterns extends readonly unknown[], Args extends readonly unknown[]> = IsStrict extends true
  ? [ItemsFault<Patterns, Args, 'pattern', []>] extends [never]
    ? true
    : Worded<ItemsFault<Patterns, Args, 'pattern', []>, 'an argument'>
  : ItemsFit<Patterns, Args, []>

type Blanks<Patterns> = { -readonly [At in keyof Patterns]: never }

type ListFits<Patterns extends readonly unknown[], Args extends readonly unknown[]> =
  Blanks<Patterns> extends Args ? EachFits<Patterns, Args> : false

type StartFits<Patterns extends readonly unknown[], Args extends readonly unknown[]> =
  Blanks<Patterns> extends Partial<Args> ? EachFits<Patterns, Args> : false

type Gives<Given, Result> = [Given] extends [Result] ? true : [Writable<Given>] extends [Result] ? true : false

/** A literal inside a promise, or returned by a function, is inferred wider than it is. */
type MayGive<Given, Result> = Gives<Given, Result> extends true ? true : [Result] extends [Given] ? true : false

type Taking<Args> = Args extends readonly unknown[] ? { take(...args: Args): void }['take'] : never

type ReplyFits<Reply, Args, Result> =
  Reply extends Returns<infer Given>
    ? [Given] extends [PromiseLike<unknown>]
      ? MayGive<Given, Result>
      : Gives<Given, Result>
    : Reply extends Resolves<infer Given>
      ? Gives<Promise<Given>, Result>
      : Reply extends Invokes<infer Taken, infer Given>
        ? Taking<Taken> extends Taking<Args>
          ? [Result] extends [void]
            ? true
            : MayGive<Given, Result>
          : false
        : true

type RepliesFit<Replies, Args, Result> = unknown extends Replies ? true : AllTrue<ReplyFits<Replies, Args, Result>>

type SignatureFault<Use extends Usage, Method> =
  Method extends Signature<infer Args, infer Result>
    ? ArgumentsFit<Use['patterns'], Loosened<Args>> extends infer Fit extends false | string
      ? Fit extends string
        ? Fit
        : 'the arguments do not fit the method'
      : RepliesFit<Use['reply'], Loosened<Args>, Result> extends false
        ? 'the answer does not fit the method'
        : 'none'
    : never

/** A function with one signature is generic if that differs from the signature that is inferred from it. */
type IsGeneric<Method> = Method extends (...args: infer Args) => infer Result
  ? [keyof Method, IsUnion<SignaturesOf<Method>>, IsSame<Method, (...args: Args) => Result>] extends [
      never,
      false,
      false,
    ]
    ? true
    : false
  : false

/** Only the constraint of a method's type parameter can be seen, and an argument may have more keys than that. */
type UnlessGeneric<Fault, Method> = Fault extends `${string} has no key ${string}`
  ? true extends IsGeneric<Method>
    ? 'none'
    : Fault
  : Fault

type MemberFault<Use extends Usage, Subject> = Subject extends null | undefined
  ? never
  : [keyof Subject] extends [never]
    ? 'none'
    : Use['name'] extends keyof Subject
      ? unknown extends Subject[Use['name']]
        ? 'none'
        : [SignaturesOf<Subject[Use['name']]>] extends [never]
          ? 'that property is not a method'
          : UnlessGeneric<SignatureFault<Use, SignaturesOf<Subject[Use['name']]>>, Subject[Use['name']]>
      : string extends Use['name']
        ? 'none'
        : 'the subject has no method of that name'

type MethodFault<Use extends Usage, Subject> =
  'none' extends MemberFault<Use, Subject> ? never : MemberFault<Use, Subject>

/** What is wrong with these uses of the subject, in words; `never` when each fits some overload of some member. */
export type FaultOf<Use extends Usage, Subject> = unknown extends Subject
  ? never
  : Use extends { name: Itself }
    ? SpyFault<MethodFault<Use, Record<Itself, SpiedFunction<Subject>>>>
    : MethodFault<Use, Subject>

/** What `spyOn` gives cannot always be called, but its record of calls has the types of the arguments. */
type SpiedFunction<Subject> = Subject extends (...args: never) => unknown
  ? Subject
  : Subject extends { mock: { calls: (infer Args extends unknown[])[] } }
    ? (...args: Args) => unknown
    : Subject

type SpyFault<Fault> = Fault extends 'that property is not a method' ? 'the subject is not a spy' : Fault

/** The same for a subject that is itself the function. */
export type FaultOfCall<Patterns, Subject> = FaultOf<Usage<Itself, Patterns>, Subject>

/** The names that an editor offers. */
export type MethodName<Subject> = Subject extends unknown
  ? // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes too
    { [Key in keyof Subject]-?: NonNullable<Subject[Key]> extends Function ? Key : never }[keyof Subject] & string
  : never
