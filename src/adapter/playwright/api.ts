import type { Expect } from '../runner.js'

/** Its `extend` gives a new one. */
export interface PlaywrightExpect extends Expect {
  anything(): object
  extend(handlers: object): PlaywrightExpect
}

/** As much of `@playwright/test` as is used. */
export interface Playwright {
  readonly expect: PlaywrightExpect
  readonly test: { extend(fixtures: object): unknown }
}
