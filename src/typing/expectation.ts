// What the compiler knows of an expectation: its subject, the parameter of `to`, and whether it must be awaited.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the subject that every matcher fits */
import type { Anything, WrongSubject } from './compile-errors.js'
import type { BareMatcher, IsFor, IsForOnceKnown, Misfit, UnlessNil, WantedBy } from './fit.js'
import type { AsymmetricMatcher, Matcher, SubjectType } from './matcher.js'
import type { CheckedMatcher } from './strict/parameters.js'
import type { Collection } from './subjects.js'

/** The type parameters of a runner's interface, as a member. A method, so as not to change what that is assignable to. */
export type Facts<Result, Actual> = { facts(actual: { is: Actual }): Result }['facts']

/** Vitest 5 has its facts under a key of their own; Vitest 3 and 4 inherit Jest's. */
type FactsOf<Self> = NonNullable<'~facts' extends keyof Self ? Self['~facts'] : Self['~vitestFacts' & keyof Self]>

type ActualOf<Self> = FactsOf<Self> extends Facts<unknown, infer Actual> ? Actual : any

type IsPromised<Self> =
  FactsOf<Self> extends Facts<Promise<void>, any> ? ([FactsOf<Self>] extends [never] ? false : true) : false

/** What the matchers of the expectation `Self` are given. */
type SubjectOf<Self> = '~rejected' extends keyof Self
  ? any
  : IsPromised<Self> extends true
    ? ResolvedOf<Self>
    : UnlessNil<ActualOf<Self>>

/** What they would be given under `resolves`. */
export type ResolvedOf<Self> = '~rejected' extends keyof Self ? any : UnlessNil<Resolved<ActualOf<Self>>>

/** Jest's `resolves` also takes a function that gives the promise. */
type Resolved<Actual> = Actual extends { then: unknown }
  ? Awaited<Actual>
  : Actual extends () => infer Result
    ? [Result] extends [PromiseLike<infer Value>]
      ? Value
      : Actual
    : Actual

export type ItemOf<Subject> = unknown extends Subject
  ? any
  : Subject extends Iterable<infer Item>
    ? Item
    : Subject extends AsyncIterable<infer Item>
      ? Item
      : never

/** While the name of a method is being typed, a mock's matcher does not fit, and still needs the subject's type. */
type Retained<Given, Subject> = '~fault' extends keyof Given ? SubjectType<Subject> : never

/** As much of a matcher as the compiler needs to infer its subject from. */
interface Handing<Subject> {
  '~types'?(subject: Subject): never
}

/**
 * Where the compiler infers a matcher's timing or its answer. Unlike a test of the matcher, that works on a type parameter.
 * It infers what stands beside `When` only if it finds nothing else, so among several matchers one that waits decides.
 */
interface Timed<When> {
  '~types'?(subject: never): 'sync' | 'block' | When
  matches?(actual: never): boolean | When
}

/** Takes anything, and hands the subject's type on to it. */
type Context<Subject> = Anything | AsymmetricMatcher | Handing<Subject> | BareMatcher<Subject>

/**
 * The parameter of `to`, which for a slip is a sentence that says what is wrong. The test is of `false`, since the
 * compiler then lets an argument pass while `Subject` is a type parameter. The first branch is never taken: it is where
 * the compiler infers, and from a union there it would infer only one of several matchers.
 */
export type Argument<Given, Subject, When = never> = [IsFor<Given, Subject>] extends [false]
  ? [Given] extends [never]
    ? Given & Timed<When>
    : NoInfer<Misfit<Given, Subject>> | Retained<Given, Subject>
  : CheckedMatcher<Context<Subject>, Given, Subject>

/** As the `this` of a handler: any expectation whose subject a matcher of `Wanted` fits. */
export type Accepting<Self, Wanted> = [IsForOnceKnown<Matcher<Wanted, never>, Known<Self>['subject']>] extends [false]
  ? NoInfer<WrongSubject<Wanted, unknown>>
  : unknown

/** A matcher reads a stream if its subject is a collection, or says that it may be a stream. */
type Reads<Wanted> = unknown extends Wanted
  ? false
  : Wanted extends string
    ? false
    : Wanted extends Iterable<unknown>
      ? true
      : '~stream' extends keyof Wanted
        ? true
        : false

type StreamKey<Actual> =
  Actual extends AsyncIterable<unknown>
    ? Actual extends Iterable<unknown> | PromiseLike<unknown>
      ? never
      : unknown extends Actual
        ? never
        : 'stream'
    : never

/** As in `BoxedOnceKnown`, a subject that is a type parameter gives no member, and is taken for no stream. */
type StreamMark<Actual> = { is: { [Key in StreamKey<Actual>]?: true } }

/** The test of `Self` keeps the other from being settled here, before there is a subject. */
type IsStream<Self> = (Self extends unknown ? StreamMark<ActualOf<Self>> : never) extends { is: { stream?: false } }
  ? false
  : true

/**
 * The matcher that a handler stands for, if it reads the items of its subject.
 *
 * @example
 * const pair: ItemsMatcher = containExactly(1, 2)
 * expect([2, 1]).to(pair)
 */
export type ItemsMatcher = Matcher<Collection>

type Waits<Value> = unknown extends Value
  ? false
  : Value extends PromiseLike<unknown> | AsyncIterator<unknown>
    ? true
    : false

/** The subject of a block matcher is a function or a generator, or under `all` a list of those. */
type BlockWaits<Subject> = Subject extends (...args: never[]) => infer Result
  ? Waits<Result>
  : Subject extends readonly ((...args: never[]) => infer Result)[]
    ? Waits<Result>
    : Waits<Subject>

/** What is known of the expectation `Self`. As members, each is worked out once, and only if it is needed. */
export interface Known<Self> {
  subject: SubjectOf<Self>
  isPromised: IsPromised<Self>
  blockWaits: BlockWaits<ActualOf<Self>>
  isStream: IsStream<Self>
}

export type AnyKnown = Record<keyof Known<unknown>, unknown>

/** `When` is a timing or an answer. The runners' own matchers are often `any`, and never wait. */
type ResultAt<When, BlockDoesWait> = [When] extends ['sync' | boolean]
  ? void
  : [When] extends ['sync' | 'block' | boolean]
    ? true extends BlockDoesWait
      ? Promise<void>
      : void
    : Promise<void>

/** What a handler gives for the matcher `Given`. Only a stream needs that, so most results are worked out once for all. */
export type Result<About extends AnyKnown, When, Given> = About['isPromised'] extends true
  ? Promise<void>
  : About['isStream'] extends true
    ? ResultAt<When | (true extends Reads<WantedBy<Given>> ? 'async' : never), About['blockWaits']>
    : ResultAt<When, About['blockWaits']>

/** What a handler of the expectation `Self` gives. */
export type Done<Self, When, Given = never> = Result<Known<Self>, When, Given>
