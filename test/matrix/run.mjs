// The packed library wherever it is meant to run. Each setting is in at least one cell.
//
//   npm run test:matrix                                     every cell
//   npm run test:matrix -- vitest-5-forks publint           those cells
//   npm run test:matrix -- vitest-4-browser --spec change   only the specs with "change" in their path
import { parseArgs } from 'node:util'
import { runSteps } from '../../scripts/support/steps.mjs'
import { onJest } from './jest.mjs'
import { node24 } from './project.mjs'
import { areTheTypesWrong, lintReadme, publint } from './tools.mjs'
import { typesIn } from './types.mjs'
import { onVitest } from './vitest.mjs'

const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, module: 'commonjs', target: 'es2022' }

// These take most of the time. They run once on each version of a runner (Jest 30 and Vitest 4 in `npm test`) and in
// the browser, and not again for each setting.
const SLOW = ['.property.', 'core/limits', 'rspec-verdicts/']

const CELLS = {
  'jest-29-ts-jest-shards': onJest({
    project: 'jest-29',
    shards: 2,
    config: { transform: { '\\.js$': ['ts-jest', { tsconfig }] }, maxWorkers: 2 },
  }),
  'jest-29-esm-pnpm': onJest({
    project: 'jest-29',
    manager: 'pnpm-strict',
    esm: true,
    without: SLOW,
    config: { maxWorkers: 2 },
  }),
  'jest-30-esm-no-globals': onJest({
    project: 'jest-30',
    esm: true,
    without: SLOW,
    config: { injectGlobals: false, maxWorkers: 2 },
  }),
  'jest-30-jsdom-pnpm': onJest({
    project: 'jest-30',
    manager: 'pnpm',
    without: SLOW,
    config: { testEnvironment: 'jsdom', resetModules: true, maxWorkers: 2 },
  }),
  'vitest-3-threads-unisolated': onVitest({
    project: 'vitest-3',
    config: { pool: 'threads', globals: true, isolate: false, maxWorkers: 2 },
  }),
  'vitest-4-vm-threads-pnpm': onVitest({
    project: 'vitest-4',
    manager: 'pnpm-strict',
    without: SLOW,
    config: { pool: 'vmThreads' },
  }),
  'vitest-4-browser': onVitest({ project: 'vitest-4', browser: true }),
  'vitest-5-forks': onVitest({ project: 'vitest-5', node: node24, config: { pool: 'forks', maxWorkers: 2 } }),
  'types-jest-29': typesIn(
    { project: 'jest-29' },
    { tests: 'types-jest', typescript: 5.9, resolution: 'node10', types: 'jest,expect-rspec/jest' },
    { tests: 'jest-globals', typescript: 5.9, resolution: 'nodenext cjs' },
  ),
  'types-jest-29-pnpm': typesIn(
    { project: 'jest-29', manager: 'pnpm-strict' },
    { tests: 'types-jest', typescript: 7, resolution: 'nodenext esm' },
  ),
  'types-jest-30': typesIn(
    { project: 'jest-30' },
    { tests: 'types-jest', typescript: 7, resolution: 'nodenext cjs' },
    { tests: 'jest-globals', typescript: 7, resolution: 'bundler', skipLibCheck: true },
  ),
  'types-jest-30-pnpm': typesIn(
    { project: 'jest-30', manager: 'pnpm' },
    { tests: 'types-jest', typescript: 6, resolution: 'bundler', skipLibCheck: true },
    { tests: 'jest-globals', typescript: 7, resolution: 'nodenext esm' },
  ),
  'types-vitest-3': typesIn(
    { project: 'vitest-3' },
    { tests: 'vitest', typescript: 5.9, resolution: 'bundler' },
    { tests: 'vitest', typescript: 7, resolution: 'nodenext esm', skipLibCheck: true },
  ),
  'types-vitest-4-pnpm': typesIn(
    { project: 'vitest-4', manager: 'pnpm-strict' },
    { tests: 'vitest', typescript: 7, resolution: 'nodenext cjs', types: 'node,expect-rspec/vitest' },
  ),
  'types-vitest-5': typesIn(
    { project: 'vitest-5' },
    { tests: 'vitest', typescript: 6, resolution: 'nodenext esm' },
    { tests: 'vitest', typescript: 7, resolution: 'bundler', skipLibCheck: true },
  ),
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
