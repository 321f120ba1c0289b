import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node } from '../../scripts/support/commands.mjs'
import { countPlaywright } from '../../scripts/support/counts.mjs'
import { addSpecs, specsFor, withLibrary } from './project.mjs'

/** The cell that runs the shared specs on Playwright Test. */
export const onPlaywright =
  ({ project, without }) =>
  async (filters) => {
    const cwd = await withLibrary(project)
    addSpecs(cwd, 'playwright', 'module')
    const config = {
      testMatch: specsFor('playwright', without, filters),
      timeout: 120_000,
      workers: 2,
      // Some specs read the source of their own functions, which Babel would reprint.
      build: { external: ['**/test/specs/**'] },
    }
    writeFileSync(join(cwd, 'playwright.config.mjs'), `export default ${JSON.stringify(config)}\n`)
    return countPlaywright(node(binOf(cwd, '@playwright/test', 'playwright'), 'test'), { cwd })
  }
