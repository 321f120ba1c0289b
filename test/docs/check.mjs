// Proves the manual: node test/docs/check.mjs [--update] [--no-types] [--keep] [part of a page's path…]
// CONTRIBUTING.md says how examples are written.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { typeErrors } from './compile.mjs'
import { publicExports, undocumented } from './exports.mjs'
import { generate } from './generate.mjs'
import { messageOf, mismatch, rewrite } from './outputs.mjs'
import { readPages, ROOT } from './pages.mjs'
import { proseProblems } from './prose.mjs'
import { run } from './run.mjs'

const GENERATED = join(ROOT, 'test/docs/generated')

const { values: flags, positionals: filters } = parseArgs({
  options: { update: { type: 'boolean' }, 'no-types': { type: 'boolean' }, keep: { type: 'boolean' } },
  allowPositionals: true,
})
const pages = readPages(filters)
const exports = publicExports()
const problems = [...pages.flatMap(proseProblems), ...(filters.length === 0 ? undocumented(exports) : [])]
const messages = new Map()

async function checkOn(runner) {
  const folder = join(GENERATED, runner)
  const cases = generate(runner, folder, pages, exports)
  if (cases.length === 0) return
  const running = run(runner, folder)
  if (!flags['no-types']) problems.push(...typeErrors(runner, cases))
  const { tests, others } = await running
  problems.push(...others.map((message) => `${runner}, outside any test: ${message}`))
  for (const one of cases) {
    const { example } = one
    const own = tests.filter(({ id }) => id === one.id)
    const message = messageOf(one, own)
    messages.set(example, { ...messages.get(example), [runner]: message })
    const isRewritten = flags.update && message !== undefined && (example.outputs.shown ?? example.outputs[runner])
    const hasRun = own.length > 0 && own.every(({ ran }) => ran)
    const problem = hasRun ? !isRewritten && mismatch(example, runner, message) : `did not run on ${runner}.`
    if (problem) problems.push(`${example.path}:${example.line}: ${problem}`)
  }
}

if (pages.length === 0) problems.push(`No page's path contains ${filters.join(' or ')}.`)
rmSync(GENERATED, { recursive: true, force: true })
try {
  await checkOn('jest')
  await checkOn('vitest')
} finally {
  if (!flags.keep) rmSync(GENERATED, { recursive: true, force: true })
}
if (flags.update) for (const page of pages) rewrite(page, messages)

for (const problem of problems) console.error(`${problem}\n`)
const failing = [...messages.keys()].filter(({ outputs }) => outputs.shown ?? outputs.vitest)
console.log(`Docs: ${messages.size} examples, ${failing.length} with failure output; ${problems.length} problems.`)
if (problems.length > 0) process.exitCode = 1
