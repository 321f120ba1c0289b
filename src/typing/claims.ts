// A matcher's type records what it was given, as a claim. Strict types check that, and `assertThat` narrows by it.
import type { IsStrict } from './strict/switch.js'

/** The part of a claim that is read. */
export interface Stated<Kind, Parts> {
  kind: Kind
  parts: Parts
}

/**
 * Every claim is assignable to this, so one matcher can be assigned to a variable that held another. Its optional key
 * keeps a claim from being its subtype, so `condition ? one : other` still has the claims of both.
 */
interface AnyClaim {
  kind: string
  other?: never
}

/**
 * What a matcher says of its subject, for the compiler: the kind of question, and the types of its arguments.
 *
 * @example
 * const failure: Matcher<unknown, 'sync', Claim<'class', typeof RangeError>> = beA(RangeError)
 * expect(new RangeError()).to(failure)
 */
export type Claim<Kind extends string, Parts = unknown> = Stated<Kind, Parts> | AnyClaim

/** The claim of a matcher that makes none. Only `any` can be assigned both to and from every other. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type NoClaim = any

/** `unknown` for what is not one of our matchers. */
export type ClaimOf<Given> = Given extends { '~claim'?: infer Made } ? Made : unknown

/** Every value that is not an object. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/**
 * As much of a record's pattern as its claim needs. To narrow, that is only its primitives, so a matcher that a user
 * exports does not depend on types which their declarations cannot name.
 */
export type Recorded<Pattern> = IsStrict extends true
  ? Pattern
  : {
      [Key in keyof Pattern]: Pattern[Key] extends object
        ? unknown
        : Pattern[Key] extends string | number | bigint | boolean | null
          ? Pattern[Key]
          : unknown
    }

/** What `beA(Type)` has shown its subject to be. */
export type InstanceOf<Type> = Type extends { prototype: infer Prototype }
  ? unknown extends Prototype
    ? Type extends abstract new (...args: never) => infer Instance
      ? Instance
      : unknown
    : Type extends Wrapper | BigIntConstructor | SymbolConstructor
      ? ReturnType<Type>
      : Type extends ObjectConstructor
        ? object
        : Prototype
  : unknown

/** The classes that stand for primitives. */
type Wrapper = StringConstructor | NumberConstructor | BooleanConstructor
