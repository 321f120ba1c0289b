// It does not import setup.ts. Vitest runs a setup file again for each test file, but not the modules that it imports.
import { isUnderPlaywright } from './adapter/detect.js'
import { setUp } from './adapter/setup.js'
import { configure } from './dsl/configure.js'

configure({ strict: true })
if (!isUnderPlaywright()) await setUp(() => import('vitest'))
