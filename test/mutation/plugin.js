// A Stryker test runner that loads the library and a spec file afresh, in this process, for each mutant.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { PluginKind, declareClassPlugin } from '@stryker-mutator/api/plugin'
import { buildSync, transformSync } from 'esbuild'
import { startFile } from './harness.js'
import { isInSample, specsFor } from './sample.js'

// Left out: specs that need a DOM, and those too slow to run for every mutant.
const SKIPPED = /rspec-|limits|dom[.-]|\.ts$/
// Instrumented code is many times slower, so a test that takes more steps or time than this is left out too.
const STEPS = 1_000_000
const TEST_MS = 300
// A mutant that no test has killed by then counts as a survivor, so the score errs low.
const MUTANT_MS = 2000
const TIMES = 'test-times.json'
const WHOLE_FILE = 'loading'
const LIBRARY = `
  export * as main from './src/index.ts'
  export * as snakeCase from './src/snake-case.ts'
  export * as examples from './src/examples.ts'
  export * as mocks from './src/mocks.ts'
  import './src/jest.ts'`

const now = performance.now.bind(performance)
const installed = createRequire(import.meta.url)
const compiled = new Map()
const stryker = (globalThis.__stryker__ ??= {})

// A property tries only its first cases. Its test ends there, since what follows counts on all of them.
const CASES = 60
const ENOUGH = Symbol('enough')
const fastCheck = installed('fast-check')
const shortened = {
  ...fastCheck,
  __esModule: false,
  assert(property, options) {
    fastCheck.assert(property, { ...options, numRuns: CASES, endOnFailure: true })
    throw ENOUGH
  },
}
const errorsOf = async (test) => (await test.run()).filter((error) => error !== ENOUGH)

/** Instrumented code reads the current test's id at every step, which is where a long test can be stopped. */
function countingSteps(id) {
  const counter = { steps: 0 }
  const get = () => {
    if (++counter.steps > STEPS) throw new Error('Too many steps.')
    return id
  }
  Object.defineProperty(stryker, 'currentTestId', { get, configurable: true })
  return counter
}

const covering = (value) => Object.defineProperty(stryker, 'currentTestId', { value, configurable: true })

function evaluate(file, sourceOf, require) {
  if (!compiled.has(file)) compiled.set(file, compileFunction(sourceOf(), ['module', 'require'], { filename: file }))
  const module = { exports: {} }
  compiled.get(file)(module, require)
  return module.exports
}

/** Loading it sets it up, with `api` for `@jest/globals`. */
function loadLibrary(api) {
  const options = {
    stdin: { contents: LIBRARY, resolveDir: resolve('.') },
    bundle: true,
    external: ['@jest/globals'],
    ignoreAnnotations: true,
    format: 'cjs',
    target: 'es2022',
    write: false,
  }
  return evaluate(
    resolve('dist/cjs/library.js'),
    () => buildSync(options).outputFiles[0].text,
    () => api,
  )
}

/** @param onLoaded Is called between the library and the spec. */
function loadSpec(spec, onLoaded) {
  const path = resolve('test/specs', spec)
  const { api, tests } = startFile(path)
  const { main, snakeCase, examples, mocks } = loadLibrary(api)
  onLoaded?.()
  const modules = new Map([
    ['#runner', api],
    ['fast-check', shortened],
    ['expect-rspec', main],
    ['expect-rspec/snake-case', snakeCase],
    ['expect-rspec/examples', examples],
    ['expect-rspec/mocks', mocks],
  ])
  const load = (file) => {
    const require = (id) => (id.startsWith('.') ? load(resolve(dirname(file), id)) : (modules.get(id) ?? installed(id)))
    const sourceOf = () => transformSync(readFileSync(file, 'utf8'), { format: 'cjs' }).code
    if (!modules.has(file)) modules.set(file, evaluate(file, sourceOf, require))
    return modules.get(file)
  }
  load(path)
  return tests
}

const allSpecs = () =>
  specsFor(readdirSync('test/specs', { recursive: true })).filter(
    (file) => /\.spec\./.test(file) && !SKIPPED.test(file),
  )

class InProcessRunner {
  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    // A mutant may leave a promise rejected, which must not end the run.
    process.on('unhandledRejection', () => {})
  }

  async dryRun() {
    const results = []
    const times = {}
    for (const spec of allSpecs()) {
      covering(undefined)
      // What a spec builds as it loads counts as a test that stands for the whole file.
      const loading = { id: `${spec}#${WHOLE_FILE}`, name: spec, status: 0, timeSpentMs: 0 }
      results.push(loading)
      times[loading.id] = 0
      for (const test of loadSpec(spec, () => covering(loading.id))) {
        const id = `${spec}#${test.name}`
        const counter = countingSteps(id)
        const start = now()
        const [error] = await errorsOf(test)
        const timeSpentMs = now() - start
        if (counter.steps > STEPS || timeSpentMs > TEST_MS) {
          delete stryker.mutantCoverage.perTest[id]
          continue
        }
        times[id] = timeSpentMs
        times[loading.id] += timeSpentMs
        results.push({ id, name: id, status: error ? 1 : 0, failureMessage: error?.stack, timeSpentMs: 0 })
      }
    }
    writeFileSync(TIMES, JSON.stringify(times))
    return { status: 'complete', tests: results, mutantCoverage: stryker.mutantCoverage }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    // Stryker leaves an error out of its score.
    if (!isInSample(activeMutant)) return { status: 'error', errorMessage: 'Not in the sample.' }
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
    covering(undefined)
    const times = (this.times ??= JSON.parse(readFileSync(TIMES, 'utf8')))
    const wanted = new Set(testFilter ?? Object.keys(times))
    const isWanted = (spec, id) => id in times && (wanted.has(id) || wanted.has(`${spec}#${WHOLE_FILE}`))
    // The spec that is named after the mutated file is the likeliest to kill it. After that, the quickest.
    const stem = activeMutant.fileName.replace(/^.*src\/\w+\/(support\/)?|[/.].*$/g, '')
    const costs = new Map()
    for (const id of wanted) {
      const [spec] = id.split('#')
      costs.set(spec, spec.includes(stem) ? 0 : (costs.get(spec) ?? 0) + times[id])
    }

    const deadline = now() + MUTANT_MS
    let nrOfTests = 0
    const killedBy = (id) => ({ status: 'killed', killedBy: [id], failureMessage: '', nrOfTests })
    for (const [spec] of [...costs].sort((one, other) => one[1] - other[1])) {
      if (now() > deadline) break
      let tests
      try {
        tests = loadSpec(spec)
      } catch {
        return killedBy(`${spec}#${WHOLE_FILE}`)
      }
      for (const test of tests) {
        const id = `${spec}#${test.name}`
        if (!isWanted(spec, id) || now() > deadline) continue
        nrOfTests++
        if ((await errorsOf(test)).length > 0) return killedBy(id)
      }
    }
    return { status: 'survived', nrOfTests }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'in-process', InProcessRunner)]
