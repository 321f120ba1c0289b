import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf } from '../../scripts/support/commands.mjs'
import { countVitest } from '../../scripts/support/counts.mjs'
import { NEEDING_PACKAGES, globFor } from '../../scripts/support/specs.mjs'
import base from '../vitest/vitest.config.js'
import { chromium } from './chromium.mjs'
import { addSpecs, withLibrary } from './project.mjs'

const inNode = (test) => `export default { test: ${JSON.stringify(test)} }\n`

const inBrowser = (test) => `import { playwright } from '@vitest/browser-playwright'

export default {
  test: {
    ...${JSON.stringify(test)},
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: ${JSON.stringify(chromium())} }),
      instances: [{ browser: 'chromium' }],
    },
  },
}
`

/** The cell that runs the shared specs on Vitest, with `config` laid over the repository's. */
export const onVitest =
  ({ project, manager, node = () => process.execPath, browser = false, without = [], config }) =>
  async (filters) => {
    const cwd = await withLibrary(project, manager)
    addSpecs(cwd, 'vitest', 'module')
    const test = {
      ...base.test,
      include: ['test/specs/**/*.spec.js'],
      // These projects have no jsdom. `npm test` runs that spec on Vitest.
      exclude: [
        ...[...without, ...NEEDING_PACKAGES, 'values/dom'].map(globFor),
        ...(browser ? ['**/*.node.spec.js'] : []),
      ],
      setupFiles: ['expect-rspec/setup'],
      alias: { '#runner': join(cwd, 'test/vitest/runner.js') },
      server: undefined,
      ...config,
    }
    writeFileSync(join(cwd, 'vitest.config.mjs'), (browser ? inBrowser : inNode)(test))
    return countVitest([await node(), binOf(cwd, 'vitest'), 'run', ...filters], { cwd })
  }
