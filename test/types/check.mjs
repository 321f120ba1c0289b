// Compiles the type tests against the built library, once for each runner's types: node test/types/check.mjs [runner…]
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const RUNNERS = ['types-jest', 'jest-globals', 'vitest', 'beside']

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const asked = process.argv.slice(2)

for (const runner of asked.length > 0 ? asked : RUNNERS) {
  const project = fileURLToPath(new URL(runner, import.meta.url))
  const { status } = spawnSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' })
  console.log(`${status === 0 ? 'ok  ' : 'FAIL'} types: ${runner}`)
  if (status !== 0) process.exitCode = 1
}
