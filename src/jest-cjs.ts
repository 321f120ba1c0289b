import type { JestGlobals } from './adapter/jest/api.js'
import { installInJest } from './adapter/jest/install.js'

declare const require: (id: string) => unknown

installInJest(require('@jest/globals') as JestGlobals)
