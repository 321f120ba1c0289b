// Adds the handlers to Vitest 3, 4 and 5. It is an ES module because Vitest's own types are one.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-explicit-any -- the runner's edge */
// The import also puts Vitest's additions to Assertion first. Coming after ours, they would replace them.
// @ts-ignore -- the setup's types also load this file where there is no Vitest
import type { Assertion as VitestAssertion, ExpectStatic as VitestExpect } from 'vitest'
import type { Facts, ResolvedOf } from '../expectation.js'
import type { MatcherOf } from '../fit.js'
import type { AllHandlers, DirectHandlers, General, Label } from '../handlers.js'

// A call that fits none of several signatures gets a long error, unless all but one take another number of arguments.

/**
 * What `to` was before: the rest of a Chai chain. It has a call signature, for assignments, but out of reach. Were that
 * not generic, it would be the only one left to a union of two expectations.
 */
type Chain<Self> = { [Key in keyof Self]: Self[Key] } & (<Never extends never>(this: Never) => any)

/** Neither a union nor `unknown`. */
type IsOne<Type, Whole = Type> = Type extends object ? ([Whole] extends [Type] ? true : false) : false

/**
 * Vitest 3 and 4 make `resolves` from the last signature of each handler, with its type parameters at their
 * constraints, and on Vitest 5 a union of two expectations has no other signature. So this one comes last, and only
 * in those cases takes a matcher, which is of the awaited subject.
 */
type Resolving<Self> = {
  handler<This>(
    this: This,
    ...args: false extends IsOne<This>
      ? [matcher: MatcherOf<ResolvedOf<Self>>, label?: Label]
      : [never, never, never, never]
  ): void
}['handler']

declare global {
  namespace jest {
    // Vitest 3 and 4 extend this interface, with or without @types/jest.
    interface Matchers<R, T> {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<R, T>
    }
  }

  namespace ExpectRspec {
    interface Runner {
      2: VitestExpect
    }

    interface Rejected extends AllHandlers {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<Promise<void>, any>
      /** For the compiler only; absent at run time. */
      '~rejected'?: true
      not: Rejected
    }

    /** Vitest 3 and 4 give `rejects` the type of `resolves`, though its subject is an error. */
    interface Rejecting {
      rejects: Rejected
    }

    /** It has the name of Vitest's own, which is how it shows in an error. */
    // @ts-ignore -- an error from Vitest 5, where nothing reads it
    type Assertion<T> = Rejecting & VitestAssertion<T>
  }
}

declare module 'vitest' {
  // With no type parameters, since Vitest 5 has two and earlier versions have one.
  interface Assertion extends DirectHandlers {
    /** For the compiler only; absent at run time. */
    // @ts-ignore -- an error before Vitest 5, where nothing reads it
    '~vitestFacts'?: this['not'] extends Assertion<infer R, infer T> ? Facts<R, T> : never
    /**
     * Expects the subject to match. `.not.to` asks the matcher's own negation. Chai's chains go on from here as ever.
     *
     * @example
     * expect([1, 3, 5]).to(all(beOdd()))
     * expect(1).to.equal(1)
     */
    to: General<this> & Chain<this> & Resolving<this>
    /**
     * The same as `to`.
     *
     * @example
     * await expect.poll(() => 3).should(beOdd())
     */
    should: General<this> & Resolving<this>
    /**
     * The same as `.not.to`.
     *
     * @example
     * await expect.poll(() => 3).shouldNot(beEven())
     */
    shouldNot: General<this> & Resolving<this>
    /**
     * The same as `.not.to`.
     *
     * @example
     * expect(['a']).notTo(include('b'))
     */
    notTo: General<this> & Resolving<this>
    /**
     * The same as `.not.to`.
     *
     * @example
     * expect(['a']).toNot(include('b'))
     */
    toNot: General<this> & Resolving<this>
  }

  interface ExpectStatic {
    // Vitest's own signature, but that a block's probe needs no annotation and `rejects` is told from `resolves`.
    <T>(
      actual: T | ((probe: any) => any),
      message?: string,
      // @ts-ignore -- each version of Vitest has the type parameters of one branch
    ): '~facts' extends keyof Assertion ? ExpectRspec.Assertion<T> : Assertion<void, T>
  }
}
