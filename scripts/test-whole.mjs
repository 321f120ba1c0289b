// The slow specs, whole runs and the packed library. `npm run test:whole -- docs` runs only the steps named.
import { node } from './support/commands.mjs'
import { countCommand, countNodeTests } from './support/counts.mjs'
import { SLOW_STEPS } from './support/specs.mjs'
import { runSteps } from './support/steps.mjs'

await runSteps({
  ...SLOW_STEPS,
  'more-types': () =>
    countCommand(node('test/types/check.mjs', 'vitest', 'jest-globals', 'beside', 'completions', 'errors')),
  runs: () => countNodeTests('test/runs'),
  lint: () => countNodeTests('test/lint'),
  docs: () => countCommand(node('test/docs/check.mjs')),
  package: () => countNodeTests('test/package'),
})
