// Sets up whichever runner is running, from CommonJS.
import { isUnderBunTest } from './bun/detect.js'
import { refuseRunner } from './detect.js'
import type { JestGlobals } from './jest/api.js'
import { installInJest } from './jest/install.js'
import { isUnderVitest } from './vitest/detect.js'

export type Require = (id: string) => unknown

function jestGlobals(load: Require): JestGlobals {
  try {
    return load('@jest/globals') as JestGlobals
  } catch (error) {
    return refuseRunner(error)
  }
}

/** @param load The entry point's `require`. The other runners' entry points are loaded as built, so Jest loads neither. */
export function setUpByRequire(load: Require): void {
  if (isUnderBunTest()) load('./bun.js')
  else if (isUnderVitest()) load('./vitest.js')
  else installInJest(jestGlobals(load))
}
