// The checks that start whole runs or pack the library. `npm run test:whole -- docs` runs only the steps named.
import { node } from './support/commands.mjs'
import { countCommand, countNodeTests } from './support/counts.mjs'
import { runSteps } from './support/steps.mjs'

await runSteps({
  runs: () => countNodeTests('test/runs'),
  docs: () => countCommand(node('test/docs/check.mjs')),
  package: () => countNodeTests('test/package'),
})
