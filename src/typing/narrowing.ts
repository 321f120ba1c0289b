// What the compiler knows of a value once a matcher has passed it.
import type { InstanceOf, Primitive, Stated } from './claims.js'
import type { IsAny } from './matcher.js'
import type { PatternFault } from './strict/patterns.js'

/** The `Value`, given that the claim holds of it. Of several claims, one holds. */
export type Narrowed<Value, Made> = unknown extends Made
  ? Value
  : Made extends Stated<infer Kind, infer Parts>
    ? Kind extends NarrowingKind
      ? Narrowings<Value, Parts>[Kind]
      : Value
    : never

/** The kinds of claim that narrow. */
export type NarrowingKind = keyof Narrowings<unknown, unknown>

/** For each of those kinds, what it leaves of the `Value`. */
interface Narrowings<Value, Parts> {
  class: Being<Value, InstanceOf<Parts>>
  type: Being<Value, Parts>
  nil: Being<Value, null | undefined>
  truthy: Exclude<Value, false | 0 | 0n | ''> & {}
  partial: Discriminated<Value & {}, Parts>
  attributes: Discriminated<Value & {}, Parts>
  anyOrder: Narrowed<Value, Parts>
  not: unknown extends Parts
    ? Value
    : [Extract<Parts, { parts: unknown }>] extends [{ kind: 'nil' }]
      ? Value & {}
      : Value
  and: Parts extends [infer One, infer Other] ? Narrowed<Narrowed<Value, One>, Other> : Value
  or: Parts extends [infer One, infer Other, ...unknown[]] ? Narrowed<Value, One> | Narrowed<Value, Other> : Value
}

/** The narrower of the two, or `never` if neither is. */
type Related<Member, Type> = Member extends Type ? Member : Type extends Member ? Type : never

/** As a type guard narrows: to the members that are related to the type, or if there are none to the intersection. */
type Being<Value, Type> = unknown extends Value
  ? IsAny<Value> extends true
    ? object extends Type
      ? Value
      : Type
    : Type
  : unknown extends Type
    ? Value
    : [Related<Value, Type>] extends [never]
      ? Value & Type
      : Related<Value, Type>

/** Only a primitive tells members apart. `undefined` also matches an absent key. */
type Discriminants<Pattern> = {
  [Key in keyof Pattern]-?: Pattern[Key] extends Exclude<Primitive, undefined> ? Key : never
}[keyof Pattern]

/** Not `never` if the member lacks one of the keys, or cannot hold the pattern's value there. */
type Conflict<Member, Pattern, Key> = Key extends keyof Pattern
  ? Key extends keyof Member
    ? PatternFault<Pattern[Key], Member[Key]>
    : Key
  : never

/** The members that can hold every discriminant of the pattern. */
type Holding<Member, Pattern> = Member extends unknown
  ? [Conflict<Member, Pattern, Discriminants<Pattern>>] extends [never]
    ? Member
    : never
  : never

/** Those members, or the whole `Value` if there are none. */
type Discriminated<Value, Pattern> = [Holding<Value, Pattern>] extends [never] ? Value : Holding<Value, Pattern>
