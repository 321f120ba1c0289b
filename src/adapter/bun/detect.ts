// A separate file, since the setup loads it under every runner.
import { nodeProcess } from '../../runtime/platform.js'
import { isFunction, type Fields } from '../../values/basics.js'
import type { BunTest } from './api.js'

/** Undefined except on Bun. Not an import, which a bundler would try to follow. */
export const bunTestModule = () =>
  'Bun' in globalThis ? (nodeProcess()?.getBuiltinModule?.('bun:test') as BunTest | undefined) : undefined

/** Bun can also run other runners, and then has no `testPath`. An old Bun lacks `getState`, and is refused later. */
export function isUnderBunTest(): boolean {
  const expect = bunTestModule()?.expect
  if (!expect) return false
  const { JEST_WORKER_ID, VITEST } = nodeProcess()?.env as Fields
  return isFunction(expect.getState) ? expect.getState().testPath !== undefined : !JEST_WORKER_ID && !VITEST
}
