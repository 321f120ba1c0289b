// Adds the handlers to @types/jest and to @jest/globals. It imports neither, so it does nothing to one that is absent.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-explicit-any -- the runner's edge */
import type { Facts } from '../adapter/expectation.js'
import type { AllHandlers } from '../types.js'

/** Jest gives `rejects` the type of `resolves`, though its subject is an error. This mark tells them apart. */
interface Rejecting {
  rejects?: object & { '~rejected'?: true; not: object & { '~rejected'?: true } }
}

/** What Jest's own signature gives, which comes before the two of ours. */
type OwnResult<Expect> = Expect extends {
  (actual: unknown): infer Result
  (...args: never): void
  (...args: never): void
}
  ? Result
  : unknown

declare module 'expect' {
  interface Matchers<R, T> extends AllHandlers, Rejecting {
    /** For the compiler only; absent at run time. */
    '~facts'?: Facts<R, T>
  }

  // Jest's own signature is in a type alias, where it cannot be replaced. A literal parameter gets the first of these
  // tried before it: that gives a block's probe its type, then fails, since the block is no constructor. The second
  // is never reached, and keeps `Parameters<typeof expect>` as it was.
  interface BaseExpect {
    (block: { (probe: any): any; new (): never }, nothing?: null): OwnResult<this>
    (actual: unknown): OwnResult<this>
  }
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends AllHandlers, Rejecting {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<R, T>
    }

    interface Expect {
      // Jest's own signature, but that a block's probe needs no annotation.
      // @ts-ignore -- only @types/jest has JestMatchers, and only it uses this interface
      <T = any>(actual: T | ((probe: any) => any)): JestMatchers<T>
    }
  }
}
