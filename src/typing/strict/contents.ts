// What a subject's type holds, as patterns see it. Each type here gives the union over the subject's members: `never`
// where there is no such part, and `unknown` where the type does not tell.
import type { Primitive } from '../claims.js'

/** Headers, URLSearchParams or a row of an ORM, whose keys are not in its type. */
interface MapLike {
  get(key: never): unknown
  has(key: never): unknown
}

/** A range, in which `include` compares by order. */
interface Covering {
  covers(value: never): unknown
}

/** Code adds fields such as `code` to the built-in errors. */
type IsPlainError<Member> = [keyof Member, keyof Error] extends [keyof Error, keyof Member] ? true : false

/** Whether a value may have keys that its type does not list. */
type IsOpen<Member> = [keyof Member] extends [never] ? true : IsPlainError<Member>

/** `keyof` leaves out private and protected members, but an index reads them. */
export type AttributeOf<Subject, Key> = Subject extends null | undefined
  ? never
  : Key extends keyof Subject
    ? Subject[Key]
    : IsOpen<Subject> extends true
      ? unknown
      : (Subject & Record<string, never>)[`${Key & (string | number)}`]

/** The members that a record can match, with the entries of a map as its attributes. */
export type RecordsIn<Subject> = Subject extends Primitive
  ? never
  : Subject extends ReadonlyMap<infer Key, infer Value>
    ? Subject | Record<unknown extends Key ? string : Key & PropertyKey, Value>
    : Subject extends MapLike
      ? object
      : Subject

/** The members that an array can match, as arrays. */
export type ListsIn<Subject> = Subject extends readonly unknown[]
  ? Subject
  : Subject extends Primitive | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
    ? never
    : Subject extends Iterable<infer Item>
      ? Item[]
      : never[] extends Subject
        ? unknown[]
        : never

/** A tuple's item at that index, or any item of an array. */
export type ItemAt<List, Index> = List extends readonly unknown[]
  ? List[Index extends keyof List ? Index : number]
  : never

/** `readAs` may make a collection of any instance. */
export type ItemsIn<Subject> = Subject extends Primitive
  ? never
  : Subject extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? Item
    : [keyof Subject] extends [never]
      ? unknown
      : never

/** What can be sought in a string. */
export type TextIn<Subject> = Subject extends string ? string : never

/** A mapped type copies only the public members. */
type HasPrivateMembers<Member> = { [Key in keyof Member]: Member[Key] } extends Member ? false : true

/** Its keys and values are not all in its type. */
type IsUnlisted<Member> = Member extends MapLike ? true : IsOpen<Member> | HasPrivateMembers<Member>

/** What `haveValue` searches. */
export type ValuesIn<Subject> = Subject extends Primitive
  ? never
  : Subject extends ReadonlyMap<unknown, infer Value>
    ? Value
    : true extends IsUnlisted<Subject>
      ? unknown
      : Subject[keyof Subject]

/** An object's keys. One that is a number can be given as text too. */
type KeysIn<Member> = true extends IsUnlisted<Member> ? unknown : keyof Member | `${keyof Member & number}`

/** What `include` compares a pattern with, unless that is a record. */
export type PartsIn<Subject> = Subject extends Primitive
  ? TextIn<Subject>
  : Subject extends ReadonlyMap<infer Key, infer Value>
    ? Key | [Key, Value]
    : Subject extends MapLike | Covering
      ? unknown
      : Subject extends Iterable<infer Item> | AsyncIterable<infer Item>
        ? Item
        : KeysIn<Subject>

/** What `include` compares a record with: the items, or else the subject itself. A class of collections may mean either. */
export type EntriesIn<Subject> =
  Subject extends ReadonlyMap<infer Key, unknown>
    ? Subject | Key
    : Subject extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Item
      : Subject extends Covering
        ? unknown
        : Subject | ItemsIn<Subject>

/** What `eventually` judges. */
export type ResultIn<Subject> = Subject extends (...args: never) => infer Result ? Awaited<Result> : unknown

/** Each value of a generator, as a list of one argument. */
type YieldedBy<Source> = Source extends Iterator<infer Item> | AsyncIterator<infer Item> | AsyncIterable<infer Item>
  ? [Item]
  : unknown[]

/** The arguments that a block gives its probe, or each value of a generator as one. */
export type YieldsIn<Subject> = Subject extends (...args: infer Taken) => infer Result
  ? Taken extends []
    ? YieldedBy<Result>
    : NonNullable<Taken[0]> extends (...args: infer Args) => unknown
      ? Args
      : unknown[]
  : YieldedBy<Subject>

/** A literal's primitive type. */
type Widened<Literal> = Literal extends string
  ? string
  : Literal extends number
    ? number
    : Literal extends boolean
      ? boolean
      : Literal

/** Has `true` if the type has several members. */
export type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never

/**
 * A variable is narrowed to the literal that it was last given, even if a call has changed it since. So a subject of
 * one literal may hold any other of its kind.
 */
export type Unnarrowed<Subject> = [Subject] extends [string | number | boolean]
  ? true extends IsUnion<Subject>
    ? Subject
    : Widened<Subject>
  : Subject
