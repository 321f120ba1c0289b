// The subjects that several matchers share, as types.
import type { Matcher, Timing } from '../../core/matcher.js'

/**
 * Any iterable but a string.
 *
 * @example
 * const allOdd: Matcher<Collection<number>> = all(beOdd())
 * expect(new Set([1, 3])).to(allOdd)
 */
export type Collection<Item = unknown> = Iterable<Item> & { readonly charAt?: undefined }

/**
 * What the collection matchers take: a collection, or an async iterable such as a stream.
 *
 * @example
 * const allOdd: Matcher<CollectionOrStream<number>> = all(beOdd())
 * expect([1, 3]).to(allOdd)
 */
export type CollectionOrStream<Item = unknown> = Collection<Item> | AsyncIterable<Item>

/**
 * A function that `eventually` and `consistently` call for a value.
 *
 * @example
 * const count: Source<number> = async () => 1
 * await expect(count).to(eventually(beOdd()))
 */
export type Source<Value> = () => Value | PromiseLike<Value>

/** Any pattern. If it is a matcher, `Subject` flows into its callback and out of its type. */
export type PatternFor<Subject, Pattern, When extends Timing> = Matcher<Subject, When> | Pattern

/**
 * What reading a property gives, or calling it if it is a method.
 *
 * @example
 * const text: MemberResult<Date, 'toISOString'> = new Date(0).toISOString()
 * expect(text).to(startWith('1970'))
 */
export type MemberResult<Subject, Name> = Subject extends unknown
  ? Name extends keyof Subject
    ? NonNullable<Subject[Name]> extends (...args: never[]) => infer Result
      ? Result
      : Subject[Name]
    : never
  : never
