// Runs the benchmarks inside Jest and Vitest, on the built package, and prints each ratio beside its target.
// Arguments filter the rows by name: `npm run bench -- opaque`, `growth`, `cold`, or `overhead` for those that
// only Jest has.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import jestConfig from '../test/jest/jest.config.js'
import { median } from './measure.js'
import { typeRows } from './types.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const folder = `${root}bench/.generated`
const FILES = 12
const COLD_ROWS = 4
const COLD_FILES = 5
const GROWTH = 25
const [filter = ''] = process.argv.slice(2)

function resultsOf(bin, args) {
  const file = `${folder}/results.jsonl`
  writeFileSync(file, '')
  const env = { ...process.env, BENCH_RESULTS: file }
  const run = spawnSync(process.execPath, ['--expose-gc', `node_modules/${bin}`, ...args], {
    cwd: root,
    env,
    encoding: 'utf8',
  })
  if (run.status !== 0) throw new Error(`${bin} failed:\n${run.stdout}${run.stderr}`)
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

function inJest(config, ...args) {
  const whole = { ...jestConfig, rootDir: root, roots: ['<rootDir>/bench'], testTimeout: 120_000, ...config }
  return resultsOf('jest/bin/jest.js', ['--runInBand', '--config', JSON.stringify(whole), ...args])
}

function overhead() {
  const libraries = ['none', 'ours', 'peer']
  for (let file = 0; file < FILES * libraries.length; file++) {
    writeFileSync(
      `${folder}/${100 + file}.cjs`,
      `require('../overhead.cjs')('${libraries[file % libraries.length]}')\n`,
    )
  }
  const files = inJest({ testMatch: ['**/.generated/*.cjs'], setupFilesAfterEnv: [], transform: {}, cache: false })
  const of = (library, key) => median(files.filter((file) => file.library === library).map((file) => file[key]))
  return [
    {
      work: 'loading the setup and main entries for one test file',
      peer: '`jest-extended/all`',
      ours: of('ours', 'load'),
      theirs: of('peer', 'load'),
    },
    {
      work: 'the same, and a first expectation',
      peer: '`jest-extended/all` and one of its own',
      target: 1,
      ours: of('ours', 'used'),
      theirs: of('peer', 'used'),
    },
    {
      work: '2,000 of `expect(x).toBe(x)` with our setup',
      peer: 'the same without it',
      target: 1.4,
      ours: of('ours', 'toBe'),
      theirs: of('none', 'toBe'),
    },
  ]
}

const inVitest = (...args) => resultsOf('vitest/vitest.mjs', ['run', '-c', 'bench/vitest.config.js', ...args])

/** @param run Runs the generated files. */
function cold(run) {
  for (let row = 0; row < COLD_ROWS; row++) {
    for (let file = 0; file < COLD_FILES; file++) {
      const code = `import { measureCold } from '../cold.js'\nmeasureCold(${row})\n`
      writeFileSync(`${folder}/${row}-${file}.cold.js`, code)
    }
  }
  const byRatio = run().sort((one, other) => one.ours / one.theirs - other.ours / other.theirs)
  const works = [...new Set(byRatio.map((row) => row.work))]
  return works.map((work) => byRatio.filter((row) => row.work === work)[COLD_FILES >> 1])
}

const figure = (number) => Number(number.toPrecision(number < 1 ? 2 : 3))

const marked = (ratio, target) => `${figure(ratio)}${ratio > target ? ', MISSED' : ''}`

function print(runner, rows) {
  console.log(`\n${runner}\n\n| work | ours | against | its | ratio | target |\n| --- | --- | --- | --- | --- | --- |`)
  for (const { work, peer, target, ours, theirs, unit = 'ms' } of rows.filter((row) => row.peer)) {
    const times = `${figure(ours)} ${unit} | ${peer} | ${figure(theirs)} ${unit}`
    console.log(`| ${work} | ${times} | ${marked(ours / theirs, target)} | ${target ?? ''} |`)
  }
  const growths = rows.filter((row) => row.way)
  if (growths.length > 0) console.log('\n| ten times the size | way | time | memory |\n| --- | --- | --- | --- |')
  for (const { work, way, time, memory } of growths) {
    console.log(`| ${work} | ${way} | ${marked(time, GROWTH)} | ${marked(memory, GROWTH)} |`)
  }
}

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
print('Jest', [
  ...inJest({ testMatch: ['**/*.bench.js'] }, '-t', filter),
  ...('cold'.includes(filter) ? cold(() => inJest({ testMatch: ['**/.generated/*.cold.js'] })) : []),
  ...('overhead'.includes(filter) ? overhead() : []),
])
print('Vitest', [
  ...inVitest('.bench.js', '-t', filter),
  ...('cold'.includes(filter) ? cold(() => inVitest('.cold.js')) : []),
])
if ('instantiations'.includes(filter)) print('TypeScript', typeRows())
