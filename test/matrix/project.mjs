// Installs the projects of projects/, each from its own lockfile, in the system's temporary folder.
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { binOf, mustRun, node, npm, readJson, root } from '../../scripts/support/commands.mjs'
import { log } from '../../scripts/support/output.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { NEEDING_PACKAGES } from '../../scripts/support/specs.mjs'
import { CAPABILITIES } from '../specs/support/capabilities.js'

/** What the specs and the type tests import besides a runner and the library. Projects borrow the repository's copies. */
const BORROWED = [
  '@js-temporal/polyfill',
  '@testing-library/jest-dom',
  'arktype',
  'dayjs',
  'decimal.js',
  'esbuild',
  'fast-check',
  'hamjest',
  'jest-extended',
  'jest-mock',
  'jsdom',
  'should',
  'valibot',
  'zod',
]

const remove = (...path) => rmSync(join(...path), { recursive: true, force: true })

const sourceOf = (name) => join(root, 'test/matrix/projects', name)

function digestOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.\w+$/.test(file))
  return files
    .sort()
    .reduce((hash, file) => hash.update(readFileSync(join(folder, file))), createHash('sha256'))
    .digest('hex')
}

const known = new Map()

function once(key, make) {
  if (!known.has(key)) known.set(key, make())
  return known.get(key)
}

/** A folder is kept between runs, for as long as its lockfile stays the same. */
async function cached(name, manager, install) {
  const source = sourceOf(name)
  const lockfile = readFileSync(join(source, 'package-lock.json'))
  const key = createHash('sha256').update(root).update(lockfile).digest('hex').slice(0, 12)
  const folder = join(realpathSync(tmpdir()), 'expect-rspec-matrix', `${name}-${manager}-${key}`)
  if (!existsSync(join(folder, '.installed'))) {
    remove(folder)
    cpSync(source, folder, { recursive: true })
    await install(folder)
    writeFileSync(join(folder, '.installed'), '')
  }
  return folder
}

/** The folder of a project, without the library. */
export const installed = (name) =>
  once(name, () =>
    cached(name, 'npm', (cwd) => {
      // The packages `node` and `bun` get the binary for this platform in their install scripts.
      const { allowScripts } = readJson(cwd, 'package.json')
      return mustRun(npm('ci', '--include=dev', '--prefer-offline', `--ignore-scripts=${!allowScripts}`), { cwd })
    }),
  )

export const node24 = async () => binOf(await installed('node-24'), 'node')

async function addWithNpm(name) {
  const cwd = await installed(name)
  remove(cwd, 'node_modules/expect-rspec')
  const flags = ['--no-save', '--include=dev', '--prefer-offline', '--ignore-scripts']
  await mustRun(npm('install', ...flags, await tarball()), { cwd })
  return cwd
}

/** With `hoist=false` a package can reach only what it declares, and what the project does. */
const PNPM_SETTINGS = { pnpm: [], 'pnpm-strict': ['hoist=false', 'auto-install-peers=false'] }

async function addWithPnpm(name, manager) {
  const pnpm = node(binOf(await installed('tools'), 'pnpm'))
  const cwd = await cached(name, manager, async (cwd) => {
    const settings = ['ignore-scripts=true', 'prefer-offline=true', ...PNPM_SETTINGS[manager]]
    writeFileSync(join(cwd, '.npmrc'), `${settings.join('\n')}\n`)
    await mustRun([...pnpm, 'import'], { cwd })
  })
  // The last run's tarball is gone, and pnpm would look for it.
  cpSync(join(sourceOf(name), 'package.json'), join(cwd, 'package.json'))
  await mustRun([...pnpm, 'add', '--save-dev', await tarball()], { cwd })
  return cwd
}

/** The folder of a project in which `manager` has installed the packed library. */
export const withLibrary = (name, manager = 'npm') =>
  once(`${name} ${manager}`, async () => {
    const cwd = await (manager === 'npm' ? addWithNpm : addWithPnpm)(name, manager)
    if (digestOf(join(cwd, 'node_modules/expect-rspec/dist')) !== digestOf(join(root, 'dist')))
      throw new Error(`${manager} left another build of the library in ${cwd}.`)
    return cwd
  })

/** Replaces the project's copies of these folders of the repository. */
export function copyInto(project, ...folders) {
  for (const folder of folders) {
    remove(project, folder)
    cpSync(join(root, folder), join(project, folder), { recursive: true })
  }
}

/** Puts the shared specs into test/, with what they import. A property's full count runs only in `npm run test:whole`. */
export function addSpecs(project, runner, type) {
  remove(project, 'test')
  copyInto(project, 'test/specs', `test/${runner}`)
  writeFileSync(join(project, 'test/specs/support/effort.js'), 'export const SHARE = 0.1\n')
  writeJson(join(project, 'test/package.json'), { type, imports: { '#runner': `./${runner}/runner.js` } })
  lendPackages(project)
}

export function lendPackages(project) {
  remove(project, 'test/node_modules')
  for (const name of BORROWED) {
    const link = join(project, 'test/node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), link, 'junction')
  }
}

/** The paths of the shared specs that a runner is capable of. Those that it is not are printed, with the reason. */
export function specsFor(runner, without = [], filters = []) {
  const lacked = Object.entries(CAPABILITIES).filter(([, capability]) => runner in capability)
  for (const [name, capability] of lacked) log(`Left out, for want of ${name}: ${capability[runner]}`)
  const excluded = [...without, ...NEEDING_PACKAGES, ...lacked.flatMap(([, { specs = [] }]) => specs)]
  return readdirSync(join(root, 'test/specs'), { recursive: true })
    .map((file) => `test/specs/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.spec.js') && !excluded.some((part) => file.includes(part)))
    .filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)))
}

export const writeJson = (file, value) => writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`)
