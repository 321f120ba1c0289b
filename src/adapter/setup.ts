// Sets up whichever runner is running, from an ES module. setup-cjs.ts is the same for CommonJS, which cannot await.
import { isUnderBunTest } from './bun/detect.js'
import { refuseRunner } from './detect.js'
import type { JestGlobals } from './jest/api.js'
import { installInJest } from './jest/install.js'
import type { Vitest } from './vitest/api.js'
import { isUnderVitest } from './vitest/detect.js'

// Not a literal, or Vite would look for Jest in a project that has none.
const JEST_GLOBALS = ['@jest', 'globals'].join('/')

/** @param importVitest Comes from the entry point, in which Vitest resolves the import to the copy that is running. */
export async function setUp(importVitest: () => Promise<unknown>): Promise<void> {
  if (isUnderBunTest()) {
    const { installInBun } = await import('./bun/install.js')
    installInBun()
  } else if (isUnderVitest()) {
    const { installInVitest } = await import('./vitest/install.js')
    installInVitest((await importVitest()) as Vitest)
  } else installInJest((await import(/* @vite-ignore */ JEST_GLOBALS).catch(refuseRunner)) as JestGlobals)
}
