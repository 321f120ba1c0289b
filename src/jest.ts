import * as globals from '@jest/globals'
import type { JestGlobals } from './adapter/jest/api.js'
import { installInJest } from './adapter/jest/install.js'

installInJest(globals as unknown as JestGlobals)
