/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- how Playwright is augmented */
import type { OwnHandlers } from '../shared/custom-matchers.js'

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T> extends OwnHandlers {
      // The shared tests use these of the other runners' matchers.
      toHaveBeenCalledWith(...args: unknown[]): R
      toMatchSnapshot(parts: object): R
    }
  }
}
