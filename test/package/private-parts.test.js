import assert from 'node:assert/strict'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { readJson, root } from '../../scripts/support/commands.mjs'
import { PRIVATE_PARTS } from '../matrix/suites/private-parts.js'

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => ({ file: file.replaceAll('\\', '/'), text: readFileSync(join(root, 'src', file), 'utf8') }))

const filesWith = (pattern) => sources.filter(({ text }) => pattern.test(text)).map(({ file }) => file)

for (const [name, { file, pattern }] of Object.entries(PRIVATE_PARTS)) {
  it(`reaches ${name} through ${file} alone`, () => assert.deepEqual(filesWith(pattern), [file]))
}

it("has only the entry points import from a runner's folder", () => {
  const importers = filesWith(/from '[./]*(?:adapter)?\/(?:jest|vitest|bun|playwright)\//)
  assert.ok(importers.includes('setup.ts'))
  assert.deepEqual(
    importers.filter((file) => file.includes('/')),
    [],
  )
})

it('has the lowest version of each peer range in the matrix', () => {
  for (const [runner, range] of Object.entries(readJson(root, 'package.json').peerDependencies)) {
    const [, major, minor = 0] = /^>=(\d+)(?:\.(\d+))?$/.exec(range)
    const [name] = /\w+/.exec(runner)
    const { devDependencies } = readJson(root, `test/matrix/projects/${name}-${major}.${minor}/package.json`)
    assert.equal(devDependencies[runner], `${major}.${minor}.0`)
  }
})
