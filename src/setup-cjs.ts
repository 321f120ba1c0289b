import { installInJest, type JestGlobals } from './adapter/jest.js'
import { installInVitest, isUnderVitest, loadedVitest } from './adapter/vitest.js'

declare const require: (id: string) => unknown

if (isUnderVitest()) installInVitest(loadedVitest())
else installInJest(require('@jest/globals') as JestGlobals)
