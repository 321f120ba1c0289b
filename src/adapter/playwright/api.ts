import type { Expect } from '../runner.js'

/** Its `extend` returns a new `expect`. */
export interface PlaywrightExpect extends Expect {
  anything(): object
  extend(handlers: object): PlaywrightExpect
}

/** The part of `@playwright/test` that is used. */
export interface Playwright {
  readonly expect: PlaywrightExpect
  readonly test: { extend(fixtures: object): unknown }
}
