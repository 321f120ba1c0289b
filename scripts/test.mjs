// `npm test` runs every step, and `npm test -- jest types` only those named.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node, root } from './support/commands.mjs'
import { countCommand, countJest, countNodeTests, countVitest } from './support/counts.mjs'
import { runSteps } from './support/steps.mjs'

function testsIn(folder) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith('.test.js'))
  if (files.length === 0) throw new Error(`There are no tests in ${folder}.`)
  return files.map((file) => join(folder, file))
}

await runSteps({
  jest: () => countJest(node(binOf(root, 'jest'), '-c', 'test/jest/jest.config.js')),
  vitest: () => countVitest(node(binOf(root, 'vitest'), 'run', '-c', 'test/vitest/vitest.config.js')),
  types: () => countCommand(node('test/types/check.mjs')),
  runs: () => countNodeTests(testsIn('test/runs')),
  docs: () => countCommand(node('test/docs/check.mjs')),
  package: () => countNodeTests(testsIn('test/package')),
})
