// The checks of .ci/run, once everything is installed.
import { binOf, node, root } from './support/commands.mjs'
import { countCommand, sum } from './support/counts.mjs'
import { holdingOutput } from './support/output.mjs'
import { runSteps } from './support/steps.mjs'

const eslint = () => countCommand(node(binOf(root, 'eslint'), '--max-warnings=0', '.'))
const prettier = () => countCommand(node(binOf(root, 'prettier'), '--check', '.'))
const tsc = () => countCommand(node(binOf(root, 'typescript', 'tsc'), '-p', 'tsconfig.json'))

await runSteps({
  // Each of these uses one core.
  'eslint, prettier and tsc': async () => sum(await Promise.all([eslint, prettier, tsc].map(holdingOutput))),
  test: () => countCommand(['npm', 'test']),
  // This and the matrix use what `npm test` has built.
  whole: () => countCommand(node('scripts/test-whole.mjs')),
  // Its deliberate failures would be misleading in a log.
  demo: () => countCommand(['npm', 'run', 'demo'], { echo: false }),
  matrix: () => countCommand(node('test/matrix/run.mjs')),
})
