import { installInVitest, loadedVitest } from './adapter/vitest.js'

installInVitest(loadedVitest())
