// Lets an editor offer the subject's keys in a pattern. These types reject nothing.
import type { Matcher, SubjectType } from './matcher.js'

/**
 * A `Result`, whose type parameters are also inferred as if it were an `Other`. `Never` is always `never`: it keeps
 * that branch in sight while the compiler infers.
 *
 * @example
 * const odd: Inferring<Matcher<number>, unknown, never> = beOdd()
 * expect(1).to(odd)
 */
export type Inferring<Result, Other, Never extends never> = [Never] extends [never] ? Result : Other

/**
 * A `Result`, whose `Subject` is inferred from where it is used, and then forgotten.
 *
 * @example
 * const hasId: Offering<Matcher<object>, { id: number }, never> = haveKey('id')
 * expect({ id: 1 }).to(hasId)
 */
export type Offering<Result, Subject, Never extends never> = [Never] extends [never]
  ? Result
  : Matcher<Subject, never> | SubjectType<Subject>

/**
 * A matcher of a collection, whose `Item` is inferred from a stream too.
 *
 * @example
 * const unique: OfItems<Matcher<Collection<number>>, number, never> = beUnique()
 * expect([1, 2]).to(unique)
 */
export type OfItems<Result, Item, Never extends never> = Inferring<Result, Matcher<AsyncIterable<Item>, never>, Never>

// Each hint goes by way of `infer`, so that nothing is inferred from the pattern to the subject. `NoInfer` would do
// that too, but an editor does not look into a union inside it.

type Keyed<Subject> = { [Key in keyof Subject]?: Hint<Subject[Key]> }

type Shaped<Subject> = Subject extends readonly (infer Item)[]
  ? readonly Hint<Item>[]
  : Subject extends object
    ? Keyed<Subject>
    : never

/**
 * The shape of a pattern for a `Subject`.
 *
 * @example
 * const nobody: Hint<{ name: string }[]> = []
 * expect([]).to(match(nobody))
 */
export type Hint<Subject> = unknown extends Subject
  ? never
  : [Subject] extends [infer Known]
    ? SubjectType<Known> | Shaped<Known>
    : never

/**
 * The shape of a pattern for a `Subject`'s attributes, which a list has too.
 *
 * @example
 * const attributes: AttributesHint<{ tags: string[] }> = { tags: [] }
 * expect({ tags: [] }).to(haveAttributes(attributes))
 */
export type AttributesHint<Subject> = Subject extends infer Known extends object ? Keyed<Known> : never

/**
 * The shape of a pattern for one of a `Subject`'s items.
 *
 * @example
 * const item: ItemHint<Set<{ tags: string[] }>> = { tags: [] }
 * expect(new Set([{ tags: [] }])).to(containExactly(item))
 */
export type ItemHint<Subject> = Subject extends Iterable<infer Item> | AsyncIterable<infer Item> ? Hint<Item> : never

/**
 * A `Subject`'s keys.
 *
 * @example
 * const key: KeyHint<{ id: number }> = 'id'
 * expect({ id: 1 }).to(haveKey(key))
 */
export type KeyHint<Subject> =
  Subject extends ReadonlyMap<infer Key, unknown>
    ? Key & string
    : Subject extends infer Known extends object
      ? keyof Known & string
      : never

/**
 * What `include` can find in a `Subject`.
 *
 * @example
 * const part: PartHint<{ id: number }> = 'id'
 * expect({ id: 1 }).to(include(part))
 */
export type PartHint<Subject> =
  Subject extends ReadonlyMap<infer Key, infer Value>
    ? (Key & string) | Keyed<Record<Key & string, Value>>
    : Subject extends Iterable<infer Item> | AsyncIterable<infer Item>
      ? Hint<Item>
      : Subject extends infer Known extends object
        ? (keyof Known & string) | Keyed<Known>
        : never
