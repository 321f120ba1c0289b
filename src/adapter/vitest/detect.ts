// Not in internals.ts, since the setup loads this under every runner.
import { nodeProcess } from '../../runtime/platform.js'
import { propertyOf, type Fields } from '../../values/basics.js'

/** A private part: the state of Vitest's worker. */
export const workerState = (): Fields | undefined => propertyOf(globalThis, '__vitest_worker__') as Fields | undefined

export function isUnderVitest(): boolean {
  if (workerState()) return true
  // The variable is public, but a browser lacks it, and a Jest that a Vitest test starts inherits it.
  const { VITEST, JEST_WORKER_ID } = (nodeProcess()?.env ?? {}) as Fields
  return VITEST !== undefined && JEST_WORKER_ID === undefined
}
