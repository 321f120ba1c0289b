import { setUp } from './adapter/setup.js'

await setUp(() => import('vitest'))
