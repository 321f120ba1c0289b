// Compiles the type tests against the built library: node test/types/check.mjs [name…]
import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const compiling = (project) => [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', path(project)]

const CHECKS = {
  'types-jest': compiling('types-jest'),
  'jest-globals': compiling('jest-globals'),
  vitest: compiling('vitest'),
  beside: compiling('beside'),
  completions: [path('completions.mjs')],
  errors: [path('errors.mjs')],
  strict: [path('strict.mjs')],
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(CHECKS, name))
if (unknown) throw new Error(`There is no check named ${unknown}. Choose from ${Object.keys(CHECKS).join(', ')}.`)

const check = (name) =>
  new Promise((resolve) => {
    execFile(process.execPath, CHECKS[name], (error, stdout, stderr) => {
      console.log(`${stdout}${stderr}${error ? 'FAIL' : 'ok  '} types: ${name}`)
      if (error) process.exitCode = 1
      resolve()
    })
  })

const waiting = asked.length > 0 ? asked : Object.keys(CHECKS)
const work = async () => {
  while (waiting.length > 0) await check(waiting.shift())
}
await Promise.all(Array.from({ length: availableParallelism() }, work))
