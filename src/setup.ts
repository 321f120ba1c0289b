// As an ES module. setup-cjs.ts is the same for CommonJS, which cannot await.
import { isUnderBunTest } from './adapter/bun/detect.js'
import type { JestGlobals } from './adapter/jest/api.js'
import { installInJest } from './adapter/jest/install.js'
import type { Vitest } from './adapter/vitest/api.js'
import { isUnderVitest } from './adapter/vitest/detect.js'

// Not a literal, or Vite would look for Jest in a project that has none.
const jestGlobals = ['@jest', 'globals'].join('/')

if (isUnderBunTest()) await import('./bun.js')
else if (isUnderVitest()) {
  const { installInVitest } = await import('./adapter/vitest/install.js')
  installInVitest((await import('vitest')) as unknown as Vitest)
} else installInJest((await import(/* @vite-ignore */ jestGlobals)) as JestGlobals)
