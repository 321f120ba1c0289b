// Mutation testing of the matchers and the layers below them. Arguments go to Stryker: `-- --mutate src/pairing/pairing.ts`.
// With EVERY=5 in the environment it tries every fifth mutant, though it counts all that no test covers.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))
const stryker = `${here}node_modules/@stryker-mutator/core/bin/stryker.js`

// Stryker is large, and nothing else needs it, so it has an install of its own.
if (!existsSync(stryker)) execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' })
execFileSync(process.execPath, [stryker, 'run', `${here}stryker.config.js`, ...process.argv.slice(2)], {
  cwd: `${here}../..`,
  stdio: 'inherit',
})
