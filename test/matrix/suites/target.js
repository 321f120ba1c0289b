// The project that these tests run in. test/matrix/suites.mjs has installed it, and copied the fixtures there.
import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { readJson } from '../../../scripts/support/commands.mjs'
import { runFixtures } from '../../runs/support.js'
import { PRIVATE_PARTS } from './private-parts.js'

export const { runner, project, node } = JSON.parse(process.env.SUITES_TARGET)

const { version } = readJson(project, 'node_modules', runner, 'package.json')

export const isFrom = (name, lowest) => runner === name && version.localeCompare(lowest, 'en', { numeric: true }) >= 0

export const keepsConcurrentTestsApart = isFrom('jest', '30.5') || isFrom('vitest', '4.1')

export const OURS = 'expect-rspec/setup'

export const STRICT = 'expect-rspec/strict'

/** Jest 29.0 cannot fake `performance` on the supported versions of Node. */
export const FAKE_TIMERS = { doNotFake: ['performance'] }

export const pathOf = (fixture) => resolve(join(project, 'test/matrix/suites/fixtures'), fixture)

export const runSuite = (fixtures, { setup = [OURS], config, ...options } = {}) =>
  runFixtures(runner, fixtures.map(pathOf), {
    ...options,
    project,
    node,
    jest: { setupFilesAfterEnv: setup, maxWorkers: 1, fakeTimers: FAKE_TIMERS, ...config },
    vitest: { setupFiles: setup, server: {}, ...config },
    bun: { preload: setup },
    playwright: config,
  })

/** Copies the fixtures beside a library that cannot find these private parts. Gives the first, and that setup. */
export function copyWithout(names, fixtures, format = runner === 'jest' ? 'cjs' : 'esm') {
  const folder = mkdtempSync(join(project, 'test/without-'))
  const library = join(folder, 'node_modules/expect-rspec')
  cpSync(join(project, 'node_modules/expect-rspec'), library, { recursive: true })
  for (const fixture of fixtures) cpSync(pathOf(fixture), join(folder, basename(fixture)))
  const built = join(library, 'dist', format)
  const files = readdirSync(built).filter((file) => file.endsWith('.js'))
  for (const name of names) {
    const pattern = new RegExp(PRIVATE_PARTS[name].pattern, 'g')
    const holders = files.map((file) => join(built, file)).filter((file) => readFileSync(file, 'utf8').match(pattern))
    assert.ok(holders.length > 0, `The library does not name ${name}.`)
    for (const file of holders) writeFileSync(file, readFileSync(file, 'utf8').replace(pattern, 'gone'))
  }
  return { fixture: join(folder, basename(fixtures[0])), setup: [join(built, 'setup.js')] }
}

/**
 * The tests named in `failures` failed with those messages, and the fixture's others passed. The file itself failed
 * only if there is a `fileFailure`.
 */
export function assertOutcome(run, fixture, failures = {}, fileFailure) {
  const isOwn = ({ file }) => basename(file) === basename(fixture)
  const tests = run.tests.filter(isOwn)
  const failed = tests.filter(({ status }) => status !== 'passed')
  assert.ok(tests.length > 0, run.output)
  const report = failed.map(({ title, message }) => `${title}: ${message}`).join('\n')
  assert.deepEqual(failed.map(({ title }) => title).sort(), Object.keys(failures).sort(), report)
  for (const { title, message } of failed) assert.match(message, failures[title])
  assert.match(run.fileErrors.find(isOwn)?.message ?? '', fileFailure ?? /^$/)
}
