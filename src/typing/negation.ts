// The type of `defineNegatedMatcher`. A negated matcher must not narrow as the matcher that it was made from does.
import type { AbsentChains } from './absent-chains.js'
import type { Claim, ClaimOf } from './claims.js'
import type { Matcher } from './matcher.js'
import type { NarrowingKind } from './narrowing.js'

/** Whether the matcher's claim is of a kind that narrows. */
type Narrows<Made> =
  unknown extends ClaimOf<Made>
    ? false
    : [Extract<ClaimOf<Made>, { kind: NarrowingKind }>] extends [never]
      ? false
      : true

// The last branch is never taken: it lets the compiler infer the factory's subject from where its matcher is used.

/**
 * The negation of a matcher that narrows, as `defineNegatedMatcher` gives it.
 *
 * @example
 * const present: Negated<ReturnType<typeof beNil>> = not(beNil())
 * expect(0).to(present)
 */
export type Negated<Made> =
  Made extends Matcher<infer Subject, infer When, infer Its>
    ? Matcher<Subject, When, Claim<'not', Its>> & Chains<Made>
    : Made

/** Every matcher has the names of `AbsentChains`, but only those that can be called count. */
type ChainNames<Made> =
  | Exclude<keyof Made, keyof Matcher>
  | { [Name in keyof Made & keyof AbsentChains]: ThisParameterType<Made[Name]> & Name }[keyof Made & keyof AbsentChains]

/** A matcher's chain methods, giving matchers that claim nothing. */
type Chains<Made> = {
  [Name in ChainNames<Made> & keyof Made]: Made[Name] extends (...args: infer Args) => infer Next
    ? (...args: Args) => Next extends Matcher<infer Subject, infer When> ? Matcher<Subject, When> : Next
    : Made[Name]
}

/** `never` for a factory whose matchers narrow. Any other keeps its own type, with all its overloads. */
export type UnlessNarrowing<Factory> = true extends (
  Factory extends (...args: never) => infer Made ? Narrows<Made> : false
)
  ? never
  : unknown

/** A matcher is `unknown` until the compiler has looked at a generic factory. */
type MayNarrow<Made> = unknown extends Made ? true : Narrows<Made>

/** `never` for a matcher that does not narrow. The test is of `false`, so that it passes for a generic factory's. */
export type IfNarrowing<Made> = [MayNarrow<Made>] extends [false] ? never : unknown
