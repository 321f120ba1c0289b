import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node, root } from '../../scripts/support/commands.mjs'
import { countCommand, sum } from '../../scripts/support/counts.mjs'
import { copyInto, installed, lendPackages, withLibrary, writeJson } from './project.mjs'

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
  lendPackages(cwd)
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

/** Tests that lean on the @types packages that the compiler finds by itself: those of Node, and of Jest. */
const EXISTING_TESTS = {
  'jest-29': "it('runs', () => expect(process.pid).to(bePositive()))",
  'vitest-3': "import { expect, it } from 'vitest'\nit('runs', () => expect(process.pid).to(bePositive()))",
}

/** Follows the README's table in projects whose tsconfig names no `types`, with the last compiler that allows that. */
export async function typesAsInReadme() {
  const readme = readFileSync(join(root, 'README.md'), 'utf8')
  const tsc = binOf(await installed(COMPILERS[5.9]), 'typescript', 'tsc')
  const counts = []
  for (const [project, test] of Object.entries(EXISTING_TESTS)) {
    const [, file] = /`([\w-]+\.d\.ts)`/.exec(readme)
    const [, line] = new RegExp(`^\\| ${project.split('-')[0]} .*\\| \`(.*)\` \\|$`, 'im').exec(readme)
    const cwd = join(await withLibrary(project), 'advised')
    rmSync(cwd, { recursive: true, force: true })
    mkdirSync(cwd)
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', target: 'es2022' }
    writeJson(join(cwd, 'tsconfig.json'), { compilerOptions: { ...compilerOptions, baseUrl: '.' } })
    writeFileSync(join(cwd, file), `${line}\n`)
    writeFileSync(join(cwd, 'a.test.ts'), `import { bePositive } from 'expect-rspec'\n${test}\n`)
    counts.push(await countCommand(node(tsc, '-p', '.'), { cwd }))
  }
  return sum(counts)
}
