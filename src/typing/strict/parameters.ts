// Parameters that are checked where they are written, since the call already has the type of what they are about.
import type { InstanceOf } from '../claims.js'
import type { SubjectType } from '../matcher.js'
import type { Instance, OrderedWith } from '../ordered.js'
import type { Unnarrowed } from './contents.js'
import type { Checked, CheckedRest, IsSound, Worded } from './faults.js'
import type { KindFault, SubjectFault } from './matchers.js'
import type { AnyKindOfMatcher, EachFault, KeysFault, PatternFault } from './patterns.js'
import type { IsStrict } from './switch.js'

/**
 * The parameter of `to`. It is `Checked`, but that an editor can still complete a key. The `infer` keeps the compiler
 * from working on the sentence before there is a matcher.
 */
export type CheckedMatcher<Accepted, Given, Subject> = IsStrict extends true
  ? [IsSound<SubjectFault<Given, Subject>>] extends [false]
    ? [Given, Subject] extends [infer Made, infer Known]
      ? Refusal<SubjectFault<Made, Known>, Known>
      : never
    : Accepted
  : Accepted

/** A key that is being typed inside quotes is a fault, and the editor needs the subject's type to complete it. */
type Refusal<Fault, Subject> = Fault extends `${string} has no key '${string}'`
  ? NoInfer<Worded<Fault, 'the subject'>> | SubjectType<Subject>
  : NoInfer<Worded<Fault, 'the subject'>>

/** A pattern for the `Value` that a reader gives, in `change` and `having`. */
export type CheckedValue<Pattern, Value, Accepted = Pattern> = Checked<
  Accepted,
  PatternFault<Pattern, Unnarrowed<Awaited<Value>>>,
  'the value'
>

/** Only a number or an instant changes by an amount. */
type AmountFault<Amount, Value> = [Amount] extends [never]
  ? never
  : [KindFault<OrderedWith<number | Date>, Awaited<Value>>] extends [never]
    ? Amount extends AnyKindOfMatcher
      ? PatternFault<Amount, number | bigint | Extract<Awaited<Value>, Instance>>
      : never
    : ' is not a number or a date, so it cannot change by an amount'

/** The amount by which a `Value` changes. */
export type CheckedAmount<Amount, Value> = Checked<Amount, AmountFault<Amount, Value>, 'the value'>

/** A pattern for a text, such as output, a message or a body. */
export type CheckedText<Pattern> = Checked<Pattern, PatternFault<Pattern, string>, 'the text'>

/** Patterns for the groups of a RegExp: one for each, or an object for the named ones. */
export type CheckedCaptures<Patterns extends unknown[]> = CheckedRest<
  Patterns,
  EachFault<Patterns, string | Record<string, string>>,
  'a group'
>

/** A record is compared with the attributes of the error's class, and a matcher with its message. */
type DetailFault<Detail, Type> = Detail extends AnyKindOfMatcher
  ? `.message${PatternFault<Detail, string>}`
  : Detail extends Record<string, unknown>
    ? unknown extends InstanceOf<Type>
      ? never
      : KeysFault<Detail, InstanceOf<Type>, 'pattern', []>
    : never

/** The second argument of `raiseError`, whose first is `Type`. */
export type CheckedDetail<Detail, Type> = Checked<Detail, DetailFault<Detail, Type>, 'the error'>

/** A pattern for an HTTP status. A string is a class of them, such as `'2xx'`. */
export type CheckedStatus<Pattern> = Checked<
  Pattern,
  PatternFault<Pattern, number | Extract<Pattern, string>>,
  'the status'
>

/** A location may also be given as a URL, which stands for its text. */
export type CheckedLocation<Pattern> = Checked<
  Pattern,
  PatternFault<Pattern, string | Extract<Pattern, { href: string }>>,
  'the location'
>

/** The names of headers, or records of patterns for their values. Only `set-cookie` is a list. */
export type CheckedHeaders<Parts extends unknown[]> = CheckedRest<Parts, HeadersFault<Parts[number]>>

/** A record of headers against the values that headers have. */
type HeadersFault<Part> =
  Part extends Record<string, unknown>
    ? KeysFault<
        Part,
        {
          [Name in keyof Part]: Lowercase<Name & string> extends 'set-cookie'
            ? string[]
            : string extends Name
              ? unknown
              : string
        },
        'pattern',
        []
      >
    : never
