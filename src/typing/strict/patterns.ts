// Walks a pattern and the type of its subject side by side, and finds what can never match. When in doubt, it accepts.
import type { InstanceOf, Primitive } from '../claims.js'
import type { NoMatcher } from '../compile-errors.js'
import type { OrderedWith } from '../ordered.js'
import type { AttributeOf, IsUnion, ItemAt, ListsIn, RecordsIn } from './contents.js'
import type { Alternative, KindOf, UnlessOneFits } from './faults.js'
import type { KindFault, MatcherFault } from './matchers.js'

/** To `eq`, a RegExp, a class and a range are only values. After `.inAnyOrder()`, an item may be at any index. */
export type Mode = 'pattern' | 'value' | 'anyOrder'

/** Further down, the compiler would give up with an error of its own. */
type Deepest = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]

/** A pattern whose type is a union fits if one of its members does. */
export type PatternFault<
  Pattern,
  Subject,
  How extends Mode = 'pattern',
  Depth extends unknown[] = [],
> = unknown extends Pattern | Subject
  ? never
  : [Subject] extends [null | undefined]
    ? never
    : UnlessOneFits<Judged<Pattern, Subject, How, Depth>>

/** Each pattern of a list against the same subject. */
export type EachFault<Patterns, Subject, Depth extends unknown[] = []> = Patterns extends readonly unknown[]
  ? { [Index in keyof Patterns]: PatternFault<Patterns[Index], Subject, 'pattern', Depth> }[number]
  : never

/** One of ours, one of the runner's or a plain one. */
export type AnyKindOfMatcher = { asymmetricMatch: unknown } | { matches: unknown; failureMessage: unknown }

/** One member of a pattern: `true` if it can match, and otherwise its fault. */
type Judged<Pattern, Subject, How extends Mode, Depth extends unknown[]> = Pattern extends Primitive
  ? JudgedPrimitive<Pattern, Subject>
  : Depth extends [...Deepest, ...unknown[]]
    ? true
    : Pattern extends AnyKindOfMatcher
      ? Alternative<MatcherFault<Pattern, Subject, [...Depth, 0]>>
      : Pattern extends Record<string, unknown>
        ? JudgedRecord<Pattern, Subject, How, [...Depth, 0]>
        : Pattern extends readonly unknown[]
          ? JudgedList<Pattern, ListsIn<Subject>, How, [...Depth, 0]>
          : true extends Overlaps<Pattern, Subject>
            ? true
            : JudgedInstance<Pattern, Subject, How, [...Depth, 0]>

/** Has `true` if the value's type is wider or narrower than some member of the subject's. */
type Overlaps<Value, Subject> = Value extends Subject ? true : Subject extends Value ? true : never

// Primitives

/** `undefined` fits anywhere: it stands for an absent key, and types often leave it out, as that of `list[0]` does. */
type JudgedPrimitive<Pattern, Subject> = Pattern extends Subject | undefined
  ? true
  : KindOf<Pattern> extends KindOf<Subject>
    ? true extends MayBe<Pattern, Subject>
      ? true
      : ` cannot be ${Pattern extends string ? `'${Pattern}'` : Pattern & Printable}`
    : ` cannot be ${KindOf<Pattern>}`

/** What a template can hold, apart from nil. */
type Printable = string | number | bigint | boolean

/** A literal is compared by its text, which sees through an enum. A brand or a wider type could be any of its kind. */
type MayBe<Pattern, Member> = Member extends Printable | symbol
  ? KindOf<Member> extends KindOf<Pattern>
    ? IsLiteral<Pattern> extends true
      ? Member extends object
        ? true
        : Overlaps<`${Pattern & Printable}`, `${Member & Printable}`>
      : true
    : never
  : never

/** Whether the type is one value. Only then is a record of that key not an index signature. */
type IsLiteral<Value> = Value extends object | symbol
  ? false
  : Record<never, never> extends Record<`${Value & Printable}`, true>
    ? false
    : true

// Records and lists

/** Whether two types are identical, modifiers included. */
export type IsSame<One, Other> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false

/**
 * A value of a subtype has further keys, and they are no typos. A pattern that is written in place is told from such a
 * value by being read-only.
 */
type JudgedRecord<Pattern, Subject, How extends Mode, Depth extends unknown[]> = string extends keyof Pattern
  ? true
  : Pattern extends Subject
    ? IsSame<Pattern, Readonly<Pattern>> extends true
      ? JudgedKeys<Pattern, RecordsIn<Subject>, How, Depth>
      : true
    : JudgedKeys<Pattern, RecordsIn<Subject>, How, Depth>

/** A record's pattern against the members of the subject that have keys. */
type JudgedKeys<Pattern, Records, How extends Mode, Depth extends unknown[]> = [Records] extends [never]
  ? ' cannot be an object'
  : Alternative<KeysFault<Pattern, Records, How, Depth>>

/** The keys that a fault can name. */
type Named<Pattern> = keyof Pattern & (string | number)

/** Each key of a record's pattern against that attribute of the subject. */
export type KeysFault<Pattern, Subject, How extends Mode, Depth extends unknown[]> = {
  [Key in Named<Pattern>]: KeyFault<Pattern, Key, AttributeOf<Subject, Key>, How, Depth>
}[Named<Pattern>]

/** One key, where the subject holds a `Value`, or `never` if it has no such key. */
type KeyFault<
  Pattern,
  Key extends Named<Pattern>,
  Value,
  How extends Mode,
  Depth extends unknown[],
> = unknown extends Value
  ? never
  : [Value] extends [never]
    ? MayBeAbsent<Pattern, Key> extends true
      ? never
      : ` has no key ${Key}`
    : `.${Key}${PatternFault<Pattern[Key], Value, How, Depth>}`

/** Whether the pattern may lack the key, or says with `undefined` that the subject does. */
type MayBeAbsent<Pattern, Key extends keyof Pattern> =
  Partial<Pick<Pattern, Key>> extends Pick<Pattern, Key> ? true : IsSame<Pattern[Key], undefined>

/** An array's pattern against the members of the subject that are lists. */
type JudgedList<Pattern extends readonly unknown[], Lists, How extends Mode, Depth extends unknown[]> = [
  Lists,
] extends [never]
  ? ' cannot be an array'
  : Alternative<`[]${ItemsFault<Pattern, Lists, How, Depth>}`>

/** Each pattern against the item at its index. */
export type ItemsFault<Patterns extends readonly unknown[], Lists, How extends Mode, Depth extends unknown[]> = {
  [Index in keyof Patterns]: PatternFault<
    Patterns[Index],
    ItemAt<Lists, How extends 'anyOrder' ? number : Index>,
    How,
    Depth
  >
}[number]

// Instances, and the patterns that stand for other values

/** A Map, a Set, a RegExp, a range, a class or any other object, whose type does not overlap the subject's. */
type JudgedInstance<Pattern, Subject, How extends Mode, Depth extends unknown[]> =
  Pattern extends ReadonlyMap<infer Key, infer Value>
    ? Subject extends ReadonlyMap<infer Keys, infer Values>
      ? Alternative<`[]${PatternFault<Key, Keys, How, Depth> | PatternFault<Value, Values, How, Depth>}`>
      : ' cannot be a Map'
    : Pattern extends ReadonlySet<infer Item>
      ? Subject extends ReadonlySet<infer Items>
        ? Alternative<`[]${PatternFault<Item, Items, How, Depth>}`>
        : ' cannot be a Set'
      : How extends 'value'
        ? JudgedValue<Pattern, Subject>
        : Pattern extends RegExp
          ? JudgedRegExp<Subject>
          : Pattern extends { low: infer Bound; covers: unknown }
            ? Alternative<KindFault<OrderedWith<Bound>, Subject>>
            : '~unfinished' extends keyof Pattern
              ? `: ${NoMatcher<Pattern>}`
              : unknown extends InstanceOf<Pattern>
                ? JudgedValue<Pattern, Subject>
                : Alternative<ClassFault<InstanceOf<Pattern>, Subject>>

/** A RegExp matches only text. */
type JudgedRegExp<Subject> = true extends Overlaps<string, Subject> ? true : ' cannot match a RegExp'

/** Two classes of the user's may have a subclass in common, so only the language's own kinds rule each other out. */
export type ClassFault<Instance, Subject> =
  true extends Overlaps<Instance, Subject>
    ? never
    : KindOf<Instance> extends KindOf<Subject>
      ? never
      : ` cannot be ${KindOf<Instance>}`

/**
 * Equality reads an instance's fields, and not its class or its methods. The objects in those fields may lead on to
 * thousands of other types, so they are not looked into.
 */
type JudgedValue<Pattern, Subject> =
  KindOf<Pattern> extends 'an object'
    ? AsOne<JudgedKeys<WithoutMethods<Pattern>, RecordsIn<Subject>, 'value', Deepest>>
    : KindOf<Pattern> extends KindOf<Subject>
      ? true
      : ` cannot be ${KindOf<Pattern>}`

/** Several faults of one instance, as one sentence. */
type AsOne<Faults> = true extends IsUnion<Faults> ? ' cannot be an object of that type' : Faults

/** An instance's fields. */
type WithoutMethods<Instance> = {
  [Key in keyof Instance as KindOf<Instance[Key]> extends 'a function' ? never : Key]: Instance[Key]
}
