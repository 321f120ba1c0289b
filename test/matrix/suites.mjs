// The cells that run small suites, each with settings of its own, on one version of a runner.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { countNodeTests } from '../../scripts/support/counts.mjs'
import { runFixtures } from '../runs/support.js'
import { addSpecs, copyInto, withLibrary } from './project.mjs'

async function prepare(name) {
  const [runner] = name.split('-')
  const project = await withLibrary(name)
  addSpecs(project, runner, runner === 'jest' ? 'commonjs' : 'module')
  copyInto(project, 'test/matrix/suites/fixtures')
  return { runner, project }
}

/** The cell that runs the tests of suites/, or of the runner's own folder there. */
export const suitesIn =
  (name, node = () => process.execPath) =>
  async () => {
    const target = { ...(await prepare(name)), node: await node() }
    const folder = ['jest', 'vitest'].includes(target.runner) ? '' : target.runner
    return countNodeTests(join('test/matrix/suites', folder), { env: { SUITES_TARGET: JSON.stringify(target) } })
  }

/** The cell for a runner that is too old. npm must install the library beside it, since a project may have another runner too. */
export const refusedIn =
  (name, message, fixture = 'features.js') =>
  async () => {
    const { runner, project } = await prepare(name)
    const setup = ['expect-rspec/setup']
    const { exitCode, output } = await runFixtures(runner, [join(project, 'test/matrix/suites/fixtures', fixture)], {
      project,
      mayCrash: true,
      bun: { preload: setup },
      jest: { setupFilesAfterEnv: setup, maxWorkers: 1 },
      vitest: { setupFiles: setup, maxWorkers: 1, minWorkers: 1 },
    })
    assert.ok(exitCode === 1 && output.includes(message), output)
    return { passed: 1, failed: 0 }
  }
