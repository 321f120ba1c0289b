import { join } from 'node:path'
import { binOf, node } from '../../scripts/support/commands.mjs'
import { countJest, sum } from '../../scripts/support/counts.mjs'
import { NEEDING_PACKAGES, patternFor } from '../../scripts/support/specs.mjs'
import base from '../jest/jest.config.js'
import { addSpecs, withLibrary, writeJson } from './project.mjs'

/** The cell that runs the shared specs on Jest, with `config` laid over the repository's. */
export const onJest =
  ({ project, manager, esm = false, shards = 1, without = [], config }) =>
  async (filters) => {
    const cwd = await withLibrary(project, manager)
    addSpecs(cwd, 'jest', esm ? 'module' : 'commonjs')
    writeJson(join(cwd, 'jest.config.json'), {
      ...base,
      rootDir: '.',
      roots: ['<rootDir>/test/specs'],
      testPathIgnorePatterns: ['/node_modules/', ...[...without, ...NEEDING_PACKAGES].map(patternFor)],
      setupFilesAfterEnv: ['expect-rspec/setup'],
      ...(esm && { transform: {} }),
      ...config,
    })
    const flags = esm ? ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'] : []
    // A few chosen files could leave a shard empty.
    const parts = filters.length > 0 ? 1 : shards
    const counts = []
    for (let shard = 1; shard <= parts; shard++) {
      const command = node(...flags, binOf(cwd, 'jest'), ...filters, '--ci', '--verbose=false')
      counts.push(await countJest(parts > 1 ? [...command, `--shard=${shard}/${parts}`] : command, { cwd }))
    }
    return sum(counts)
  }
