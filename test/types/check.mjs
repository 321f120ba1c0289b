// Compiles the type tests against the built library: node test/types/check.mjs [name…]
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const compiling = (project) => [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', path(project)]

const CHECKS = {
  'types-jest': compiling('types-jest'),
  'jest-globals': compiling('jest-globals'),
  vitest: compiling('vitest'),
  beside: compiling('beside'),
  completions: [path('completions.mjs')],
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(CHECKS, name))
if (unknown) throw new Error(`There is no check named ${unknown}. Choose from ${Object.keys(CHECKS).join(', ')}.`)

for (const name of asked.length > 0 ? asked : Object.keys(CHECKS)) {
  const { status } = spawnSync(process.execPath, CHECKS[name], { stdio: 'inherit' })
  console.log(`${status === 0 ? 'ok  ' : 'FAIL'} types: ${name}`)
  if (status !== 0) process.exitCode = 1
}
