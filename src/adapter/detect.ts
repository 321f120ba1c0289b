// For the setup and `expect-rspec/strict`, when no runner that they can set up is running.
import { nodeProcess } from '../runtime/platform.js'
import { MatcherUsageError } from '../usage/errors.js'
import { propertyOf } from '../values/basics.js'

/** Playwright loads a test file twice, and sets no variable the first time, so this goes by the script that runs. */
export const isUnderPlaywright = (): boolean =>
  /node_modules[\\/](\.bin[\\/]|@)?playwright\b/.test(String(propertyOf(propertyOf(nodeProcess(), 'argv'), 1)))

const SUPPORTED =
  'expect-rspec cannot be set up under this runner. It works under Jest (with its default runner), Vitest and bun test. ' +
  "Playwright Test needs no setup: import test and expect from 'expect-rspec/playwright'."

/** @param cause Why Jest, which is tried last, could not be reached. */
export function refuseRunner(cause: unknown): never {
  throw new MatcherUsageError(SUPPORTED, { cause })
}
