// Checks the keys of a partial pattern against the subject's type. When in doubt, it accepts.
import type { Hint } from './hints.js'
import type { IsAny } from './matcher.js'
import type { IsStrict } from './strict/switch.js'

type Opaque = { asymmetricMatch: unknown } | { matches: unknown; failureMessage: unknown }

type KeysOf<Subject> = Subject extends unknown ? keyof Subject : never

type PartOf<Subject, Key> = Subject extends unknown ? (Key extends keyof Subject ? Subject[Key] : never) : never

type ItemOf<Subject> = Subject extends readonly (infer Item)[] ? Item : never

/** A type that says nothing of its keys, or a map, whose keys are not in its type. */
type IsOpen<Subject> = Subject extends { get(key: never): unknown; has(key: never): unknown }
  ? true
  : [keyof Subject] extends [never]
    ? true
    : false

type UnknownIn<Pattern, Subject, Path extends string, Depth extends unknown[]> = Pattern extends Opaque
  ? never
  : Pattern extends readonly (infer Item)[]
    ? UnknownKeys<Item, ItemOf<Subject>, Path, Depth>
    : Pattern extends Record<string, unknown>
      ? string extends keyof Pattern
        ? never
        : {
            [Key in keyof Pattern & string]: Key extends KeysOf<Subject>
              ? UnknownKeys<Pattern[Key], PartOf<Subject, Key>, `${Path}${Key}.`, Depth>
              : [Pattern[Key]] extends [undefined]
                ? never
                : `${Path}${Key}`
          }[keyof Pattern & string]
      : never

/** The paths in the pattern that no member of the subject's type has. A key that must be absent may be any. */
type UnknownKeys<Pattern, Subject, Path extends string = '', Depth extends unknown[] = []> = true extends
  IsAny<Pattern> | IsAny<Subject> | IsOpen<NonNullable<Subject>>
  ? never
  : [NonNullable<Subject>] extends [never]
    ? never
    : Depth['length'] extends 8
      ? never
      : UnknownIn<Pattern, NonNullable<Subject>, Path, [...Depth, 0]>

/** The same. The `infer` keeps the compiler from unrolling the walk when it compares two generic signatures. */
type MissingKeys<Pattern, Subject> = [Pattern, Subject] extends [infer Given, infer Known]
  ? UnknownKeys<Given, Known>
  : never

type HasKnownKeys<Pattern, Subject> = [MissingKeys<Pattern, Subject>] extends [never] ? true : false

/**
 * The parameter of `matchPartially`.
 *
 * @example
 * const named: PartialPattern<{ name: string }, { id: number; name: string }> = { name: 'Ann' }
 * expect({ id: 7, name: 'Ann' }).to(matchPartially(named))
 */
export type PartialPattern<Pattern, Subject> = [HasKnownKeys<Pattern, Subject>] extends [false]
  ? `the subject has no key ${MissingKeys<Pattern, Subject>}`
  : Pattern | Hint<Subject>

/** A pattern that is refused here is left out of the matcher's claim, so that strict types do not report it again. */
export type Unrefused<Pattern, Subject> = IsStrict extends true
  ? unknown extends Subject
    ? Pattern
    : HasKnownKeys<Pattern, Subject> extends true
      ? Pattern
      : unknown
  : Pattern
