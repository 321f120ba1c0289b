import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node } from '../../scripts/support/commands.mjs'
import { countCommand, sum } from '../../scripts/support/counts.mjs'
import { copyInto, installed, withLibrary, writeJson } from './project.mjs'

/** The project that holds each version of the compiler. */
const COMPILERS = { 5.9: 'jest-29', 6: 'tools', 7: 'typescript-7' }

/** For each way of resolving modules: the `type` in package.json, and the compiler's options. */
const RESOLUTIONS = {
  'nodenext esm': ['module', '--module', 'nodenext'],
  'nodenext cjs': ['commonjs', '--module', 'nodenext'],
  bundler: ['module', '--module', 'preserve', '--moduleResolution', 'bundler'],
  node10: ['commonjs', '--module', 'commonjs', '--moduleResolution', 'node10', '--esModuleInterop'],
}

async function compile(cwd, { tests, typescript, resolution, skipLibCheck = false, types }) {
  console.log(
    `${tests}: TypeScript ${typescript}, ${resolution}, skipLibCheck ${skipLibCheck}, types ${types ?? 'imported'}`,
  )
  const [type, ...options] = RESOLUTIONS[resolution]
  const folder = join(cwd, 'test/types', tests)
  copyInto(cwd, 'test/types')
  writeJson(join(cwd, 'test/types/package.json'), { type })
  // The option takes the place of the import in setup.ts.
  if (types) {
    rmSync(join(folder, 'setup.ts'))
    options.push('--types', types)
  }
  const tsc = binOf(await installed(COMPILERS[typescript]), 'typescript', 'tsc')
  return countCommand(node(tsc, '-p', folder, ...options, '--skipLibCheck', String(skipLibCheck)), { cwd })
}

/** The cell that compiles projects of test/types against one runner. */
export const typesIn =
  ({ project, manager }, ...compilations) =>
  async () => {
    const cwd = await withLibrary(project, manager)
    const counts = []
    for (const compilation of compilations) counts.push(await compile(cwd, compilation))
    return sum(counts)
  }
