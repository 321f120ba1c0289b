// The checks of .ci/run, once everything is installed.
import { binOf, node, root } from './support/commands.mjs'
import { countCommand } from './support/counts.mjs'
import { runSteps } from './support/steps.mjs'

await runSteps({
  eslint: () => countCommand(node(binOf(root, 'eslint'), '--max-warnings=0', '.')),
  prettier: () => countCommand(node(binOf(root, 'prettier'), '--check', '.')),
  tsc: () => countCommand(node(binOf(root, 'typescript', 'tsc'), '-p', 'tsconfig.json')),
  test: () => countCommand(['npm', 'test']),
  // This and the matrix use what `npm test` has built.
  whole: () => countCommand(node('scripts/test-whole.mjs')),
  // Its deliberate failures would be misleading in a log.
  demo: () => countCommand(['npm', 'run', 'demo'], { echo: false }),
  matrix: () => countCommand(node('test/matrix/run.mjs')),
})
