// Adds the handlers to bun:test. It does not load Bun's types, and does nothing where they are absent.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-explicit-any -- the runner's edge */
// @ts-ignore -- the setup's types also load this file where there is no Bun
import type { Expect as BunExpect } from 'bun:test'
import type { Facts } from '../expectation.js'
import type { AllHandlers } from '../handlers.js'

/** For the compiler only. Bun's `not` forgets the subject, and its `resolves` that there is a promise. */
interface Knowing<Result, Actual> {
  '~facts'?: Facts<Result, Actual>
}

type Promised<Actual, Mark = unknown> = Knowing<Promise<void>, Actual> &
  Mark & { not: Knowing<Promise<void>, Actual> & Mark }

/** Bun wants the subject's type of an expected value. This lets a matcher stand for any part of it. */
type WithMatchers<Value> =
  | { asymmetricMatch(actual: unknown): boolean }
  | (Value extends (...args: never[]) => unknown ? Value : { [Key in keyof Value]: WithMatchers<Value[Key]> })

declare module 'bun:test' {
  // Not `Matchers`, whose every member Bun takes for a function that `expect.extend` may be given.
  interface MatchersBuiltin<T> extends AllHandlers, Knowing<void, T> {
    toEqual(expected: WithMatchers<T>): void
    toStrictEqual(expected: WithMatchers<T>): void
    toContainEqual(expected: T extends Iterable<infer Item> ? WithMatchers<Item> : never): void
  }

  interface Matchers<T> {
    not: Matchers<unknown> & Knowing<void, T>
    resolves: Matchers<Awaited<T>> & Promised<T>
    rejects: Matchers<unknown> & Promised<any, { '~rejected'?: true }>
  }

  interface Expect {
    // Bun's own signature, but that a block's probe needs no annotation.
    <T = unknown>(actual: T | ((probe: any) => any), customFailMessage?: string): Matchers<T>
  }
}

declare global {
  namespace ExpectRspec {
    interface Runner {
      3: BunExpect
    }
  }
}
