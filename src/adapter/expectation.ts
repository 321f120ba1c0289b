// What the compiler knows of an expectation: its subject, the matchers that fit it, and whether it must be awaited.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the subject that every matcher fits */
import type { Block, Boxed, Matcher, PlainMatcher, Timing } from '../core/matcher.js'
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

export type ItemOf<Subject> = unknown extends Subject ? any : Subject extends Iterable<infer Item> ? Item : never

/** Each member of a union, and likewise of the items of a collection and the result of a function. */
type Members<Subject, Depth extends unknown[] = []> = Subject extends null | undefined
  ? never
  : Subject | (Depth['length'] extends 3 ? never : Inside<Subject, [...Depth, 0]>)

type Inside<Subject, Depth extends unknown[]> = Subject extends string
  ? never
  : Subject extends Iterable<infer Item>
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

/** As the `this` of a handler: an expectation whose subject a matcher of `Subject` fits. */
export type Accepting<Subject> = object & { '~accepts'?: (matcher: Matcher<Subject, never>) => void }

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
