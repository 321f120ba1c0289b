// Adds the handlers to @types/jest and to @jest/globals. It loads neither, and does nothing to one that is absent.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-explicit-any -- the runner's edge */
// @ts-ignore -- the setup's types also load this file where there is no Jest
import type { MatcherUtils } from 'expect'
import type { Facts } from '../expectation.js'
import type { AllHandlers } from '../handlers.js'

interface Additions extends AllHandlers {
  /** Jest gives `rejects` the type of `resolves`, though its subject is an error. This mark tells them apart. */
  rejects?: object & { '~rejected'?: true; not: object & { '~rejected'?: true } }
}

type WithGlobals<Then, Otherwise> = jest.Expect extends { getState: unknown } ? Then : Otherwise

/** What Jest's own signature gives, which comes before the two of ours. */
type OwnResult<Expect> = Expect extends {
  (actual: unknown): infer Result
  (...args: never): void
  (...args: never): void
}
  ? Result
  : unknown

// Every expectation of @jest/globals has this interface, as it has Matchers. That one is left alone: the compiler
// drops what jest-dom adds to it through '@jest/expect' as soon as a later file adds to it through 'expect'.
declare module 'jest-snapshot' {
  interface SnapshotMatchers<R, T> extends Additions {
    /** For the compiler only; absent at run time. */
    '~facts'?: Facts<R, T>
  }
}

declare module 'expect' {
  // Jest's own signature is in a type alias, where it cannot be replaced. A literal parameter gets the first of these
  // tried before it: that gives a block's probe its type, then fails, since the block is no constructor. The second
  // is never reached, and keeps `Parameters<typeof expect>` as it was.
  interface BaseExpect {
    (block: { (probe: any): any; new (): never }, nothing?: null): OwnResult<this>
    (actual: unknown): OwnResult<this>
  }
}

// Importing JestExpect would load Node's types into every project. This hands it over where it is loaded already.
declare module '@jest/expect' {
  interface MatcherUtils {
    /** For the compiler only; absent at run time. */
    // @ts-ignore -- an error where @jest/globals is not loaded, and then nothing reads it
    '~expect'?: JestExpect
  }
}

declare global {
  namespace jest {
    // Vitest 3 and 4 extend this interface too, and have a `to` of their own.
    interface Matchers<R, T> extends WithGlobals<Additions, object> {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<R, T>
    }

    interface Expect {
      // Jest's own signature, but that a block's probe needs no annotation.
      // @ts-ignore -- only @types/jest has JestMatchers, and only it uses this interface
      <T = any>(actual: T | ((probe: any) => any)): JestMatchers<T>
    }
  }

  namespace ExpectRspec {
    interface Runner {
      1: WithGlobals<jest.Expect, Required<MatcherUtils> extends { '~expect': infer Imported } ? Imported : unknown>
    }
  }
}
