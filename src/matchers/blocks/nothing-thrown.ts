import { failure, inFull, isFunction, say, type Outcome, type Run } from '../kit.js'

/** The outcome for a block that should have thrown. What it gave instead is often the error, as a value. */
export const nothingThrown = ({ result }: Run): Outcome =>
  failure(() => ({
    but: result === undefined ? ['nothing was thrown'] : say`nothing was thrown; it returned ${inFull(result)}`,
    ...(isFunction(result) && { hint: ['The block returned a function, and did not call it.'] }),
  }))
