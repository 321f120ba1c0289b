// As an ES module. setup-cjs.ts is the same for CommonJS, which cannot await.
import { installInJest, type JestGlobals } from './adapter/jest.js'
import { installInVitest, isUnderVitest, type Vitest } from './adapter/vitest.js'

// Not a literal, or Vite would look for Jest in a project that has none.
const jestGlobals = ['@jest', 'globals'].join('/')

if (isUnderVitest()) installInVitest((await import('vitest')) as unknown as Vitest)
else installInJest((await import(/* @vite-ignore */ jestGlobals)) as JestGlobals)
