// Installs the development tools from the lockfile, unless node_modules already holds them.
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { npm, root } from './support/commands.mjs'

process.chdir(root)

const packagesIn = (lockfile) => JSON.parse(readFileSync(lockfile, 'utf8')).packages

function isUpToDate() {
  // npm's own record of what it installed.
  const record = 'node_modules/.package-lock.json'
  if (!existsSync(record)) return false
  const installed = packagesIn(record)
  return Object.entries(packagesIn('package-lock.json')).every(([path, { version, optional }]) =>
    path in installed ? installed[path].version === version : path === '' || optional,
  )
}

// A linked node_modules belongs to another checkout, and `npm ci` would empty it.
const isLinked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()

if (!isLinked && !isUpToDate()) {
  const [command, ...args] = npm('ci', '--include=dev', '--ignore-scripts')
  process.exitCode = spawnSync(command, args, { stdio: 'inherit' }).status ?? 1
}
