// The subjects that several matchers share, as types.
import type { Matcher, Timing } from '../../core/matcher.js'

/** A string is iterable, but not a collection. */
export type Collection<Item = unknown> = Iterable<Item> & { readonly charAt?: undefined }

/** A function that is called again and again for a value. */
export type Source<Value> = () => Value | PromiseLike<Value>

/** Any pattern. If it is a matcher, `Subject` flows into its callback and out of its type. */
export type PatternFor<Subject, Pattern, When extends Timing> = Matcher<Subject, When> | Pattern

/** What reading a property gives, or calling it if it is a method. */
export type MemberResult<Subject, Name> = Name extends keyof Subject
  ? Subject[Name] extends (...args: never[]) => infer Result
    ? Result
    : Subject[Name]
  : never
