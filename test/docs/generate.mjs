// Writes each example as a module of its own, and each page as a test file that imports them.
import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { dependencies, extensionOf, statementsOf } from './statements.mjs'

const RUNNER_MODULES = { jest: '@jest/globals', vitest: 'vitest' }
const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll']
const TESTS = ['describe', 'context', 'it', 'test', 'itBehavesLike', 'itIsExpectedTo', 'itIsExpectedNotTo']
const OUTSIDE_TESTS = [...TESTS, ...HOOKS, 'given', 'givenNow', 'subject', 'sharedExamples']

const isRunnerImport = ({ importsFrom }) => Object.values(RUNNER_MODULES).includes(importsFrom)

function runsOn(runner, { words, path }, own) {
  // The doc comments of a runner's augmentation are about that runner.
  if (path.startsWith('src/typing/runners/')) return path.includes(runner)
  const augmented = own.find(({ augments }) => augments)?.augments
  const only =
    words.find((word) => word in RUNNER_MODULES) ?? (augmented && (augmented === 'vitest' ? 'vitest' : 'jest'))
  return !only || only === runner
}

/** Jest's examples are typed by @types/jest, unless they import the runner. */
function runnerImports(runner, statements) {
  const names = ['describe', 'it', 'test', 'expect', ...HOOKS].join(', ')
  if (runner === 'vitest') return `import { ${names}, vi, vi as jest } from 'vitest'`
  const isExplicit = statements.some((statement) => isRunnerImport(statement) || statement.augments === 'expect')
  return isExplicit ? `import { ${names}, jest, jest as vi } from '@jest/globals'` : 'const vi = jest'
}

function implicitImports(statements, exports) {
  const used = new Set(statements.flatMap(({ uses }) => uses))
  const declared = new Set(statements.flatMap(({ declares }) => declares))
  return [...exports, { name: 'z', entry: 'zod' }]
    .filter(({ name }) => used.has(name) && !declared.has(name))
    .map(({ name, entry, isType }) => `import ${isType ? 'type ' : ''}{ ${name} } from '${entry}'`)
}

/** Lines of ours are strings; the rest are statements. */
function layOut(runner, id, own, carried, exports) {
  const all = [...carried, ...own]
  const isAugmenting = own.some(({ augments }) => augments)
  const isTop = ({ importsFrom, mocks, augments, declares }) =>
    importsFrom || mocks || augments || (isAugmenting && declares.length > 0)
  const body = all.filter((statement) => !isTop(statement))
  const isGroup = body.some(({ calls }) => OUTSIDE_TESTS.includes(calls))
  // Each block has a scope of its own, inside that of the one before, so that a page may declare a name again.
  const blocks = [...new Set(body.map(({ block }) => block))]
  return [
    runnerImports(runner, all),
    ...implicitImports(all, exports),
    ...all.filter((statement) => isTop(statement) && !isRunnerImport(statement)),
    `describe('${id}', () => {`,
    isGroup ? '{' : "it('runs', async () => {",
    ...blocks.flatMap((block) => [';{', ...body.filter((statement) => statement.block === block)]),
    '}'.repeat(blocks.length),
    isGroup ? '}' : '})',
    isGroup && !body.some(({ calls }) => TESTS.includes(calls)) ? "it('is defined', () => {})" : '',
    '})',
    'export {}',
  ]
}

/** The text, and for each of its lines the page's line that it came from. */
function print(parts) {
  const lines = []
  parts.forEach((part, index) => {
    if (typeof part === 'string') return void lines.push({ text: part })
    const own = part.text
      .replace(/^(\s*)export /, '$1')
      .split('\n')
      .map((text, offset) => ({ text, line: part.line + offset }))
    const follows = parts[index - 1].block === part.block && lines.at(-1).line === part.line
    if (follows) lines.at(-1).text += own.shift().text
    lines.push(...own)
  })
  return { code: `${lines.map(({ text }) => text).join('\n')}\n`, origins: lines.map(({ line }) => line) }
}

/** What the test file must start with to run this example. The examples of a page that need the same share a file. */
function headOf(runner, example, own) {
  const environment = extensionOf(example) === 'tsx' ? [`/** @${runner}-environment jsdom */`] : []
  // Vitest moves vi.mock above a module's imports, as Babel does for Jest. The transform used here does not.
  const mocked = runner === 'jest' ? own.flatMap(({ mocks }) => mocks ?? []) : []
  return [...environment, ...mocked.map((path) => `jest.mock('${path}')`)].join('\n')
}

function writeTestFiles(runner, folder, name, cases) {
  const load = (file) => (runner === 'jest' ? `require('./${file}')` : `import './${file}'`)
  for (const [index, head] of [...new Set(cases.map((one) => one.head))].entries()) {
    const loads = cases.filter((one) => one.head === head).map(({ file }) => load(basename(file)))
    writeFileSync(join(folder, `${name}-${index}.page.js`), [head, ...loads, ''].join('\n'))
  }
}

/** Gives one case for each example that the runner is to run. */
export function generate(runner, folder, pages, exports) {
  mkdirSync(folder, { recursive: true })
  const slug = (path) => path.replace(/\W+/g, '-')
  return pages.flatMap((page) => {
    for (const { words, code } of page.files) writeFileSync(join(folder, words[1]), `${code}\n`)
    const cases = page.examples.flatMap((example) => {
      const own = statementsOf(example)
      if (!runsOn(runner, example, own)) return []
      const id = `${slug(example.path)}-${example.line}`
      const { code, origins } = print(layOut(runner, id, own, dependencies(own, example.earlier), exports))
      const file = join(folder, `${id}.${extensionOf(example)}`)
      writeFileSync(file, code)
      return [{ id, file, origins, example, head: headOf(runner, example, own) }]
    })
    writeTestFiles(runner, folder, slug(page.path), cases)
    return cases
  })
}
