// The types that users see.
import type { AbsentChains } from './absent-chains.js'
import type { Claim, NoClaim } from './claims.js'
import type { Joinable } from './compile-errors.js'
import type { IfStrict } from './strict/switch.js'

/**
 * When a verdict arrives: at once, as a promise, or as the block that it runs does. A union has several at once.
 *
 * @example
 * const ready: Matcher<() => boolean, Timing> = eventually(eq(true))
 * await expect(() => true).to(ready)
 */
export type Timing = 'sync' | 'async' | 'block'

/**
 * An immutable matcher of values of type `Subject`. One that must be awaited is a `Matcher<Subject, Timing>`.
 *
 * @example
 * const small: Matcher<number> = beBetween(1, 3)
 */
export interface Matcher<
  Subject = unknown,
  When extends Timing = UsualTiming<Subject>,
  out Made = NoClaim,
> extends AbsentChains {
  /** What it matches, in words: `be within 0.1 of 3`. */
  readonly description: string
  /**
   * Matches when both do. Block matchers joined this way run the block once.
   *
   * @example
   * expect(3).to(beOdd().and(beLessThan(5)))
   */
  and<Other = unknown, Then extends Timing = 'sync', Answer extends Verdict = boolean, Given = never, Its = NoClaim>(
    other: Joinable<Given, AnyMatcher<Other, Then, Answer, Its>>,
  ): Matcher<Subject & Other, When | AnyTiming<Then, Answer>, Claim<'and', [Made, Its]>>
  /**
   * Matches when either does.
   *
   * @example
   * expect(null).to(beNil().or(beOdd()))
   */
  or<Other = unknown, Then extends Timing = 'sync', Answer extends Verdict = boolean, Given = never, Its = NoClaim>(
    other: Joinable<Given, AnyMatcher<Other, Then, Answer, Its>>,
  ): Matcher<
    Subject | Other,
    When | AnyTiming<Then, Answer>,
    Claim<'or', [Made, Its, IfStrict<NoInfer<Subject>>, IfStrict<Other>]>
  >
  /** Lets it stand inside `toEqual` and the runner's other matchers. */
  asymmetricMatch(actual: unknown): boolean
  /** For the compiler only; absent at run time. It is a method so that a wider or a narrower subject both fit. */
  '~types'?(subject: Subject): When
  /** For the compiler only. A subject is checked against this one, so that the check has no say in inference. */
  '~fits'?(subject: Boxed<NoInfer<Subject>>): When
  /** For the compiler only; absent at run time. */
  readonly '~claim'?: Made
}

/** Keeps a subject that is a function from being compared as a callback, which would be in one direction only. */
export interface Boxed<Subject> {
  box?: { subject: Subject }
}

/** So that `Matcher` and `Matcher<() => void>` can hold a block matcher. */
type UsualTiming<Subject> = 'sync' | (unknown extends Subject ? 'block' : [Subject] extends [Block] ? 'block' : never)

/** What a custom matcher answers. */
export type Verdict = boolean | PromiseLike<boolean>

/**
 * Any object of this shape is a matcher too.
 *
 * @example
 * expect(4).to({ matches: (n: number) => n % 2 === 0, failureMessage: 'expected an even number' })
 */
export interface PlainMatcher<Subject = unknown, Answer = boolean> {
  matches(actual: Subject): Answer
  failureMessage: string | { method(actual: Subject): string }['method']
  doesNotMatch?(actual: Subject): Answer | boolean
  failureMessageWhenNegated?: string | { method(actual: Subject): string }['method']
  description?: string | (() => string)
  supportsBlockExpectations?: boolean | (() => boolean)
}

/** One of the runner's own, such as `expect.any(Date)`. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean
  '~types'?: undefined
}

/** What `and`, `or` and `not` accept. */
export type AnyMatcher<Subject, When extends Timing, Answer, Made = NoClaim> =
  Matcher<Subject, When, Made> | PlainMatcher<Subject, Answer> | AsymmetricMatcher

/**
 * The timing of what `and`, `or` and `not` are given. The runners' own matchers are often `any`, and never wait.
 *
 * @example
 * const slow: Matcher<number, AnyTiming<'sync', Promise<boolean>>> = not(satisfy(async () => false))
 * await expect(1).to(slow)
 */
export type AnyTiming<When extends Timing, Answer> = (IsAny<When> extends true ? never : When) | TimingOf<Answer>

/**
 * A function that a block matcher runs.
 *
 * @example
 * const parse: Block = () => JSON.parse('{')
 * expect(parse).to(raiseError(SyntaxError))
 */
export type Block = (...args: never[]) => unknown

/**
 * The callback that a yield matcher hands to its block. It fits wherever a callback is wanted.
 *
 * @example
 * const block = (probe: Probe) => [1, 2].forEach(probe)
 * expect(block).to(yieldSuccessiveArgs(1, 2))
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every callback's result
export type Probe = (...args: unknown[]) => any

export type IsAny<Value> = 0 extends 1 & Value ? true : false

/**
 * `'async'` for a promise, and `'sync'` for anything else.
 *
 * @example
 * const slow: Matcher<number, TimingOf<Promise<boolean>>> = satisfy(async () => true)
 * await expect(1).to(slow)
 */
export type TimingOf<Result> =
  IsAny<Result> extends true
    ? 'sync'
    : [Result] extends [never]
      ? 'sync'
      : Result extends PromiseLike<unknown>
        ? 'async'
        : 'sync'

/**
 * `'async'` for a pattern that holds an async matcher, looking three levels down.
 *
 * @example
 * const pattern = { id: beOdd() }
 * const odd: Matcher<unknown, PatternTiming<typeof pattern>> = match(pattern)
 * expect({ id: 1 }).to(odd)
 */
export type PatternTiming<Pattern, Depth extends unknown[] = []> =
  'sync' | NoInfer<TimingWithin<Pattern, Depth> & 'async'>

// Each object literal is a type of its own, so they are dealt with first. The types of their parts recur, and are cached.
type TimingWithin<Pattern, Depth extends unknown[]> =
  Pattern extends Record<string, unknown>
    ? Pattern extends { matches: unknown; failureMessage: unknown }
      ? TimingOfPlain<Pattern>
      : TimingOfParts<Pattern[keyof Pattern], Depth>
    : TimingOfOther<Pattern, Depth>

type TimingOfParts<Parts, Depth extends unknown[]> = Depth['length'] extends 3
  ? never
  : TimingWithin<Parts, [...Depth, 0]>

type TimingOfPlain<Pattern> = Pattern extends { matches(actual: never): infer Answer; failureMessage: unknown }
  ? TimingOf<Answer>
  : never

type TimingOfOther<Pattern, Depth extends unknown[]> = unknown extends Pattern
  ? never
  : Pattern extends Matcher<never, infer When>
    ? When
    : Pattern extends readonly unknown[]
      ? TimingOfParts<Pattern[number], Depth>
      : TimingOfPlain<Pattern>

/**
 * Hands the type of a subject to a matcher that stands for it, so that an editor can offer its keys. No callback is
 * typed by it. It is a constructor only because an editor offers no members of one.
 *
 * @example
 * const stands: SubjectType<Date> = Date
 * expect(new Date()).to(match(stands))
 */
export interface SubjectType<Subject> {
  new (): Subject
}
