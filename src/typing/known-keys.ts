// Checks the keys of a partial pattern against the subject's type. When in doubt, it accepts.
import type { IsAny } from './matcher.js'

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
export type UnknownKeys<Pattern, Subject, Path extends string = '', Depth extends unknown[] = []> = true extends
  IsAny<Pattern> | IsAny<Subject> | IsOpen<NonNullable<Subject>>
  ? never
  : [NonNullable<Subject>] extends [never]
    ? never
    : Depth['length'] extends 8
      ? never
      : UnknownIn<Pattern, NonNullable<Subject>, Path, [...Depth, 0]>

export type HasKnownKeys<Pattern, Subject> = [UnknownKeys<Pattern, Subject>] extends [never] ? true : false
