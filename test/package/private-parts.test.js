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

it("has only the entry points and the setup import from a runner's folder", () => {
  const importers = filesWith(/from '[./]*(?:adapter)?\/(?:jest|vitest|bun|playwright)\//)
  assert.ok(importers.includes('vitest.ts'))
  assert.deepEqual(importers.filter((file) => file.includes('/')).sort(), ['adapter/setup-cjs.ts', 'adapter/setup.ts'])
})

const LOWEST = { '@playwright/test': '1.50', bun: '1.5', jest: '29.0', vitest: '3.0' }

for (const runner of Object.keys(readJson(root, 'package.json').peerDependencies)) {
  it(`has the lowest version of ${runner} that it accepts in the matrix`, () => {
    const [name] = /\w+/.exec(runner)
    const lowest = LOWEST[runner]
    assert.deepEqual(filesWith(new RegExp(`needs ${name} ${lowest} or later`, 'i')), [`adapter/${name}/install.ts`])
    const { devDependencies } = readJson(root, `test/matrix/projects/${name}-${lowest}/package.json`)
    assert.equal(devDependencies[runner], `${lowest}.0`)
  })
}
