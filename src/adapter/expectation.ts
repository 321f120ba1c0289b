// What the compiler knows of an expectation: its subject, the matchers that fit it, and whether it must be awaited.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the subject that every matcher fits */
import type { Anything, NoMatcher, WrongSubject } from '../core/advice.js'
import type {
  Block,
  Boxed,
  IsAny,
  Matcher,
  PlainMatcher,
  SubjectType,
  Timing,
  TimingOf,
  Verdict,
} from '../core/matcher.js'
import type { Collection, Source } from '../matchers/support/subjects.js'
import type { Numeric } from '../values/numbers.js'
import type { MaybeTaught } from '../values/ordered.js'

/** The type parameters of a runner's interface, as a member. A method, so as not to change what that is assignable to. */
export type Facts<Result, Actual> = { facts(actual: { is: Actual }): Result }['facts']

/** Vitest 5 has its facts under a key of their own; Vitest 3 and 4 inherit Jest's. */
type FactsOf<Self> = '~facts' extends keyof Self ? Self['~facts'] : Self['~vitestFacts' & keyof Self]

type ActualOf<Self> = NonNullable<FactsOf<Self>> extends Facts<unknown, infer Actual> ? Actual : any

type IsPromised<Self> = [NonNullable<FactsOf<Self>>] extends [never]
  ? false
  : NonNullable<FactsOf<Self>> extends Facts<Promise<void>, any>
    ? true
    : false

/** A variable that is assigned in a callback is narrowed to its first value, so a type of `null` tells nothing. */
type UnlessNil<Subject> = [Subject] extends [null | undefined] ? any : Subject

/** What the matchers of the expectation `Self` are given. */
export type SubjectOf<Self> = '~rejected' extends keyof Self
  ? any
  : IsPromised<Self> extends true
    ? ResolvedOf<Self>
    : UnlessNil<ActualOf<Self>>

/** What they would be given under `resolves`. */
export type ResolvedOf<Self> = '~rejected' extends keyof Self ? any : UnlessNil<Resolved<ActualOf<Self>>>

/** Jest's `resolves` also takes a function that gives the promise. */
type Resolved<Actual> = Actual extends () => PromiseLike<infer Value> ? Value : Awaited<Actual>

export type ItemOf<Subject> = unknown extends Subject
  ? any
  : Subject extends Iterable<infer Item>
    ? Item
    : Subject extends AsyncIterable<infer Item>
      ? Item
      : never

/** Each member of a union, and likewise of the items of a collection and the result of a function. */
type Members<Subject, Depth extends unknown[] = []> = Subject extends null | undefined
  ? never
  : Subject | (Depth['length'] extends 3 ? never : Inside<Subject, [...Depth, 0]>)

type Inside<Subject, Depth extends unknown[]> = Subject extends string
  ? never
  : Subject extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? Collections<Members<UnlessNil<Item>, Depth>>
    : Subject extends () => infer Value
      ? Sources<Members<UnlessNil<Awaited<Value>>, Depth>>
      : Subject extends NeverTaught
        ? never
        : MaybeTaught

/** `readAs` may give any instance an order, but not an object literal or what the language provides. */
type NeverTaught = Numeric | boolean | symbol | Date | RegExp | Record<string, unknown> | PromiseLike<unknown> | Block

type Collections<Item> = Item extends unknown ? Collection<Item> : never
type Sources<Value> = Value extends unknown ? Source<Value> : never

type Fits<Box, When> = { fits(subject: Box): When }['fits']
type FitsAny<Member, When> = Member extends unknown ? Fits<Boxed<Member>, When> : never

/** `Boxed<Subject>`, but with no members while `Subject` is a type parameter, so that every matcher fits it then. */
type BoxedOnceKnown<Subject> = { [Key in Subject extends unknown ? 'box' : never]?: { subject: Subject } }

/** One of ours whose subject is wider or narrower than some member of `Subject`, or one of the runner's own. */
interface Fitting<Subject, When> {
  asymmetricMatch(actual: unknown): boolean
  '~fits'?: Fits<BoxedOnceKnown<Subject>, When> | FitsAny<Members<Subject>, When>
}

/** Any matcher that can be asked about a `Subject`. */
export type MatcherFor<Subject, When extends Timing = Timing, Answer = boolean> =
  Matcher<Subject, When> | Fitting<Subject, When> | PlainMatcher<Subject, Answer>

/** A handler takes an object that has only `matches`, too. */
interface BareMatcher<Subject> extends Partial<PlainMatcher<Subject, Verdict>> {
  matches(actual: Subject): Verdict
}

interface Typed<Subject> {
  asymmetricMatch(actual: unknown): boolean
  '~types'?(subject: Subject): Timing
  '~fits'?(subject: Boxed<NoInfer<Subject>>): Timing
}

/** Nothing fits it. It has the most keys in common with a matcher, so it is the one that the compiler's error is about. */
interface Advice extends Partial<Record<'description' | 'and' | 'or' | 'asymmetricMatch' | '~unfinished', unknown>> {
  'a finished matcher that takes this subject': never
}

/** Any matcher that `to` takes for a `Subject`. */
export type MatcherOf<Subject> = Typed<Subject> | Fitting<Subject, Timing> | BareMatcher<Subject> | Advice

/** Most matchers are for the subject as it is, so its members are not worked out until one is not. */
export type IsFor<Given, Subject> = [Given] extends [
  { asymmetricMatch: unknown; '~fits'?: Fits<Boxed<Subject>, Timing> },
]
  ? true
  : [Given] extends [Typed<Subject> | Fitting<Subject, Timing> | BareMatcher<Subject>]
    ? true
    : false

type WantedBy<Given> = Given extends { '~types'?(subject: infer Wanted): unknown } ? Wanted : never

/** A mock's matcher words its own fault. While the name of a method is being typed, it still needs the subject. */
export type Misfit<Given, Subject> = unknown extends Given
  ? MatcherOf<Subject>
  : '~fault' extends keyof Given
    ? (Given & { '~subject': Subject })['~fault' & keyof Given] | SubjectType<Subject>
    : '~types' extends keyof Given
      ? WrongSubject<WantedBy<Given>, Subject>
      : NoMatcher<Given>

/**
 * The parameter of `to`. If what was given fits, it only hands the subject's type on to that; if not, it is a sentence
 * that says why. The test is of `false`, since the compiler then lets an argument pass while `Subject` is a type
 * parameter.
 */
export type Argument<Given, Subject> = [IsFor<Given, Subject>] extends [false]
  ? Misfit<Given, Subject>
  : Anything | Matcher<Subject, never> | BareMatcher<Subject>

/** As the `this` of a handler: any expectation whose subject a matcher of `Wanted` fits. */
export type Accepting<Self, Wanted> = [IsFor<Matcher<Wanted, never>, SubjectOf<Self>>] extends [false]
  ? WrongSubject<Wanted, unknown>
  : unknown

type IsStream<Subject> =
  IsAny<Subject> extends true
    ? false
    : Subject extends Iterable<unknown> | PromiseLike<unknown>
      ? false
      : Subject extends AsyncIterable<unknown>
        ? true
        : false

/** The timing of a matcher that reads the items of the subject of `Self`. */
export type Reading<Self> = true extends IsStream<ActualOf<Self>> ? 'async' : 'sync'

type Known<Type> = IsAny<Type> extends true ? unknown : Type

type ReadsStreams<Wanted> = Wanted extends string
  ? never
  : Wanted extends Iterable<unknown>
    ? true
    : '~stream' extends keyof Wanted
      ? true
      : never

/** The timing of a matcher on the expectation `Self`. The runners' own matchers are often `any`, and never wait. */
export type TimingOn<Self, Given> =
  IsAny<Given> extends true
    ? never
    : | OwnTiming<Given>
      | ('async' extends Reading<Self> ? (true extends ReadsStreams<Known<WantedBy<Given>>> ? 'async' : never) : never)

type OwnTiming<Given> = Given extends { asymmetricMatch: unknown }
  ? Given extends { '~types'?(subject: never): infer When extends Timing }
    ? '~types' extends keyof Given
      ? When
      : never
    : never
  : Given extends { matches(actual: never): infer Answer }
    ? TimingOf<Answer>
    : never

type Waits<Value> = 0 extends 1 & Value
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

/** What a handler of the expectation `Self` gives. */
export type Done<Self, When> =
  IsPromised<Self> extends true
    ? Promise<void>
    : 'async' extends When
      ? Promise<void>
      : 'block' extends When
        ? true extends BlockWaits<ActualOf<Self>>
          ? Promise<void>
          : void
        : void
