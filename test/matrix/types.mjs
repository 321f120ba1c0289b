import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { binOf, node, root } from '../../scripts/support/commands.mjs'
import { countCommand, countJest, sum } from '../../scripts/support/counts.mjs'
import { log } from '../../scripts/support/output.mjs'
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

/** Strict types under the runner of those tests. The fastest compiler also checks that they accept the tests themselves. */
const strictProject = (tests, typescript) => ({
  extends: `../${tests}/tsconfig.json`,
  include: typescript === 7 ? ['.', `../${tests}`, '../shared'] : ['.'],
  exclude: ['../shared/unchecked.ts', '../shared/existing-suites.ts'],
})

async function compile(cwd, { tests, typescript, resolution, skipLibCheck = false, types, strict = false }) {
  log(
    `${tests}${strict ? ', strict' : ''}: TypeScript ${typescript}, ${resolution}, skipLibCheck ${skipLibCheck}, types ${types ?? 'imported'}`,
  )
  const [type, ...options] = RESOLUTIONS[resolution]
  const folder = join(cwd, 'test/types', strict ? 'strict' : tests)
  copyInto(cwd, 'test/types')
  lendPackages(cwd)
  writeJson(join(cwd, 'test/types/package.json'), { type })
  if (strict) writeJson(join(folder, 'tsconfig.json'), strictProject(tests, typescript))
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

const TEST = "it('runs', () => expect(process.pid).to(bePositive()))"

/** Projects with one runner, and what a test there imports. It leans on the @types packages that the compiler finds by itself. */
const EXISTING_IMPORTS = {
  'jest-29': '',
  'vitest-3': "import { expect, it } from 'vitest'",
}

/** The name of the types file that the README asks for, and its line. */
function typesFileOfReadme() {
  const readme = readFileSync(join(root, 'README.md'), 'utf8')
  const [, file, line] = /([\w-]+\.d\.ts)[^]*?(import 'expect-rspec\/strict')/.exec(readme) ?? []
  if (!line) throw new Error("The README names no .d.ts file that holds import 'expect-rspec/strict'.")
  return { file, line }
}

/** A folder whose tsconfig names no `types`, and includes only lib/. The types file is there, and `tests` may be elsewhere. */
async function advisedProject(project, tests, options) {
  const { file, line } = typesFileOfReadme()
  const cwd = join(await withLibrary(project), 'advised')
  rmSync(cwd, { recursive: true, force: true })
  for (const folder of ['lib', tests]) mkdirSync(join(cwd, folder), { recursive: true })
  const compilerOptions = { strict: true, target: 'es2022', baseUrl: '.', ...options }
  writeJson(join(cwd, 'tsconfig.json'), { compilerOptions, include: ['lib'] })
  writeFileSync(join(cwd, 'lib', file), `${line}\n`)
  const imports = `import { bePositive } from 'expect-rspec'\n${EXISTING_IMPORTS[project]}`
  writeFileSync(join(cwd, tests, 'a.test.ts'), `${imports}\n${TEST}\n`)
  return cwd
}

/** ts-jest checks the types of a test that the tsconfig does not include, but loads only the .d.ts files that it does. */
async function runUnderTsJest() {
  const cwd = await advisedProject('jest-29', 'test', { module: 'commonjs', esModuleInterop: true, skipLibCheck: true })
  writeJson(join(cwd, 'jest.config.json'), { preset: 'ts-jest', setupFilesAfterEnv: ['expect-rspec/strict'] })
  return countJest(node(binOf(dirname(cwd), 'jest'), '--no-cache', '--config', 'jest.config.json'), { cwd })
}

/** Follows the README's steps for types, with the last compiler that finds @types packages by itself. */
export async function typesAsInReadme() {
  const tsc = binOf(await installed(COMPILERS[5.9]), 'typescript', 'tsc')
  const compileIn = async (project) => {
    // With no skipLibCheck, since the line also loads the types for the runners that are absent.
    const cwd = await advisedProject(project, 'lib', { noEmit: true, skipDefaultLibCheck: true, module: 'preserve' })
    return countCommand(node(tsc, '-p', '.'), { cwd })
  }
  const counts = await Promise.all(Object.keys(EXISTING_IMPORTS).map(compileIn))
  return sum([...counts, await runUnderTsJest()])
}
