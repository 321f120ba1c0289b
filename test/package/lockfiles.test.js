import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { readJson, root } from '../../scripts/support/commands.mjs'

const projects = readdirSync(join(root, 'test/matrix/projects')).map((name) => `test/matrix/projects/${name}`)

for (const folder of ['.', ...projects]) {
  it(`${folder}/package-lock.json is in step with its package.json, and names no registry`, () => {
    const { packages } = readJson(root, folder, 'package-lock.json')
    assert.deepEqual(packages[''].devDependencies, readJson(root, folder, 'package.json').devDependencies)
    const addressed = Object.keys(packages).filter((path) => packages[path].resolved)
    assert.deepEqual(addressed, [], 'Update it with --omit-lockfile-registry-resolved.')
  })
}
