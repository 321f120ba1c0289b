// Gives aggregateFailures the type of Jest's `expect`: the global one if @types/jest is loaded.
import type { Expect } from 'expect'

declare global {
  namespace ExpectRspec {
    interface Runner {
      jest: 'getState' extends keyof jest.Expect ? jest.Expect : Expect
    }
  }
}
