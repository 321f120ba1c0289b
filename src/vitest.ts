import * as vitest from 'vitest'
import { installInVitest, type Vitest } from './adapter/vitest.js'

installInVitest(vitest as unknown as Vitest)
