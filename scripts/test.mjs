// The checks to run before each commit. `npm test -- jest types` runs only the steps named.
import { node } from './support/commands.mjs'
import { countCommand } from './support/counts.mjs'
import { QUICK_STEPS } from './support/specs.mjs'
import { runSteps } from './support/steps.mjs'

await runSteps({
  ...QUICK_STEPS,
  types: () => countCommand(node('test/types/check.mjs', 'types-jest', 'strict')),
})
