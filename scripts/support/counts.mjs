// Runs a tool and gives `{ passed, failed }` from the tool's own report.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { node, root, run } from './commands.mjs'
import { log } from './output.mjs'

export const sum = (counts) => ({
  passed: counts.reduce((total, { passed }) => total + passed, 0),
  failed: counts.reduce((total, { failed }) => total + failed, 0),
})

/** A run that crashed, or that found no tests, has failed whatever it reported. */
const judged = (ok, { passed, failed }) => ({ passed, failed: ok && passed > 0 ? failed : Math.max(failed, 1) })

/** The tool learns where to write its report from its command, or from the environment's `variable`. */
async function countReport(commandFor, parse, { variable, env, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-rspec-report-'))
  const file = join(folder, 'report')
  try {
    const { ok } = await run(commandFor(file), {
      echo: true,
      ...options,
      env: { ...env, ...(variable && { [variable]: file }) },
    })
    return judged(ok, existsSync(file) ? parse(readFileSync(file, 'utf8')) : sum([]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function parseJson(text) {
  const { numPassedTests, numFailedTests, testResults } = JSON.parse(text)
  const unloadable = testResults.filter((file) => file.status === 'failed' && file.assertionResults.length === 0)
  return { passed: numPassedTests, failed: numFailedTests + unloadable.length }
}

function parseTap(text) {
  const total = (name) => Number(text.match(new RegExp(`^# ${name} (\\d+)$`, 'm'))?.[1] ?? 0)
  return { passed: total('pass'), failed: total('fail') + total('cancelled') }
}

export const countJest = (command, options) =>
  countReport((file) => [...command, '--json', `--outputFile=${file}`], parseJson, options)

export const countVitest = (command, options) =>
  countReport(
    (file) => [...command, '--reporter=default', '--reporter=json', `--outputFile.json=${file}`],
    parseJson,
    options,
  )

function parseJunit(text) {
  const total = (name) => Number(text.match(new RegExp(`<testsuites [^>]*\\b${name}="(\\d+)"`))?.[1] ?? 0)
  return { passed: total('tests') - total('failures') - total('skipped'), failed: total('failures') }
}

export const countBun = (command, options) =>
  countReport((file) => [...command, '--reporter=junit', `--reporter-outfile=${file}`], parseJunit, options)

export const countPlaywright = (command, options) =>
  countReport(() => [...command, '--reporter=dot,junit'], parseJunit, {
    ...options,
    variable: 'PLAYWRIGHT_JUNIT_OUTPUT_FILE',
  })

export function countNodeTests(folder, options) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith('.test.js'))
  const paths = files.map((file) => join(folder, file))
  if (paths.length === 0) throw new Error(`There are no tests in ${folder}.`)
  const concurrency = `--test-concurrency=${availableParallelism()}`
  const reporter = (name, destination) => [`--test-reporter=${name}`, `--test-reporter-destination=${destination}`]
  return countReport(
    (file) => node('--test', concurrency, ...reporter('spec', 'stdout'), ...reporter('tap', file), ...paths),
    parseTap,
    options,
  )
}

/** A command is one check, unless its last line is `N passed, N failed`. */
export async function countCommand(command, options) {
  const { ok, output } = await run(command, { echo: true, ...options })
  if (!ok && options?.echo === false) log(output)
  const [, passed = ok ? 1 : 0, failed = 0] = output.trimEnd().match(/(\d+) passed, (\d+) failed.*$/) ?? []
  return judged(ok, { passed: Number(passed), failed: Number(failed) })
}
