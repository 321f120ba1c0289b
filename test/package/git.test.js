import assert from 'node:assert/strict'
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { mustRun, node, root } from '../../scripts/support/commands.mjs'
import { temporaryFolder } from '../../scripts/support/pack.mjs'
import { projectWith } from './project.js'

/** A repository of the sources as they stand, committed or not. It has no dist/. */
async function repository() {
  const cwd = temporaryFolder('repository')
  for (const path of ['.gitignore', 'package.json', 'package-lock.json', 'tsconfig.json', 'scripts', 'src'])
    cpSync(join(root, path), join(cwd, path), { recursive: true })
  // A git hook that runs the tests sets variables that would point these commands at the real repository.
  for (const name of Object.keys(process.env))
    if (/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name)) delete process.env[name]
  const git = (...args) =>
    mustRun(['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd })
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--message', 'The sources')
  return cwd
}

const builtIn = (folder) => readdirSync(join(folder, 'dist'), { recursive: true }).sort()

it('is built when it is installed from a git URL', async () => {
  const cwd = await projectWith(`git+${pathToFileURL(await repository())}`)
  assert.deepEqual(builtIn(join(cwd, 'node_modules/expect-rspec')), builtIn(root))
  const description = await mustRun(node('-p', "require('expect-rspec').beWithin(1).of(2).description"), { cwd })
  assert.equal(description, 'be within 1 of 2\n')
})
