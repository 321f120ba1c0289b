// The types of `defineMatcher`, from which a custom matcher's subject, chain methods and state are inferred.
import type { IsAny, Matcher, Timing, TimingOf, Verdict } from './matcher.js'
import type { Class } from '../values/basics.js'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what the user gave no type must not get in the way
export type Undeclared = any

export type ChainDefinitions = Record<string, true | ((...args: never[]) => object)>

type Piece<Name extends PropertyKey, Chain> = Chain extends (...args: never[]) => infer State
  ? State
  : Record<Name, Undeclared>

type Merged<Union> = (Union extends unknown ? (piece: Union) => void : never) extends (piece: infer All) => void
  ? All
  : never

/** All that the chain methods can set. A piece is undefined until its method is called. */
export type StateOf<Chains> = unknown extends Chains
  ? Readonly<Record<string, Undeclared>>
  : Readonly<Partial<Merged<{ [Name in keyof Chains]: Piece<Name, Chains[Name]> }[keyof Chains]>>>

/**
 * What the function given to `defineMatcher` gives, unless that is a matcher.
 *
 * @example
 * const shouting: Definition<string> = { match: (text) => text.endsWith('!') }
 * expect('hey!').to(defineMatcher('shout', () => shouting)())
 */
export interface Definition<Subject, Chains = unknown> {
  /** Each method gives a piece of the state; `true` keeps its argument under its own name. */
  chain?: Chains & ChainDefinitions
  /** Gives `true` or `false`, or a promise of one. A failed assertion inside it is a mismatch. */
  match?: (actual: Subject, state: StateOf<Chains>) => Verdict
  /** Gives `true` when the negated expectation holds. Without it, negation is the opposite of `match`. */
  matchWhenNegated?: (actual: Subject, state: StateOf<Chains>) => Verdict
  /** In place of `match`, for a body of assertions: a match unless it throws. */
  matchUnlessRaises?: (actual: Subject, state: StateOf<Chains>) => unknown
  /** The class of error that means a mismatch for `matchUnlessRaises`; any by default. Others are thrown on. */
  raises?: Class
  /** Lets a failed assertion inside `match` fail the test as itself. */
  notifyExpectationFailures?: boolean
  /** Replaces the one made from the name, the arguments and the chain calls. */
  description?: string | ((state: StateOf<Chains>) => string)
  /** Replaces "expected … to …". It may be async if `match` is. */
  failureMessage?: (actual: Subject, state: StateOf<Chains>) => string | PromiseLike<string>
  /** Replaces "expected … not to …". It may be async if the function that answers the negated question is. */
  failureMessageWhenNegated?: (actual: Subject, state: StateOf<Chains>) => string | PromiseLike<string>
  /** Adds the runner's diff of the subject against the argument. */
  diffable?: boolean
  /** The subject is a block, and this matcher can be joined with the other block matchers. */
  supportsBlockExpectations?: boolean
}

/** A definition, a matcher, or a plain-object matcher. The last two are spare, so as not to blur a definition's keys. */
export type Definable<Subject, Chains> =
  | Definition<Subject, Chains>
  | { asymmetricMatch(actual: unknown): boolean }
  | { matches(actual: Subject): Verdict; failureMessage: string | object }

/**
 * A custom matcher with its chain methods.
 *
 * @example
 * const beNear = defineMatcher('beNear', () => ({ chain: { to: true }, match: (n: number, { to }) => n - to < 1 }))
 * const nearTen: DefinedMatcher<number, 'sync', { to: true }> = beNear().to(10)
 * expect(10.5).to(nearTen)
 */
export type DefinedMatcher<Subject, When extends Timing, Chains> = Matcher<Subject, When> & {
  readonly [Name in keyof Chains]: (
    ...args: Chains[Name] extends (...args: infer Args) => unknown ? Args : [value?: unknown]
  ) => DefinedMatcher<Subject, When, Chains>
}

type Asking = 'match' | 'matchWhenNegated' | 'matchUnlessRaises' | 'matches' | 'doesNotMatch'

type AnswerOf<Question> = Question extends (...args: never[]) => infer Answer ? Answer : never

type DefinedSubject<Given> = [NonNullable<Given[Asking & keyof Given]>] extends [
  (actual: infer Subject, state: never) => unknown,
]
  ? Subject
  : unknown

type DefinedTiming<Given> =
  | 'sync'
  | TimingOf<AnswerOf<Given[Asking & keyof Given]>>
  | (Given extends { supportsBlockExpectations: true } ? 'block' : never)

/** The matcher that is made from what was `Given`. */
export type Defined<Given> =
  IsAny<Given> extends true
    ? Matcher<unknown, 'sync'>
    : Given extends Matcher<never, Timing>
      ? Given
      : Given extends { chain: infer Chains }
        ? DefinedMatcher<DefinedSubject<Given>, DefinedTiming<Given>, Chains>
        : Matcher<DefinedSubject<Given>, DefinedTiming<Given>>
