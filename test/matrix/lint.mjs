// Lints the README's examples as a user's project would. Is run inside the project "tools":
// node lint.mjs README.md docs/setup.md
import { readFileSync, writeFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import jest from 'eslint-plugin-jest'
import typescript from 'typescript-eslint'

const [readme, setup] = process.argv.slice(2).map((page) => readFileSync(page, 'utf8'))

const [advised] = /^\/\/ eslint\.config\.mjs\n[^]*?(?=^```)/m.exec(setup)
writeFileSync('advised.mjs', advised)

const CONFIGS = {
  jest: [jest.configs['flat/recommended'], { settings: { jest: { version: 30 } } }],
  vitest: (await import('./advised.mjs')).default,
}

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
