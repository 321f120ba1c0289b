import { fileURLToPath } from 'node:url'

export default {
  mutate: ['src/{values,core,effects,pairing,comparison,snapshots,matchers}/**/*.ts'],
  ignorePatterns: ['/*', '!/src', '!/package.json', '!/test', '/test/*', '!/test/specs'],
  plugins: [fileURLToPath(new URL('plugin.js', import.meta.url))],
  testRunner: 'in-process',
  coverageAnalysis: 'perTest',
  concurrency: 2,
  timeoutMS: 7000,
  dryRunTimeoutMinutes: 10,
  testRunnerNodeArgs: ['--max-old-space-size=2048'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'json', 'html'],
  thresholds: { break: 90 },
}
