import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { configs } from 'expect-rspec/eslint'
import typescript from 'typescript-eslint'
import { publicExports } from '../docs/exports.mjs'
import { generate } from '../docs/generate.mjs'
import { readPages } from '../docs/pages.mjs'
import { generatedFolder, lint } from './support.js'

const asTypeScript = (file) => ({
  languageOptions: { parser: typescript.parser, parserOptions: { ecmaFeatures: { jsx: file.endsWith('.tsx') } } },
  linterOptions: { noInlineConfig: true },
})

it("has no recommended rule that reports an example of the manual's", () => {
  const cases = generate('vitest', generatedFolder('manual'), readPages([]), publicExports())
  const reports = cases.flatMap(({ file, origins, example }) =>
    lint(readFileSync(file, 'utf8'), configs.recommended, asTypeScript(file)).map(
      ({ line, message }) => `${example.path}:${origins[line - 1]}: ${message}`,
    ),
  )
  assert.ok(cases.length > 100)
  assert.deepEqual(reports, [])
})
