// Checks a matcher's claim against the type of its subject: what each kind of matcher compares its patterns with.
import type { ClaimOf, InstanceOf, Primitive, Stated } from '../claims.js'
import type { WrongSubject } from '../compile-errors.js'
import type { IsFor, IsForOnceKnown, Misfit } from '../fit.js'
import type { Matcher } from '../matcher.js'
import type { FaultOf, Usage } from '../mock-checks.js'
import type { Narrowed } from '../narrowing.js'
import type { EntriesIn, ItemsIn, PartsIn, ResultIn, TextIn, Unnarrowed, ValuesIn, YieldsIn } from './contents.js'
import type { Alternative, UnlessOneFits } from './faults.js'
import type { AnyKindOfMatcher, ClassFault, EachFault, ItemsFault, KeysFault, PatternFault } from './patterns.js'

/** A nested matcher must take its part of the subject, as `to` demands of the outermost, and then its claim must fit. */
export type MatcherFault<Given, Subject, Depth extends unknown[]> =
  IsFor<Given, Subject> extends true
    ? ClaimFault<ClaimOf<Given>, Subject, Depth>
    : `: ${Exclude<Misfit<Given, Subject> & string, NoSuchMethod>}`

/** As a fault, it would keep an editor from completing the name. A mock refuses that name when it runs. */
type NoSuchMethod = 'the subject has no method of that name'

/** Whether a matcher of `Wanted` takes the subject. */
export type KindFault<Wanted, Subject> =
  IsForOnceKnown<Matcher<Wanted, never>, Subject> extends true ? never : `: ${WrongSubject<Wanted, Subject>}`

/** The claim of the matcher that is given to `to`. */
export type SubjectFault<Given, Subject> = '~fault' extends keyof Given
  ? never
  : ClaimFault<ClaimOf<Given>, Unnarrowed<Subject>, []>

/** The same for a handler that takes a matcher's own arguments. The `infer` puts the work off until they are known. */
export type HandlerFault<Kind extends Kinds, Parts, Subject> = unknown extends Subject
  ? never
  : [Parts] extends [infer Known]
    ? Checks<Known, Subject>[Kind]
    : never

/** The fault of a claim. Of several, as in `condition ? one : other`, one must fit. */
type ClaimFault<Made, Subject, Depth extends unknown[]> = unknown extends Made | Subject
  ? never
  : UnlessOneFits<
      Made extends Stated<infer Kind extends Kinds, infer Parts>
        ? Alternative<Checks<Parts, Subject, Depth>[Kind]>
        : never
    >

/** The kinds of claim that are checked. */
type Kinds = keyof Checks<unknown, unknown, []>

/** For each kind of claim, its fault. As members, only the one that is read is worked out. */
export interface Checks<Parts, Subject, Depth extends unknown[] = []> {
  equal: PatternFault<Parts, Subject, 'value', Depth>
  match: Parts extends string ? never : PatternFault<Parts, Subject, 'pattern', Depth>
  partial: PatternFault<Parts, Subject, 'pattern', Depth>
  anyOrder: Parts extends Stated<unknown, infer Pattern> ? PatternFault<Pattern, Subject, 'anyOrder', Depth> : never
  attributes: KeysFault<Parts, Subject, 'pattern', Depth>
  oneOf: EachFault<Parts, Subject, Depth>
  // On the subject itself, `beA` is how a test checks that a type tells the truth.
  class: Depth extends [] ? never : unknown extends InstanceOf<Parts> ? never : ClassFault<InstanceOf<Parts>, Subject>
  value: `[]${PatternFault<Parts, ValuesIn<Subject>, 'pattern', Depth>}`

  all: `[]${PatternFault<Parts, ItemsIn<Subject>, 'pattern', Depth>}`
  items: `[]${EachFault<AsList<Parts>, ItemsIn<Subject>, Depth>}`
  sequence: `[]${EachFault<Parts, ItemsIn<Subject> | TextIn<Subject>, Depth>}`
  end: `[]${EachFault<Parts, ItemsIn<Subject> | TextIn<Subject> | LoneList<Parts, Subject>, Depth>}`
  include: IncludeFault<Parts, Subject, Depth>

  polled: PatternFault<Parts, IsAboutBlock<Parts> extends true ? Subject : ResultIn<Subject>, 'pattern', Depth>
  yieldArgs: `()${Parts extends readonly unknown[] ? ItemsFault<Parts, [...YieldsIn<Subject>, ...unknown[]], 'pattern', Depth> : never}`
  yieldEach: `()${EachFault<Parts, YieldsIn<Subject>[0] | YieldsIn<Subject>, Depth>}`
  call: Parts extends Usage ? `: ${FaultOf<Parts, Subject>}` : never

  not: ClaimFault<Parts, Subject, Depth>
  and: Parts extends [infer One, infer Other]
    ? | ClaimFault<One, Subject | Narrowed<Subject, Other>, Depth>
      | ClaimFault<Other, Subject | Narrowed<Subject, One>, Depth>
    : never
  // The `infer` makes the compiler wait for the subject, since every matcher fits a type parameter.
  or:
    | ClauseFault<Clauses<Parts>, Subject, Depth>
    | (WantedByRest<Clauses<Parts>> extends infer Wanted ? KindFault<Wanted, Subject> : never)
}

/** The patterns of `matchArray`, which may be any collection. */
type AsList<Patterns> = Patterns extends readonly unknown[] ? Patterns : ItemsIn<Patterns>[]

/** To `startWith` and `endWith`, a list that is the only pattern may be the sequence. */
type LoneList<Patterns, Subject> = Patterns extends readonly [Iterable<unknown> & object]
  ? Subject | ItemsIn<Subject>[]
  : never

/** Each pattern of `include` against the subject. */
type IncludeFault<Patterns, Subject, Depth extends unknown[]> = Patterns extends readonly unknown[]
  ? { [Index in keyof Patterns]: PartFault<Patterns[Index], Subject, Depth> }[number]
  : never

/** One of them. */
type PartFault<Pattern, Subject, Depth extends unknown[]> = [Subject] extends [OnlyItems]
  ? `[]${PatternFault<Pattern, ItemsIn<Subject>, 'pattern', Depth>}`
  : AsKey<PatternFault<Pattern, Searched<Pattern, Subject>, 'pattern', Depth>>

/** The members in which `include` looks only at items. To the compiler, a Map is a `ReadonlySet<unknown>` too. */
type OnlyItems =
  readonly unknown[] | (ReadonlySet<unknown> & { get?: never }) | AsyncIterable<unknown> | null | undefined

/** Where `include` looks for a pattern of this sort. */
type Searched<Pattern, Subject> = Pattern extends Primitive | RegExp | readonly unknown[] | AnyKindOfMatcher
  ? PartsIn<Subject>
  : EntriesIn<Subject>

/** A string that `include` cannot find in an object was meant as a key. */
type AsKey<Fault> = Fault extends ` cannot be '${infer Key}'` ? ` has no key '${Key}'` : Fault

/** Each clause of a chain of `.or`, as its claim and the subject that it takes. */
type Clauses<Parts> = Parts extends [infer One, infer Other, infer Wanted, infer OtherWanted]
  ? Clause<One, Wanted> | Clause<Other, OtherWanted>
  : never

/** One clause, or the clauses of a nested `.or`. */
type Clause<Made, Wanted> = unknown extends Made
  ? [Made, Wanted]
  : Made extends Stated<'or', infer Parts>
    ? Clauses<Parts>
    : [Made, Wanted]

/** The fault of any clause. One that can never match is a slip, though another may pass. */
type ClauseFault<Each, Subject, Depth extends unknown[]> = Each extends [infer Made, unknown]
  ? ClaimFault<Made, Subject, Depth>
  : never

/** A clause that takes any subject, such as `beNil()`, would otherwise hide that all the rest are for another kind. */
type WantedByRest<Each> = Each extends [unknown, infer Wanted] ? (unknown extends Wanted ? never : Wanted) : never

/** `eventually` gives a block matcher the function itself, and not its result. */
type IsAboutBlock<Pattern> = Pattern extends Matcher<never, infer When> ? ('block' extends When ? true : false) : false
