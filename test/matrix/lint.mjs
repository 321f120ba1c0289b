// Lints the README's examples as a user's project would. Is run inside the project "tools": node lint.mjs README.md
import { readFileSync } from 'node:fs'
import vitest from '@vitest/eslint-plugin'
import { ESLint } from 'eslint'
import jest from 'eslint-plugin-jest'
import typescript from 'typescript-eslint'

const SETTING = "'vitest/valid-expect': 'off'"

const CONFIGS = {
  jest: [jest.configs['flat/recommended'], { settings: { jest: { version: 30 } } }],
  vitest: [vitest.configs.recommended, { rules: { 'vitest/valid-expect': 'off' } }],
}

const readme = readFileSync(process.argv[2], 'utf8')
if (!readme.includes(SETTING)) throw new Error(`The README does not give the setting ${SETTING}.`)

/** An example that shows only the body of a test is put inside one, on the same lines. */
function asTestFile(code) {
  if (/^(describe|context|it|test)\b/m.test(code) || !/\bexpect\b[.(]/.test(code)) return code
  const body = code.replace(/^import\s[^'"]*['"].*$/gm, (statement) => statement.replace(/.+/g, ''))
  return `it('is an example', async () => { ${body} })`
}

const examples = [...readme.matchAll(/^```ts(.*)\n([^]*?)^```/gm)].map(({ 1: tags, 2: code, index }) => ({
  runners: Object.keys(CONFIGS).filter((runner) => !/jest|vitest/.test(tags) || tags.includes(runner)),
  code: asTestFile(code),
  fence: readme.slice(0, index).split('\n').length,
}))

const counts = { passed: 0, failed: 0 }
for (const [runner, config] of Object.entries(CONFIGS)) {
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [{ files: ['**/*.ts'], languageOptions: { parser: typescript.parser } }, ...config],
  })
  for (const { code, fence } of examples.filter(({ runners }) => runners.includes(runner))) {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'example.test.ts' })
    for (const { line, ruleId, message } of messages) console.log(`README.md:${fence + line}  ${message}  ${ruleId}`)
    counts[messages.length > 0 ? 'failed' : 'passed']++
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed > 0 ? 1 : 0
