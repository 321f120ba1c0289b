import * as vitest from 'vitest'
import type { Vitest } from './adapter/vitest/api.js'
import { installInVitest } from './adapter/vitest/install.js'

installInVitest(vitest as unknown as Vitest)
