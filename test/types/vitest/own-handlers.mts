/* eslint-disable @typescript-eslint/no-empty-object-type -- how Vitest is augmented */
import type { OwnHandlers } from '../shared/custom-matchers.js'

declare module 'vitest' {
  interface Assertion extends OwnHandlers {}
}
