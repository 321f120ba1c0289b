import { isUnderBunTest } from './adapter/bun/detect.js'
import type { JestGlobals } from './adapter/jest/api.js'
import { installInJest } from './adapter/jest/install.js'
import { isUnderVitest } from './adapter/vitest/detect.js'

declare const require: (id: string) => unknown

// The built entry points, so that Jest loads none of them.
if (isUnderBunTest()) require('./bun.js')
else if (isUnderVitest()) require('./vitest.js')
else installInJest(require('@jest/globals') as JestGlobals)
