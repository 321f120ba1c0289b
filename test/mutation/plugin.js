// A Stryker test runner that tries each mutant on the specs that cover it, in this process.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { PluginKind, declareClassPlugin } from '@stryker-mutator/api/plugin'
import { ENOUGH, bundleLibrary, loadSpec } from './loader.js'
import { isInSample, specsFor } from './sample.js'

// Left out, as too slow to run for every mutant: these specs, and any test that takes longer than this.
const SKIPPED = /rspec-|\/limits|verdict\/laws|http\/(fetch|packages)|\.ts$/
const TEST_MS = 400
// What a test covers is known well enough after this many steps. One of a unit may be after a bound, and gets more.
const STEPS = { specs: 300_000, units: 10_000_000 }
// A mutant that no test has killed by then counts as a survivor, so the score errs low.
const MUTANT_MS = 3000
// A test that passes a mutant more often than this is in an endless loop.
const HITS = 5_000_000
const TIMES = 'test-times.json'
const WHOLE_FILE = 'loading'

const now = performance.now.bind(performance)
const stryker = (globalThis.__stryker__ ??= {})

const errorsOf = async (test) => (await test.run()).filter((error) => error !== ENOUGH)

const covering = (value) => Object.defineProperty(stryker, 'currentTestId', { value, configurable: true })

/** Instrumented code reads the current test's id at every step, which is where a long test can be stopped. */
function coveringBriefly(id) {
  let stepsLeft = id.startsWith('units') ? STEPS.units : STEPS.specs
  const get = () => {
    if (--stepsLeft < 0) throw new Error('Too many steps.')
    return id
  }
  Object.defineProperty(stryker, 'currentTestId', { get, configurable: true })
}

const allSpecs = () =>
  specsFor(
    readdirSync('test', { recursive: true }).filter(
      (file) => /^(specs|units)\/.*\.spec\./.test(file) && !SKIPPED.test(file),
    ),
  )

/** Runs a spec with no mutant, and gives the results of its quick tests. */
async function timeSpec(library, spec) {
  const results = []
  for (const test of loadSpec(library, spec)) {
    const id = `${spec}#${test.name}`
    const start = now()
    const [error] = await errorsOf(test)
    const ms = now() - start
    if (ms <= TEST_MS) results.push({ id, name: id, status: error ? 1 : 0, failureMessage: error?.stack, ms })
  }
  return results
}

async function coverSpec(library, spec, times) {
  covering(undefined)
  for (const test of loadSpec(library, spec, () => covering(`${spec}#${WHOLE_FILE}`))) {
    const id = `${spec}#${test.name}`
    if (!(id in times)) continue
    coveringBriefly(id)
    await test.run()
  }
}

/** The id of the first of the wanted tests that fails, if any does. */
async function firstFailure(library, spec, isWanted) {
  let tests
  try {
    tests = loadSpec(library, spec)
  } catch {
    return `${spec}#${WHOLE_FILE}`
  }
  for (const test of tests) {
    const id = `${spec}#${test.name}`
    stryker.hitCount = 0
    if (isWanted(id) && (await errorsOf(test)).length > 0) return id
  }
}

/** The same choice of tests, as far as the last. */
function upTo(last, isWanted) {
  let isPast = false
  return (id) => {
    const answer = !isPast && isWanted(id)
    isPast ||= id === last
    return answer
  }
}

class InProcessRunner {
  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    // A mutant may leave a promise rejected or a timer to throw, which must not end the run.
    for (const event of ['unhandledRejection', 'uncaughtException']) process.on(event, () => {})
    this.original = await bundleLibrary(() => false)
  }

  async dryRun() {
    const instrumented = await bundleLibrary(() => true)
    const tests = []
    const times = {}
    for (const spec of allSpecs()) {
      const start = now()
      const results = await timeSpec(this.original, spec)
      // What a spec builds as it loads counts as a test that stands for the whole file.
      const total = results.reduce((sum, { ms }) => sum + ms, 0)
      results.push({ id: `${spec}#${WHOLE_FILE}`, name: spec, status: 0, ms: total })
      for (const { id, ms } of results) times[id] = ms
      await coverSpec(instrumented, spec, times)
      // Stryker adds whatever time no test accounts for to the limit of every mutant.
      tests.push(...results.map((result) => ({ ...result, timeSpentMs: (now() - start) / results.length })))
    }
    writeFileSync(TIMES, JSON.stringify(times))
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage }
  }

  /** The likeliest to kill come first: the folder's units, then those that did in this file, then the quickest. */
  specsInOrder(wanted) {
    const units = this.file.path.replace(/^\/src(\/\w+\/).*/, 'units$1')
    const costs = new Map()
    for (const id of wanted) {
      const [spec] = id.split('#')
      costs.set(spec, (costs.get(spec) ?? 0) + this.times[id])
    }
    const kills = (spec) => (spec.startsWith(units) ? 1e6 : 0) + (this.file.kills.get(spec) ?? 0)
    return [...costs.keys()].sort((one, other) => kills(other) - kills(one) || costs.get(one) - costs.get(other))
  }

  async mutantRun({ activeMutant, testFilter }) {
    // Stryker leaves an error out of its score.
    if (!isInSample(activeMutant)) return { status: 'error', errorMessage: 'Not in the sample.' }
    // Stryker then tries this mutant in a new one.
    if (this.isDamaged) process.exit(1)
    const path = activeMutant.fileName.replace(/^.*\/src\//, '/src/')
    if (this.file?.path !== path)
      this.file = { path, library: await bundleLibrary((its) => its.endsWith(path)), kills: new Map() }
    this.times ??= JSON.parse(readFileSync(TIMES, 'utf8'))
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit: HITS, hitCount: 0 })
    covering(undefined)

    const wanted = new Set(testFilter ?? Object.keys(this.times))
    const deadline = now() + MUTANT_MS
    for (const spec of this.specsInOrder(wanted)) {
      if (now() > deadline) break
      const isWanted = (id) => id in this.times && (wanted.has(id) || wanted.has(`${spec}#${WHOLE_FILE}`))
      const killer = await firstFailure(this.file.library, spec, (id) => isWanted(id) && now() < deadline)
      if (!killer) continue
      // A test that fails without the mutant too proves nothing, but that some mutant has damaged this process.
      this.isDamaged = !!(await firstFailure(this.original, spec, upTo(killer, isWanted)))
      if (this.isDamaged) break
      this.file.kills.set(spec, (this.file.kills.get(spec) ?? 0) + 1)
      return { status: 'killed', killedBy: [killer], failureMessage: '', nrOfTests: wanted.size }
    }
    return { status: 'survived', nrOfTests: wanted.size }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'in-process', InProcessRunner)]
