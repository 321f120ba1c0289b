// The types of `defineMatcher`, from which a custom matcher's subject, chain methods and state are inferred.
import type { Class } from '../core/kinds.js'
import type { Matcher, Timing, TimingOf, Verdict } from '../core/matcher.js'

/** Each chain method gives a piece of the state; `true` keeps its argument under its own name. */
export type ChainDefinitions = Record<string, true | ((...args: never[]) => object)>

type Piece<Name extends PropertyKey, Chain> = Chain extends (...args: never[]) => infer State
  ? State
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing declares the type of a kept argument
    Record<Name, any>

type Merged<Union> = (Union extends unknown ? (piece: Union) => void : never) extends (piece: infer All) => void
  ? All
  : never

/** All that the chain methods can set. A piece is undefined until its method is called. */
export type StateOf<Chains> = Readonly<
  Partial<Merged<{ [Name in keyof Chains]: Piece<Name, Chains[Name]> }[keyof Chains]>>
>

export interface Definition<Subject, Chains, Answer, Negated, IsBlock> {
  chain?: Chains & ChainDefinitions
  /** Gives `true` or `false`, or a promise of one. A failed assertion inside it is a mismatch. */
  match?: (actual: Subject, state: StateOf<Chains>) => Answer & Verdict
  /** Gives `true` when the negated expectation holds. Without it, negation is the opposite of `match`. */
  matchWhenNegated?: (actual: Subject, state: StateOf<Chains>) => Negated & Verdict
  /** In place of `match`, for a body of assertions: a match unless it throws. */
  matchUnlessRaises?: (actual: Subject, state: StateOf<Chains>) => Answer
  /** The class of error that means a mismatch for `matchUnlessRaises`; any by default. Others are thrown on. */
  raises?: Class
  /** Lets a failed assertion inside `match` fail the test as itself. */
  notifyExpectationFailures?: boolean
  description?: string | ((state: StateOf<Chains>) => string)
  failureMessage?: (actual: Subject, state: StateOf<Chains>) => string
  failureMessageWhenNegated?: (actual: Subject, state: StateOf<Chains>) => string
  /** Adds the runner's diff of the subject against the argument. */
  diffable?: boolean
  /** The subject is a block, and this matcher can be joined with the other block matchers. */
  supportsBlockExpectations?: IsBlock & boolean
}

export type DefinedMatcher<Subject, When extends Timing, Chains> = Matcher<Subject, When> & {
  readonly [Name in keyof Chains]: (
    ...args: Chains[Name] extends (...args: infer Args) => unknown ? Args : [value: unknown]
  ) => DefinedMatcher<Subject, When, Chains>
}

export type DefinedTiming<Answer, IsBlock> = 'sync' | TimingOf<Answer> | (IsBlock extends true ? 'block' : never)
