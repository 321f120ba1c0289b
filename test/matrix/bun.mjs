import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf } from '../../scripts/support/commands.mjs'
import { countBun } from '../../scripts/support/counts.mjs'
import { addSpecs, specsFor, withLibrary } from './project.mjs'

/** The cell that runs the shared specs on Bun. */
export const onBun =
  ({ project }) =>
  async (filters) => {
    const cwd = await withLibrary(project)
    addSpecs(cwd, 'bun', 'module')
    writeFileSync(join(cwd, 'bunfig.toml'), '[test]\npreload = ["expect-rspec/setup"]\n')
    const files = specsFor('bun', [], filters).map((file) => `./${file}`)
    return countBun([binOf(cwd, 'bun'), 'test', '--timeout=120000', '--only-failures', ...files], { cwd })
  }
