// Adds the handlers to @types/jest and to @jest/globals. It imports neither, so it does nothing to one that is absent.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-explicit-any -- the runner's edge */
import type { Facts } from '../adapter/expectation.js'
import type { AllHandlers } from '../types.js'

/** Jest gives `rejects` the type of `resolves`, though its subject is an error. This mark tells them apart. */
interface Rejecting {
  rejects?: object & { '~rejected'?: true; not: object & { '~rejected'?: true } }
}

declare module 'expect' {
  interface Matchers<R, T> extends AllHandlers, Rejecting {
    /** For the compiler only; absent at run time. */
    '~facts'?: Facts<R, T>
  }
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends AllHandlers, Rejecting {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<R, T>
    }

    interface Expect {
      // @ts-ignore -- only @types/jest has JestMatchers, and only it uses this interface
      <T = any>(actual: T | ((probe: any) => any)): JestMatchers<T>
    }
  }
}
