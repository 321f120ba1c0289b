/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- how Bun is augmented */
import type { OwnHandlers } from '../shared/custom-matchers.js'

declare module 'bun:test' {
  interface Matchers<T> extends OwnHandlers {}

  interface MatchersBuiltin<T> {
    // Bun wants the whole type of the subject, and a shared test gives a part.
    toEqual(expected: { id: string }): void
  }
}
