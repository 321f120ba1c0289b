import { fileURLToPath } from 'node:url'
import { FOLDERS } from './sample.js'

export default {
  mutate: FOLDERS.map((folder) => `src/${folder}/**/*.ts`),
  ignorePatterns: ['/*', '!/src', '!/package.json', '!/test', '/test/*', '!/test/specs', '!/test/units'],
  plugins: [fileURLToPath(new URL('plugin.js', import.meta.url))],
  testRunner: 'in-process',
  coverageAnalysis: 'perTest',
  concurrency: 2,
  timeoutMS: 9000,
  timeoutFactor: 0,
  dryRunTimeoutMinutes: 10,
  testRunnerNodeArgs: ['--max-old-space-size=2048'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'json', 'html'],
}
