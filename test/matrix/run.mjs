// The packed library wherever it is meant to run. Each setting is in at least one cell.
//
//   npm run test:matrix                                     every cell
//   npm run test:matrix -- jest-30-esm publint              those cells
//   npm run test:matrix -- vitest-4-browser --spec change   only the specs with "change" in their path
import { parseArgs } from 'node:util'
import { runSteps } from '../../scripts/support/steps.mjs'
import { onJest } from './jest.mjs'
import { node24 } from './project.mjs'
import { areTheTypesWrong, lintReadme, publint } from './tools.mjs'
import { onVitest } from './vitest.mjs'

const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, module: 'commonjs', target: 'es2022' }

const CELLS = {
  'jest-29-ts-jest-shards': onJest({
    project: 'jest-29',
    shards: 2,
    config: { transform: { '\\.js$': ['ts-jest', { tsconfig }] }, maxWorkers: 2 },
  }),
  'jest-30-esm': onJest({ project: 'jest-30', esm: true, config: { injectGlobals: false, maxWorkers: 2 } }),
  'jest-30-jsdom-pnpm': onJest({
    project: 'jest-30',
    manager: 'pnpm',
    config: { testEnvironment: 'jsdom', resetModules: true },
  }),
  'vitest-3-threads-unisolated': onVitest({
    project: 'vitest-3',
    config: { pool: 'threads', globals: true, isolate: false },
  }),
  'vitest-4-vm-threads-pnpm': onVitest({ project: 'vitest-4', manager: 'pnpm', config: { pool: 'vmThreads' } }),
  'vitest-4-browser': onVitest({ project: 'vitest-4', browser: true }),
  'vitest-5-forks': onVitest({ project: 'vitest-5', node: node24, config: { pool: 'forks' } }),
  publint,
  arethetypeswrong: areTheTypesWrong,
  'readme-lint': lintReadme,
}

const { values, positionals } = parseArgs({
  options: { spec: { type: 'string', multiple: true, default: [] } },
  allowPositionals: true,
})

await runSteps(
  Object.fromEntries(Object.entries(CELLS).map(([name, cell]) => [name, () => cell(values.spec)])),
  positionals,
)
