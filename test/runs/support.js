// Runs fixture files in a real runner, in a child process, against dist/.
//
// A fixture is written as a shared spec is, importing from '#runner'. A child takes a second or two to start, so put
// many scenarios in one run, and look each up by its name.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters as plain } from 'node:util'
import { binOf } from '../../scripts/support/commands.mjs'
import jestConfig from '../jest/jest.config.js'
import { resultsOfJunit } from './junit.js'

export const RUNNERS = ['jest', 'vitest']

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const FIXTURES = join(ROOT, 'test/runs/fixtures')

/** The absolute path of a file in test/runs/fixtures. An absolute path is left as it is. */
export const fixture = (name) => resolve(FIXTURES, name)

const COMMANDS = {
  jest({ project, files, config, folder, report }) {
    const path = join(folder, 'jest.config.json')
    const roots = [...new Set(files.map(dirname))]
    const testMatch = files.map((file) => file.replaceAll('\\', '/'))
    writeFileSync(path, JSON.stringify({ ...jestConfig, rootDir: project, roots, testMatch, ...config }))
    return [binOf(project, 'jest'), '--config', path, '--json', '--outputFile', report]
  },
  vitest({ project, files, config, folder, report }) {
    const path = join(folder, 'vitest.config.mjs')
    const include = files.map((file) => relative(project, file).replaceAll('\\', '/'))
    const base = JSON.stringify(join(project, 'test/vitest/vitest.config.js'))
    const test = JSON.stringify({ include, ...config })
    writeFileSync(path, `import base from ${base}\nexport default { ...base, test: { ...base.test, ...${test} } }\n`)
    const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
    return [binOf(project, 'vitest'), 'run', '--config', path, '--root', project, ...reporters]
  },
  bun({ project, files, config, folder, report }) {
    const path = join(folder, 'bunfig.toml')
    writeFileSync(path, `[test]\npreload = ${JSON.stringify(config.preload)}\n`)
    const reporter = ['--reporter=junit', `--reporter-outfile=${report}`]
    return [binOf(project, 'bun'), 'test', `--config=${path}`, '--timeout=120000', ...reporter, ...files]
  },
  playwright({ project, files, config, folder, report }) {
    const path = join(folder, 'playwright.config.mjs')
    const reporter = [['line'], ['junit', { outputFile: report }]]
    const all = {
      testDir: project,
      testMatch: files,
      outputDir: join(folder, 'results'),
      timeout: 120_000,
      workers: 1,
      reporter,
    }
    writeFileSync(path, `export default ${JSON.stringify({ ...all, ...config })}\n`)
    return [binOf(project, '@playwright/test', 'playwright'), 'test', '--config', path]
  },
}

const resultsOf = (report) => (report.startsWith('<') ? resultsOfJunit(report) : JSON.parse(report).testResults)

function execute([node, ...args], cwd, env) {
  // A child that inherits NODE_TEST_CONTEXT takes itself for a part of this `node --test`.
  const options = {
    cwd,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
    timeout: 180_000,
    maxBuffer: 2 ** 26,
  }
  return new Promise((done) =>
    execFile(node, args, options, (error, stdout, stderr) =>
      done({ exitCode: error ? (error.code ?? error.signal) : 0, coloured: stdout + stderr }),
    ),
  )
}

function testsOf(file) {
  return file.assertionResults.map(({ title, ancestorTitles, status, failureMessages, failureDetails }) => {
    const messages = (failureMessages ?? []).map(plain)
    return {
      file: file.name,
      title,
      name: [...ancestorTitles, title].filter(Boolean).join(' > '),
      status,
      messages,
      message: messages.join('\n'),
      details: failureDetails,
    }
  })
}

/** What failed a file outside its tests: while it loaded, or in `afterAll`. */
function errorOf(runner, { message }) {
  const text = plain(message ?? '')
  return runner === 'jest' ? (/● Test suite failed to run\s+([^]*)/.exec(text)?.[1] ?? '') : text
}

/**
 * @param {'jest' | 'vitest' | 'bun' | 'playwright'} runner The last two only in a `project`.
 * @param {string[]} files Paths from test/runs/fixtures, or absolute ones.
 * @param {object} [options]
 * @param {object} [options.jest] JSON to lay over test/jest/jest.config.js.
 * @param {object} [options.vitest] JSON to lay over the `test` section of test/vitest/vitest.config.js.
 * @param {{ preload: string[] }} [options.bun]
 * @param {object} [options.playwright] JSON for its configuration.
 * @param {string[]} [options.flags] For the runner's command line.
 * @param {string[]} [options.nodeFlags] For Node's.
 * @param {object} [options.env]
 * @param {string} [options.project] Another folder than the repository's, with a runner and a copy of its configuration.
 * @param {string} [options.node] The program, if not this one.
 * @param {boolean} [options.mayCrash] Accepts a run that dies before it reports, as one with no tests.
 *
 * @example
 * const run = await runFixtures('jest', ['await.js'], { flags: ['--runInBand'] })
 * assert.equal(run.test('forgets to await').status, 'failed')
 */
export async function runFixtures(runner, files, options = {}) {
  const { flags = [], nodeFlags = [], env, project = ROOT, node = process.execPath, mayCrash = false } = options
  const folder = mkdtempSync(join(tmpdir(), 'expect-rspec-run-'))
  const report = join(folder, 'report.json')
  try {
    const command = COMMANDS[runner]({ project, files: files.map(fixture), config: options[runner], folder, report })
    const program = runner === 'bun' ? [] : [node, ...nodeFlags]
    const { exitCode, coloured } = await execute([...program, ...command, ...flags], project, env)
    const output = plain(coloured)
    const hasReport = existsSync(report)
    assert.ok(hasReport || mayCrash, `${runner} ended with ${exitCode} and wrote no report:\n${output}`)
    const testResults = hasReport ? resultsOf(readFileSync(report, 'utf8')) : []
    const tests = testResults.flatMap(testsOf)
    return {
      exitCode,
      /** All that the runner printed, without colours. */
      output,
      coloured,
      /** Each has `file`, `title`, `name` ("group > title"), `status`, `messages`, and those joined as `message`. */
      tests,
      fileErrors: testResults
        .map((file) => ({ file: file.name, message: errorOf(runner, file) }))
        .filter(({ message }) => message !== ''),
      /** The one test with this title, or with this name. */
      test(name) {
        const found = tests.filter((test) => test.title === name || test.name === name)
        assert.equal(found.length, 1, `${runner} ran ${found.length} tests named "${name}":\n${output}`)
        return found[0]
      },
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** `await.js:12`: the place of the one line of a fixture that holds this text, to look for in a message. */
export function placeOf(name, text) {
  const lines = readFileSync(fixture(name), 'utf8').split('\n')
  const found = lines.flatMap((line, index) => (line.includes(text) ? index + 1 : []))
  assert.equal(found.length, 1, `${name} has ${found.length} lines with ${text}`)
  return `${name}:${found[0]}`
}
