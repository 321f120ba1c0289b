// The packed library wherever it is meant to run. Each setting is in at least one cell.
//
//   npm run test:matrix                                     every cell
//   npm run test:matrix -- vitest-5-forks publint           those cells
//   npm run test:matrix -- vitest-4-browser --spec change   only the specs with "change" in their path
import { parseArgs } from 'node:util'
import { SLOW } from '../../scripts/support/specs.mjs'
import { runSteps } from '../../scripts/support/steps.mjs'
import { onBun } from './bun.mjs'
import { onJest } from './jest.mjs'
import { onPlaywright } from './playwright.mjs'
import { node24 } from './project.mjs'
import { refusedIn, suitesIn } from './suites.mjs'
import { areTheTypesWrong, eslintEntry, lintReadme, publint } from './tools.mjs'
import { typesAsInReadme, typesIn } from './types.mjs'
import { onVitest } from './vitest.mjs'

const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, module: 'commonjs', target: 'es2022' }

// The slow specs run once on each major version of a runner (Jest 30 and Vitest 4 in `npm run test:whole`), and not again
// for each setting. The slowest of all depends more on the engine, and runs besides only in the browser and on Bun.
const SLOWEST = ['usage/limits', 'http/limits']

// Playwright makes a step of each expectation. These properties have thousands, and ask nothing of a runner.
const MANY_STEPS = [
  'any-order.property',
  'pairing.property',
  'candidates.property',
  'contract.property',
  'snapshot.property',
  'laws.property',
]

const CELLS = {
  'suites-jest-29.0': suitesIn('jest-29.0'),
  'suites-jest-29': suitesIn('jest-29'),
  'suites-jest-30': suitesIn('jest-30'),
  'suites-vitest-3.0': suitesIn('vitest-3.0'),
  'suites-vitest-3': suitesIn('vitest-3'),
  'suites-vitest-4': suitesIn('vitest-4'),
  'suites-vitest-5': suitesIn('vitest-5', node24),
  'suites-bun': suitesIn('bun-1.5'),
  'suites-playwright-1.50': suitesIn('playwright-1.50'),
  'suites-playwright': suitesIn('playwright-1'),
  'too-old-jest-28': refusedIn('jest-28', 'expect-rspec needs Jest 29.0 or later, but this is Jest 28.1.3.'),
  'too-old-vitest-2': refusedIn('vitest-2', 'expect-rspec needs Vitest 3.0 or later, but this one is older.'),
  'too-old-bun-1.4': refusedIn('bun-1.4', 'expect-rspec needs Bun 1.5 or later, but this is Bun 1.4.5.'),
  'too-old-playwright-1.49': refusedIn(
    'playwright-1.49',
    'expect-rspec needs Playwright 1.50 or later, but this is Playwright 1.49.1.',
    'playwright/required.cjs',
  ),
  'jest-29.0': onJest({
    project: 'jest-29.0',
    // This project has no jsdom, and custom testers came with 29.4.
    without: [...SLOW, 'values/dom', 'testers'],
    // It cannot fake that on the supported versions of Node.
    config: { fakeTimers: { doNotFake: ['performance'] } },
  }),
  // Isolation would take most of the time, and `suites-vitest-3.0` has it.
  'vitest-3.0': onVitest({ project: 'vitest-3.0', without: SLOW, config: { isolate: false, maxWorkers: 2 } }),
  'jest-29-ts-jest-shards': onJest({
    project: 'jest-29',
    shards: 2,
    without: SLOWEST,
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
    without: SLOWEST,
    config: { pool: 'threads', globals: true, isolate: false, maxWorkers: 2 },
  }),
  'vitest-4-vm-threads-pnpm': onVitest({
    project: 'vitest-4',
    manager: 'pnpm-strict',
    without: SLOW,
    config: { pool: 'vmThreads' },
  }),
  'vitest-4-browser': onVitest({ project: 'vitest-4', browser: true }),
  'vitest-5-forks': onVitest({
    project: 'vitest-5',
    node: node24,
    without: SLOWEST,
    config: { pool: 'forks', maxWorkers: 2 },
  }),
  bun: onBun({ project: 'bun-1.5' }),
  playwright: onPlaywright({ project: 'playwright-1', without: [...SLOWEST, ...MANY_STEPS] }),
  'playwright-1.50': onPlaywright({ project: 'playwright-1.50', without: SLOW }),
  'types-jest-29': typesIn(
    { project: 'jest-29' },
    { tests: 'types-jest', typescript: 5.9, resolution: 'node10', types: 'jest,expect-rspec/jest' },
    { tests: 'jest-globals', typescript: 5.9, resolution: 'nodenext cjs' },
    { tests: 'types-jest', typescript: 5.9, resolution: 'nodenext cjs', skipLibCheck: true, strict: true },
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
  'types-bun': typesIn(
    { project: 'bun-1.5' },
    { tests: 'bun', typescript: 6, resolution: 'bundler', skipLibCheck: true },
    { tests: 'bun', typescript: 7, resolution: 'nodenext esm' },
  ),
  'types-playwright': typesIn(
    { project: 'playwright-1' },
    { tests: 'playwright', typescript: 5.9, resolution: 'nodenext cjs' },
    { tests: 'playwright', typescript: 7, resolution: 'bundler' },
    { tests: 'playwright', typescript: 7, resolution: 'bundler', strict: true },
  ),
  publint,
  arethetypeswrong: areTheTypesWrong,
  'readme-types': typesAsInReadme,
  'readme-lint': lintReadme,
  'eslint-entry': eslintEntry,
}

const { values, positionals } = parseArgs({
  options: { spec: { type: 'string', multiple: true, default: [] } },
  allowPositionals: true,
})

// Many cells leave a core idle. Those of one runner share their projects' folders, so they must not overlap.
const runnerOf = (cell) => cell.match(/jest|vitest|bun|playwright/)?.[0] ?? 'tools'

await runSteps(
  Object.fromEntries(Object.entries(CELLS).map(([name, cell]) => [name, () => cell(values.spec)])),
  positionals,
  runnerOf,
)
