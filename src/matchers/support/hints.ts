// Lets an editor offer the subject's keys in a pattern. These types reject nothing.
import type { Matcher, SubjectType } from '../../core/matcher.js'

/**
 * A `Result`, whose type parameters are also inferred as if it were an `Other`. `Never` is always `never`: it keeps
 * that branch in sight while the compiler infers.
 */
export type Inferring<Result, Other, Never extends never> = [Never] extends [never] ? Result : Other

/** A `Result`, whose `Subject` is inferred from where it is used, and then forgotten. */
export type Offering<Result, Subject, Never extends never> = [Never] extends [never]
  ? Result
  : Matcher<Subject, never> | SubjectType<Subject>

/** A matcher of a collection, whose `Item` is inferred from a stream too. */
export type OfItems<Result, Item, Never extends never> = Inferring<Result, Matcher<AsyncIterable<Item>, never>, Never>

// Each hint goes by way of `infer`, so that nothing is inferred from the pattern to the subject. `NoInfer` would do
// that too, but an editor does not look into a union inside it.

type Keyed<Subject> = { [Key in keyof Subject]?: Hint<Subject[Key]> }

type Shaped<Subject> = Subject extends readonly (infer Item)[]
  ? readonly Hint<Item>[]
  : Subject extends object
    ? Keyed<Subject>
    : never

/** The shape of a pattern for a `Subject`. */
export type Hint<Subject> = unknown extends Subject
  ? never
  : [Subject] extends [infer Known]
    ? SubjectType<Known> | Shaped<Known>
    : never

/** The same for its attributes, which a list has too. */
export type AttributesHint<Subject> = Subject extends infer Known extends object ? Keyed<Known> : never

/** The same for one of its items. */
export type ItemHint<Subject> = Subject extends Iterable<infer Item> | AsyncIterable<infer Item> ? Hint<Item> : never

/** Its keys. */
export type KeyHint<Subject> =
  Subject extends ReadonlyMap<infer Key, unknown>
    ? Key & string
    : Subject extends infer Known extends object
      ? keyof Known & string
      : never

/** What `include` can find in it. */
export type PartHint<Subject> =
  Subject extends ReadonlyMap<infer Key, infer Value>
    ? (Key & string) | Keyed<Record<Key & string, Value>>
    : Subject extends Iterable<infer Item> | AsyncIterable<infer Item>
      ? Hint<Item>
      : Subject extends infer Known extends object
        ? (keyof Known & string) | Keyed<Known>
        : never
