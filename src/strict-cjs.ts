import { isUnderPlaywright } from './adapter/detect.js'
import { setUpByRequire, type Require } from './adapter/setup-cjs.js'
import { configure } from './dsl/configure.js'

declare const require: Require

configure({ strict: true })
if (!isUnderPlaywright()) setUpByRequire(require)
