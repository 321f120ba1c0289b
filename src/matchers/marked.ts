// The built-in matchers, each marked as a factory so that one passed uncalled is noticed.
import { markFactory } from '../patterns/recognise.js'
import * as matchers from './index.js'

for (const [name, factory] of Object.entries(matchers)) markFactory(factory, name)

export * from './index.js'
