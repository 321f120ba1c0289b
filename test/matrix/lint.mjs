// Lints the README's examples as a user's project would. Is run inside the project "tools":
// node lint.mjs README.md docs/lint.md
import { readFileSync, writeFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'

const [readme, manual] = process.argv.slice(2).map((page) => readFileSync(page, 'utf8'))

/** The configuration that the manual gives for a runner. */
async function advisedFor(runner) {
  const [code] = new RegExp(`^// eslint\\.config\\.mjs, with ${runner}\n[^]*?(?=^\`\`\`)`, 'm').exec(manual)
  writeFileSync(`advised-${runner}.mjs`, code)
  return (await import(`./advised-${runner}.mjs`)).default
}

const CONFIGS = {
  jest: [...(await advisedFor('Jest')), { settings: { jest: { version: 30 } } }],
  vitest: await advisedFor('Vitest'),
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
  placeOf: (line) => `README.md:${readme.slice(0, index).split('\n').length + line}`,
}))

/** Each is the only assertion of its test, which `expect-expect` must accept. */
const ASSERTIONS = ['assertThat', 'theOne', 'resultOf', 'errorOf'].map((name) => ({
  runners: Object.keys(CONFIGS),
  code: `it('asserts', () => { ${name}(subject, matcher) })`,
  placeOf: () => name,
}))

const counts = { passed: 0, failed: 0 }
for (const [runner, config] of Object.entries(CONFIGS)) {
  const eslint = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [{ files: ['**/*.ts'], languageOptions: { parser: typescript.parser } }, ...config],
  })
  for (const { code, placeOf } of [...examples, ...ASSERTIONS].filter(({ runners }) => runners.includes(runner))) {
    const [{ messages }] = await eslint.lintText(code, { filePath: 'example.test.ts' })
    for (const { line, ruleId, message } of messages) console.log(`${placeOf(line)}  ${message}  ${ruleId}`)
    counts[messages.length > 0 ? 'failed' : 'passed']++
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed > 0 ? 1 : 0
