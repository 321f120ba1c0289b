// Mutation testing: node test/mutation/run.mjs [--every n] [--survivors] [folder of src…]
// It prints each folder's score, and fails if one is under 90%.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const WANTED = 90

const here = fileURLToPath(new URL('.', import.meta.url))
const root = `${here}../..`
const stryker = `${here}node_modules/@stryker-mutator/core/bin/stryker.js`

const { values: options, positionals: folders } = parseArgs({
  options: { every: { type: 'string', default: '1' }, survivors: { type: 'boolean' } },
  allowPositionals: true,
})
const unknown = folders.find((folder) => !existsSync(`${root}/src/${folder}`))
if (unknown) throw new Error(`There is no folder src/${unknown}.`)
if (!/^[1-9]\d*$/.test(options.every)) throw new Error('--every needs a whole number, such as 4.')
Object.assign(process.env, { MUTATED_FOLDERS: folders.join(), MUTATED_EVERY: options.every })
const { FOLDERS, isInSample } = await import('./sample.js')

// Stryker is large, and nothing else needs it, so it has an install of its own.
if (!existsSync(stryker)) execFileSync('npm', ['ci'], { cwd: here, stdio: 'inherit' })
execFileSync(process.execPath, [stryker, 'run', `${here}stryker.config.js`], { cwd: root, stdio: 'inherit' })

// Stryker's own score would count every mutant that no test covers, in the sample or not.
const { files } = JSON.parse(readFileSync(`${root}/reports/mutation/mutation.json`, 'utf8'))
const sample = Object.entries(files).flatMap(([file, { mutants }]) =>
  mutants.filter(isInSample).map((mutant) => ({ ...mutant, file })),
)

for (const folder of FOLDERS) {
  const tried = sample.filter(({ file }) => file.startsWith(`src/${folder}/`))
  const survivors = tried.filter(({ status }) => status !== 'Killed' && status !== 'Timeout')
  for (const { file, location, replacement } of options.survivors ? survivors : [])
    console.log(`${file}:${location.start.line}:${location.start.column}  ${replacement.replace(/\s+/g, ' ')}`)
  const killed = tried.length - survivors.length
  const score = (100 * killed) / tried.length
  console.log(`src/${folder}: ${score.toFixed(1)}% (${killed} of ${tried.length})`)
  if (!(score >= WANTED)) process.exitCode = 1
}
