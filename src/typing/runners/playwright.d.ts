// The types of expect-rspec/playwright.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- the runner's edge */
import type { expect as ownExpect, test as ownTest } from '@playwright/test'
import type { Facts } from '../expectation.js'
import type { AllHandlers } from '../handlers.js'

type OwnExpect = typeof ownExpect

interface Knowing<Result, Actual> extends AllHandlers {
  /** For the compiler only; absent at run time. */
  '~facts'?: Facts<Result, Actual>
}

/** Playwright has an expectation for each member of a union. This adds what is known of the whole. */
interface Whole<Result, Actual> extends Knowing<Result, Actual> {
  not: Knowing<Result, Actual>
  resolves: Whole<Promise<void>, Awaited<Actual>>
}

/** The first part is for a subject whose type is a parameter, of which Playwright's says nothing. */
type Expectation<Actual> = Pick<Knowing<void, Actual>, 'to'> &
  ReturnType<typeof ownExpect<[Actual] extends [never] ? any : Actual>> &
  Whole<void, Actual>

/** Playwright types its asymmetric matchers as any record. */
type Asymmetric<Factories> = {
  [Name in keyof Factories]: Factories[Name] extends (...args: infer Args) => infer Made
    ? (...args: Args) => Made & { asymmetricMatch(actual: unknown): boolean }
    : never
}

type OwnFactories = Pick<OwnExpect, keyof OwnExpect['not'] | 'any' | 'anything'>

interface Expect extends Asymmetric<OwnFactories> {
  // Playwright's own signature, but that a block's probe needs no annotation.
  <T = unknown>(actual: T | ((probe: any) => any), messageOrOptions?: string | { message?: string }): Expectation<T>
  not: Asymmetric<OwnExpect['not']>
  soft: Expect
}

/**
 * Playwright's `test`, which also fails a test that does not await an async expectation. `mergeTests` accepts it.
 *
 * @example
 * test('has its tags', () => expect(['b', 'a']).to(containExactly('a', 'b')))
 */
export declare const test: typeof ownTest

/**
 * Playwright's `expect`, with the handlers. `mergeExpects` accepts it.
 *
 * @example
 * expect([1, 3, 5]).to(all(beOdd()))
 */
export declare const expect: Expect & OwnExpect

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T> extends Knowing<R, T> {}
  }

  namespace ExpectRspec {
    interface Runner {
      4: typeof expect
    }
  }
}
