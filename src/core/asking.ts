// The expectation that is being asked, for a rule whose verdict comes after it has been judged.
import { shared } from '../runtime/shared.js'

/** It is one object for the length of one expectation. */
export interface Asking {
  /** Text, or a function that gives it. */
  readonly label?: unknown
}

const slot = shared<{ asking?: Asking | undefined }>('asking', () => ({}))

/** Undefined once the expectation has had to wait. */
export const askingNow = (): Asking | undefined => slot().asking

export function whileAsking<Result>(asking: Asking, work: () => Result): Result {
  const state = slot()
  const outer = state.asking
  state.asking = asking
  try {
    return work()
  } finally {
    state.asking = outer
  }
}
