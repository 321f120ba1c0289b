import type { JestGlobals } from './adapter/jest/api.js'
import { installInJest } from './adapter/jest/install.js'
import { isUnderVitest } from './adapter/vitest/detect.js'

declare const require: (id: string) => unknown

// The built entry point, so that Jest loads none of it.
if (isUnderVitest()) require('./vitest.js')
else installInJest(require('@jest/globals') as JestGlobals)
