// Gives aggregateFailures the type of Jest's `expect`: the global one if @types/jest is loaded.
/* eslint-disable @typescript-eslint/ban-ts-comment -- the runner's edge */
import type { Expect, MatcherUtils } from 'expect'

// Importing JestExpect would load Node's types into every project. This hands it over only where it is loaded already.
declare module '@jest/expect' {
  interface MatcherUtils {
    /** For the compiler only; absent at run time. */
    // @ts-ignore -- an error where @jest/globals is not loaded, and then nothing reads it
    '~expect'?: JestExpect
  }
}

type ImportedExpect = Required<MatcherUtils> extends { '~expect': infer Imported } ? Imported : Expect

declare global {
  namespace ExpectRspec {
    interface Runner {
      jest: 'getState' extends keyof jest.Expect ? jest.Expect : ImportedExpect
    }
  }
}
