// Empty projects, outside the repository, into which the library is installed as a user would install it.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { mustRun, npm, readJson, root } from '../../scripts/support/commands.mjs'
import { temporaryFolder } from '../../scripts/support/pack.mjs'

/** A project with `tools` at the versions that the repository has locked, and the library from `source`. What npm printed is in its install.log. */
export async function projectWith(source, tools = []) {
  const cwd = temporaryFolder('project')
  const { devDependencies } = readJson(root, 'package.json')
  const manifest = {
    private: true,
    devDependencies: Object.fromEntries(tools.map((name) => [name, devDependencies[name]])),
  }
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest))
  // npm drops from a lockfile whatever the project does not need.
  if (tools.length > 0) cpSync(join(root, 'package-lock.json'), join(cwd, 'package-lock.json'))
  const output = await mustRun(npm('install', '--save-dev', '--include=dev', '--prefer-offline', source), { cwd })
  writeFileSync(join(cwd, 'install.log'), output)
  return cwd
}

/** The expression that loads an entry point, for each type of module. */
export const LOADERS = { module: (entry) => `await import('${entry}')`, commonjs: (entry) => `require('${entry}')` }
