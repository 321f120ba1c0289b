// The types that users see.

/** When a verdict arrives: at once, as a promise, or as the block that it runs does. A union has several at once. */
export type Timing = 'sync' | 'async' | 'block'

/**
 * An immutable matcher of values of type `Subject`.
 *
 * @example
 * const small: Matcher<number> = beBetween(1, 3)
 */
export interface Matcher<Subject = unknown, When extends Timing = 'sync'> {
  /** What it matches, in words: `be within 0.1 of 3`. */
  readonly description: string
  /**
   * Matches when both do. Block matchers joined this way run the block once.
   *
   * @example
   * expect(3).to(beOdd().and(beLessThan(5)))
   */
  and<Other = Subject, Then extends Timing = 'sync'>(
    other: AnyMatcher<Other, Then>,
  ): Matcher<Both<Subject, Other>, When | Then>
  /**
   * Matches when either does.
   *
   * @example
   * expect(null).to(beNil().or(beOdd()))
   */
  or<Other = Subject, Then extends Timing = 'sync'>(
    other: AnyMatcher<Other, Then>,
  ): Matcher<Subject | Other, When | Then>
  /** Lets it stand inside `toEqual` and the runner's other matchers. */
  asymmetricMatch(actual: unknown): boolean
  /** For the compiler only; absent at run time. It is a method so that a wider or a narrower subject both fit. */
  '~types'?(subject: Subject): When
}

type Both<One, Other> = unknown extends One ? Other : One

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
export type AnyMatcher<Subject, When extends Timing> =
  Matcher<Subject, When> | PlainMatcher<Subject, boolean | PromiseLike<boolean>> | AsymmetricMatcher

/** A function that a block matcher runs. */
export type Block = (...args: never[]) => unknown

/** The callback that a yield matcher hands to its block. It fits wherever a callback is wanted. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every callback's result
export type Probe = (...args: unknown[]) => any

type IsAny<Value> = 0 extends 1 & Value ? true : false

/** `'async'` for a promise. */
export type TimingOf<Result> =
  IsAny<Result> extends true
    ? 'sync'
    : [Result] extends [never]
      ? 'sync'
      : Result extends PromiseLike<unknown>
        ? 'async'
        : 'sync'

/** `'async'` for a pattern that holds an async matcher, looking a few levels down. */
export type PatternTiming<Pattern, Depth extends unknown[] = []> =
  'sync' | Extract<NestedTiming<Pattern, Depth>, 'async'>

type NestedTiming<Pattern, Depth extends unknown[]> =
  IsAny<Pattern> extends true
    ? never
    : Pattern extends Matcher<never, infer When>
      ? When
      : Depth['length'] extends 3
        ? never
        : Pattern extends readonly (infer Item)[]
          ? NestedTiming<Item, [...Depth, 0]>
          : Pattern extends Record<string, unknown>
            ? NestedTiming<Pattern[keyof Pattern], [...Depth, 0]>
            : never
