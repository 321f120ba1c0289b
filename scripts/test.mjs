// The checks to run before each commit. `npm test -- jest types` runs only the steps named.
import { binOf, node, root } from './support/commands.mjs'
import { countCommand, countJest, countVitest } from './support/counts.mjs'
import { runSteps } from './support/steps.mjs'

await runSteps({
  jest: () => countJest(node(binOf(root, 'jest'), '-c', 'test/jest/jest.config.js')),
  vitest: () => countVitest(node(binOf(root, 'vitest'), 'run', '-c', 'test/vitest/vitest.config.js')),
  types: () => countCommand(node('test/types/check.mjs')),
})
