import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { it } from 'node:test'
import * as imported from 'expect-rspec/eslint'
import ts from 'typescript'
import { read } from '../docs/pages.mjs'
import { generatedFolder, importing, lint } from './support.js'

const required = createRequire(import.meta.url)('expect-rspec/eslint')

it('exports acceptTo, plugin and configs, and nothing else', () => {
  assert.deepEqual(Object.keys(imported), ['configs', 'default', 'plugin'])
  assert.deepEqual(Object.keys(required), ['configs', 'plugin'])
  assert.deepEqual([imported.default.name, required.name], ['acceptTo', 'acceptTo'])
})

for (const [format, { configs }] of Object.entries({ esm: imported, cjs: required })) {
  it(`has configurations that work together, in ${format}`, () => {
    const code = importing('beOdd')('beOdd(); expect(1).toBe(beOdd()); use(!beOdd()); expect(xs.some(f)).toBe(true)')
    assert.deepEqual(
      lint(code, configs.recommended, configs.suggestions).map(({ ruleId, severity }) => `${ruleId} ${severity}`),
      ['no-unused-matcher 2', 'no-matcher-by-identity 2', 'no-logical-matchers 2', 'prefer-matcher 1'].map(
        (report) => `expect-rspec/${report}`,
      ),
    )
  })

  it(`loads no other file, and is no part of the library, in ${format}`, () => {
    const { importedFiles } = ts.preProcessFile(read(`dist/${format}/eslint.js`), true, true)
    assert.deepEqual(importedFiles, [])
    assert.doesNotMatch(read(`dist/${format}/library.js`), /no-unused-matcher|valid-expect/)
  })
}

const USES = `
import type { ESLint, Linter } from 'eslint'
import { defineConfig } from 'eslint/config'
declare const vitest: { rules: { 'valid-expect': object }; own: 1 }
export const own: 1 = acceptTo(vitest).own
export const asPlugin: ESLint.Plugin = plugin
export const list: Linter.Config[] = [configs.recommended, configs.suggestions]
export const defined = defineConfig(configs.recommended, { extends: [configs.suggestions], plugins: { plugin } })
// @ts-expect-error
configs.other
`

const IMPORTS = {
  'named.mts': "import acceptTo, { configs, plugin } from 'expect-rspec/eslint'",
  'named.cts': "import acceptTo, { configs, plugin } from 'expect-rspec/eslint'",
  'required.cts': "import acceptTo = require('expect-rspec/eslint')\nconst { configs, plugin } = acceptTo",
}

it("has types that fit ESLint's own, in both formats", () => {
  const folder = generatedFolder('types')
  const files = Object.entries(IMPORTS).map(([name, head]) => {
    writeFileSync(join(folder, name), head + USES)
    return join(folder, name)
  })
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
  }
  const program = ts.createProgram(files, { ...options, module: ts.ModuleKind.NodeNext })
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  assert.deepEqual(errors, [])
})
