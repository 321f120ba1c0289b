// What other people's tools make of the tarball and the README.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, node, root } from '../../scripts/support/commands.mjs'
import { countCommand } from '../../scripts/support/counts.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { installed, node24 } from './project.mjs'

async function check(name, command, ...options) {
  const cwd = await installed('tools')
  return countCommand(node(binOf(cwd, name, command), await tarball(), ...options), { cwd })
}

export const publint = () => check('publint', 'publint', '--strict')

export const areTheTypesWrong = () =>
  check('@arethetypeswrong/cli', 'attw', '--no-definitely-typed', '--format', 'ascii')

export async function lintReadme() {
  const cwd = await installed('tools')
  cpSync(join(root, 'test/matrix/lint.mjs'), join(cwd, 'lint.mjs'))
  // Vitest's plugin needs Node 22 or later.
  return countCommand([await node24(), 'lint.mjs', join(root, 'README.md')], { cwd })
}
