// Loads the library from its source, and a spec around it, afresh and in this process.
import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'
import { build, transformSync } from 'esbuild'
import { startFile } from './harness.js'

// The working directory is Stryker's copy, whose source is instrumented.
const ORIGINAL = fileURLToPath(new URL('../..', import.meta.url))

const ENTRIES = {
  'expect-rspec': 'src/index.ts',
  'expect-rspec/snake-case': 'src/snake-case.ts',
  'expect-rspec/examples': 'src/examples.ts',
  'expect-rspec/mocks': 'src/mocks.ts',
  'expect-rspec/http': 'src/http.ts',
}

const installed = createRequire(import.meta.url)
const compile = (code, filename) => compileFunction(code, ['module', 'require'], { filename })

function evaluate(compiled, require) {
  const module = { exports: {} }
  compiled(module, require)
  return module.exports
}

/** The modules that test/units imports. */
function unitModules() {
  const specs = readdirSync('test/units', { recursive: true }).filter((file) => file.endsWith('.js'))
  const imports = specs.flatMap((file) => readFileSync(`test/units/${file}`, 'utf8').match(/src\/[\w/-]+\.ts/g) ?? [])
  return [...new Set(imports)]
}

/** Instrumented code is many times slower, so only the files for which `isInstrumented` holds are. */
export async function bundleLibrary(isInstrumented) {
  const entries = [...Object.entries(ENTRIES), ...unitModules().map((file) => [resolve(file), file])]
  const exports = entries.map(([id, file]) => `export * as ${JSON.stringify(id)} from './${file}'`)
  const read = ({ path }) => ({
    contents: readFileSync(isInstrumented(path) ? path : resolve(ORIGINAL, relative('.', path))),
    loader: 'ts',
  })
  const { outputFiles } = await build({
    stdin: { contents: [...exports, "import './src/jest.ts'"].join('\n'), resolveDir: resolve('.') },
    plugins: [{ name: 'sources', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, read) }],
    bundle: true,
    external: ['@jest/globals'],
    ignoreAnnotations: true,
    format: 'cjs',
    target: 'es2022',
    write: false,
  })
  return compile(outputFiles[0].text, resolve('dist/cjs/library.js'))
}

// A property tries only its first cases. Its test ends there, since what follows counts on all of them.
const CASES = 60
export const ENOUGH = Symbol('enough')
const fastCheck = installed('fast-check')
const shortened = {
  ...fastCheck,
  __esModule: false,
  assert(property, options) {
    const isShort = options.numRuns <= CASES
    fastCheck.assert(property, { ...options, numRuns: isShort ? options.numRuns : CASES, endOnFailure: true })
    if (!isShort) throw ENOUGH
  },
}

const specFiles = new Map()

function specFile(file) {
  if (!specFiles.has(file)) {
    const source = readFileSync(file, 'utf8')
    const compiled = compile(transformSync(source, { format: 'cjs' }).code, file)
    specFiles.set(file, { compiled, needsDom: source.includes('@jest-environment jsdom') })
  }
  return specFiles.get(file)
}

/**
 * The tests of a spec, on a library that has just been set up.
 *
 * @param onLoaded Is called between the library and the spec.
 */
export function loadSpec(library, spec, onLoaded) {
  const path = resolve('test', spec)
  const { api, tests } = startFile(path, specFile(path).needsDom)
  const modules = new Map([
    ['#runner', api],
    ['fast-check', shortened],
    ...Object.entries(evaluate(library, () => api)),
  ])
  onLoaded?.()
  const load = (file) => {
    const require = (id) => (id.startsWith('.') ? load(resolve(dirname(file), id)) : (modules.get(id) ?? installed(id)))
    if (!modules.has(file)) modules.set(file, evaluate(specFile(file).compiled, require))
    return modules.get(file)
  }
  load(path)
  return tests
}
