import { setUpByRequire, type Require } from './adapter/setup-cjs.js'

declare const require: Require

setUpByRequire(require)
