// What other people's tools make of the tarball and the README.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node, root } from '../../scripts/support/commands.mjs'
import { countCommand } from '../../scripts/support/counts.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { installed, node24, withLibrary } from './project.mjs'

async function check(name, command, ...options) {
  const cwd = await installed('tools')
  return countCommand(node(binOf(cwd, name, command), await tarball(), ...options), { cwd })
}

export const publint = () => check('publint', 'publint', '--strict')

export const areTheTypesWrong = () =>
  check('@arethetypeswrong/cli', 'attw', '--no-definitely-typed', '--format', 'ascii')

/** Runs a script of this folder where it can import the linters and the packed library. */
async function amongLinters(script, ...args) {
  const cwd = await withLibrary('tools')
  cpSync(join(root, 'test/matrix', script), join(cwd, script))
  // Vitest's plugin needs Node 22 or later.
  return countCommand([await node24(), script, ...args], { cwd })
}

export const lintReadme = () => amongLinters('lint.mjs', join(root, 'README.md'), join(root, 'docs/lint.md'))

export const eslintEntry = () => amongLinters('valid-expect.mjs')
