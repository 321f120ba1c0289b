import { installInLoadedVitest } from './adapter/vitest/install.js'

installInLoadedVitest()
