// The types of expect-rspec/playwright.
/* eslint-disable @typescript-eslint/no-explicit-any -- the runner's edge */
import type { expect as ownExpect, test as ownTest } from '@playwright/test'
import type { Facts } from '../adapter/expectation.js'
import type { AllHandlers } from '../types.js'

/** Playwright's own signature, but that a block's probe needs no annotation. */
type Probing = <T = unknown>(
  actual: T | ((probe: any) => any),
  messageOrOptions?: string | { message?: string },
) => ReturnType<typeof ownExpect<T>>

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
export declare const expect: Probing & typeof ownExpect

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T> extends AllHandlers {
      /** For the compiler only; absent at run time. */
      '~facts'?: Facts<R, T>
    }
  }

  namespace ExpectRspec {
    interface Runner {
      4: typeof expect
    }
  }
}
