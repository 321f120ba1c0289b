// The subjects that several matchers share, as types.
import type { Block, Matcher, Timing } from './matcher.js'

/**
 * Any iterable but a string.
 *
 * @example
 * const allOdd: Matcher<Collection<number>> = all(beOdd())
 * expect(new Set([1, 3])).to(allOdd)
 */
export type Collection<Item = unknown> = Iterable<Item> & { readonly charAt?: undefined }

/**
 * An async iterable, as the subject of a matcher that reads it. Such an expectation must be awaited.
 *
 * @example
 * async function* ids() {
 *   yield 1
 * }
 * const hasOne: Matcher<Stream> = include(1)
 * await expect(ids()).to(hasOne)
 */
export interface Stream extends AsyncIterable<unknown> {
  /** For the compiler only; absent at run time. */
  readonly '~stream'?: true
}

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

/**
 * The subject of a yield matcher: a block that takes a probe, a generator, a generator function, or a stream.
 *
 * @example
 * const steps: Yielding = (probe: Probe) => probe(1)
 * expect(steps).to(yieldSuccessiveArgs(1))
 */
export type Yielding = Block | Iterator<unknown> | AsyncIterator<unknown> | Stream
