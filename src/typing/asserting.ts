// The types of assertThat, theOne, resultOf and errorOf: what each takes, what it gives, and whether it must be awaited.
/* eslint-disable @typescript-eslint/no-explicit-any -- what has no type gives what has none */
import type { ClaimOf, InstanceOf, Recorded, Stated } from './claims.js'
import type { Refusing } from './compile-errors.js'
import type { Argument, Done, Facts, Known } from './expectation.js'
import type { Hint } from './hints.js'
import type { Block, Matcher, PatternTiming, SubjectType } from './matcher.js'
import type { Narrowed } from './narrowing.js'
import type { Checked } from './strict/faults.js'
import type { PatternFault } from './strict/patterns.js'
import type { Collection } from './subjects.js'

/** Stands for `expect(value)`, so that these functions take and judge a matcher as `to` does. */
interface Expecting<Value> {
  '~facts'?: Facts<void, Value>
}

/** The `Type`, once a call has given `Inferred`. A test of it would otherwise be settled where it is declared. */
type Once<Inferred, Type> = [Inferred] extends [unknown] ? Type : never

/** The parameter of `expect(value).to`. */
export type MatcherAbout<Value, Given, When> = Argument<Given, Known<Once<When, Expecting<Value>>>['subject'], When>

/** Whether `expect(value).to(matcher)` would need no `await`. */
type IsAtOnce<Value, Given, When> = [Done<Once<When, Expecting<Value>>, When, Given>] extends [void] ? true : false

/** The same, for a matcher that must answer at once. */
export type Assertable<Value, Given, When> = [IsAtOnce<Value, Given, When>] extends [false]
  ? Refusing<Given, 'assertThat cannot wait: write await expect(value).to(matcher)'>
  : MatcherAbout<Value, Given, When>

/** A key, if some member of the input is `Slow`. */
type WaitKey<Input, Slow> = unknown extends Input ? never : Input extends Slow ? 'waits' : never

/** An object with that key, which the compiler can test while the input is a type parameter. */
type WaitMark<Input, Slow> = { is: { [Key in WaitKey<Input, Slow>]?: true } }

/** Whether some member of the input is `Slow`. A type parameter gives the mark no key, so it is taken not to be. */
type Waits<Input, Slow, Inferred> =
  Once<Inferred, WaitMark<Input, Slow>> extends { is: { waits?: false } } ? false : true

/** A promise of the `Value` if the input or the matcher has to be waited for. */
type Handed<Value, InputWaits, When> = true extends InputWaits
  ? Promise<Awaited<Value>>
  : [When] extends ['sync' | 'block' | boolean]
    ? Value
    : Promise<Awaited<Value>>

// theOne

/** A collection or a stream. Nil compiles too, and fails when it is run. */
type Items = Collection | AsyncIterable<unknown> | null | undefined

/** The first parameter of `theOne`. */
export type Searchable = Items | PromiseLike<Items>

/** An item of a collection, of a stream, or of a promise of either. */
export type ItemIn<Source> = Source extends unknown
  ? unknown extends Source
    ? any
    : Source extends Iterable<infer Item> | AsyncIterable<infer Item>
      ? Item
      : Source extends PromiseLike<infer Value>
        ? ItemIn<Value>
        : never
  : never

/** The second parameter of `theOne`. */
export type ItemPattern<Pattern, Item> = Checked<
  Pattern | (Matcher<NoInfer<Item>, never> & SubjectType<NoInfer<Item>>) | Hint<Item>,
  PatternFault<Pattern, Item>,
  'an item'
>

/** What a pattern says of the value that it has matched. */
type ClaimOfPattern<Pattern> = Pattern extends { asymmetricMatch: unknown } | { matches: unknown }
  ? ClaimOf<Pattern>
  : Pattern extends Record<string, unknown>
    ? Stated<'partial', Recorded<Pattern>>
    : Stated<'class', Pattern>

/** What `theOne` gives. */
export type TheOne<Source, Pattern> = Handed<
  unknown extends Pattern ? ItemIn<Source> : Narrowed<ItemIn<Source>, ClaimOfPattern<Pattern>>,
  Waits<Source, PromiseLike<unknown> | AsyncIterable<unknown>, Pattern>,
  PatternTiming<Pattern>
>

// resultOf and errorOf

/** A block, whose probe needs no annotation. */
export type Runnable = (probe: any) => unknown

/** What `resultOf` gives. */
export type ResultOf<Run extends Block, When> = Handed<ReturnType<Run>, BlockWaits<Run>, When>

/** Whether the block gives a promise. */
type BlockWaits<Run extends Block> = Waits<ReturnType<Run>, PromiseLike<unknown>, Run>

/** Anything can be thrown. A matcher is tried on the message too, so one that a string may pass tells nothing. */
type Thrown<Pattern> = unknown extends Pattern
  ? unknown
  : Pattern extends Error
    ? Pattern
    : Pattern extends { asymmetricMatch: unknown }
      ? string extends Narrowed<unknown, ClaimOf<Pattern>>
        ? unknown
        : Narrowed<unknown, ClaimOf<Pattern>>
      : InstanceOf<Pattern>

/** What `errorOf` gives. */
export type ErrorOf<Run extends Block, Pattern, Detail> = Handed<
  Thrown<Pattern>,
  BlockWaits<Run>,
  PatternTiming<Pattern | Detail>
>
