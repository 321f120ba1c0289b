import * as globals from '@jest/globals'
import { installInJest, type JestGlobals } from './adapter/jest.js'

installInJest(globals as unknown as JestGlobals)
