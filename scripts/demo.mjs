// Runs examples/ on both runners: a suite that passes, then a few tests that fail on purpose.
import { join } from 'node:path'
import { binOf, node, root, run } from './support/commands.mjs'

const RUNNERS = {
  Jest: node(binOf(root, 'jest'), '--verbose'),
  Vitest: node(binOf(root, 'vitest'), 'run', '--reporter=tree'),
}

async function show(title, command) {
  console.log(`\n=== ${title} ===\n`)
  const env = process.stdout.isTTY && !process.env.NO_COLOR ? { FORCE_COLOR: '1' } : {}
  return run(command, { cwd: join(root, 'examples'), env, echo: true })
}

const problems = []
for (const [name, command] of Object.entries(RUNNERS)) {
  const { ok } = await show(`${name}: a suite that passes`, [...command, 'shop.spec.ts'])
  if (!ok) problems.push(`The suite failed on ${name}.`)
}
for (const [name, command] of Object.entries(RUNNERS)) {
  const { output } = await show(`${name}: tests that fail on purpose`, [...command, 'failures.spec.ts'])
  // Both runners would name the tests that passed after those that failed.
  if (!/^\s*Tests:?\s+\d+ failed(, \d+ total| \(\d+\))$/m.test(output))
    problems.push(`Not all of the tests that should fail did so on ${name}.`)
}

console.log(`\n${problems.join('\n') || 'The suite passed on both runners. The failures above are on purpose.'}`)
process.exitCode = problems.length > 0 ? 1 : 0
