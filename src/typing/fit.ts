// Which matchers fit a subject, and the sentence for one that does not.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is the subject that every matcher fits */
import type { Numeric } from '../values/order/numbers.js'
import type { NoMatcher, WrongSubject } from './compile-errors.js'
import type { Block, Boxed, Matcher, PlainMatcher, Timing, Verdict } from './matcher.js'
import type { MaybeTaught } from './ordered.js'
import type { Collection, Source } from './subjects.js'

/** A variable that is assigned in a callback is narrowed to its first value, so a type of `null` tells nothing. */
export type UnlessNil<Subject> = [Subject] extends [null | undefined] ? any : Subject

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
export interface BareMatcher<Subject> extends Partial<PlainMatcher<Subject, Verdict>> {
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

/**
 * Any matcher that `to` takes for a `Subject`.
 *
 * @example
 * const matchers: MatcherOf<number>[] = [beOdd(), expect.any(Number), { matches: (n) => n > 0 }]
 * for (const matcher of matchers) await expect(1).to(matcher)
 */
export type MatcherOf<Subject> = Typed<Subject> | Fitting<Subject, Timing> | BareMatcher<Subject> | Advice

/** Whether `to` takes the matcher for that subject. */
export type IsFor<Given, Subject> = [Given] extends [MatcherOf<Subject>] ? true : false

export type WantedBy<Given> = Given extends { '~types'?(subject: infer Wanted): unknown } ? Wanted : never

/** Why it does not, in words. */
export type Misfit<Given, Subject> = unknown extends Given
  ? MatcherOf<Subject>
  : '~fault' extends keyof Given
    ? (Given & { '~subject': Subject })['~fault' & keyof Given]
    : '~types' extends keyof Given
      ? WrongSubject<WantedBy<Exclude<Given, MatcherOf<Subject>>>, Subject>
      : NoMatcher<Given>

/** Every matcher fits a type parameter, as a handler's `this` is. The first test makes the compiler wait for the subject. */
export type IsForOnceKnown<Given, Subject> = [Given] extends [Typed<Subject>] ? true : IsFor<Given, Subject>
