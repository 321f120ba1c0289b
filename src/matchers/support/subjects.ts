// The subjects that several matchers share, as types.
import type { Matcher } from '../../core/matcher.js'

/** A string is iterable, but not a collection. */
export type Collection<Item = unknown> = Iterable<Item> & { readonly charAt?: undefined }

/** Gives a matcher that is nested in a pattern the type of its subject, and accepts any other pattern. */
export type PatternFor<Subject, Pattern> = Pattern | Matcher<NoInfer<Subject>, never>

/** What reading a property gives, or calling it if it is a method. */
export type MemberResult<Subject, Name> = Name extends keyof Subject
  ? Subject[Name] extends (...args: never[]) => infer Result
    ? Result
    : Subject[Name]
  : never
