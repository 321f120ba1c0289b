// Parameters that are checked where they are written, since the call already has the type of what they are about.
import type { InstanceOf } from '../claims.js'
import type { Instance, OrderedWith } from '../ordered.js'
import type { Unnarrowed } from './contents.js'
import type { Checked } from './faults.js'
import type { KindFault } from './matchers.js'
import type { AnyKindOfMatcher, KeysFault, PatternFault } from './patterns.js'

/** What a reader gives is compared with the pattern. */
export type ValueFault<Pattern, Value> = PatternFault<Pattern, Unnarrowed<Awaited<Value>>>

export type ValuePattern<Pattern, Value, Accepted = Pattern> = Checked<
  Accepted,
  ValueFault<Pattern, Value>,
  'the value'
>

/** Only a number or an instant changes by an amount. */
export type AmountFault<Amount, Value> = [Amount] extends [never]
  ? never
  : [KindFault<OrderedWith<number | Date>, Awaited<Value>>] extends [never]
    ? Amount extends AnyKindOfMatcher
      ? PatternFault<Amount, number | bigint | Extract<Awaited<Value>, Instance>>
      : never
    : ' is not a number or a date, so it cannot change by an amount'

export type AmountOf<Amount, Value> = Checked<Amount, AmountFault<Amount, Value>, 'the value'>

export type TextPattern<Pattern> = Checked<Pattern, PatternFault<Pattern, string>, 'the text'>

/** The second argument of `raiseError` is the attributes of its class, or a message. */
type DetailFault<Detail, Type> = Detail extends AnyKindOfMatcher
  ? `.message${PatternFault<Detail, string>}`
  : Detail extends Record<string, unknown>
    ? unknown extends InstanceOf<Type>
      ? never
      : KeysFault<Detail, InstanceOf<Type>, 'pattern', []>
    : never

export type ErrorDetail<Detail, Type> = Checked<Detail, DetailFault<Detail, Type>, 'the error'>
