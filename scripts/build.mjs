// Builds dist/: each entry point as ESM and as CommonJS, with what they share in chunks, and one set of types.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { rolldown } from 'rolldown'
import { COMMONJS_HEAD, codeSplitting } from './support/chunks.mjs'

const ENTRIES = [
  'index',
  'setup',
  'strict',
  'jest',
  'vitest',
  'bun',
  'playwright',
  'snake-case',
  'examples',
  'mocks',
  'http',
  'eslint',
]
const HANDWRITTEN_TYPES = ['typing/handlers.d.ts', 'typing/runners', 'typing/strict/on.d.ts']

const references = (...files) =>
  `${files.map((file) => `/// <reference path="../types/typing/${file}" />\n`).join('')}export {}\n`

const [JEST, VITEST, BUN] = ['runners/jest.d.ts', 'runners/vitest.d.mts', 'runners/bun.d.ts']

const ACCEPT_TO = "'../types/lint/accept-to.js'"

/** The types of the entry points that do more than pass on their source's exports. */
const typesOfEntries = (format) => ({
  jest: references(JEST),
  vitest: references(VITEST),
  bun: references(BUN),
  playwright: "export * from '../types/typing/runners/playwright.js'\n",
  setup: references(JEST, VITEST, BUN),
  strict: references(JEST, VITEST, BUN, 'strict/on.d.ts'),
  eslint:
    format === 'esm'
      ? `export { acceptTo as default } from ${ACCEPT_TO}\nexport * from '../types/lint/plugin.js'\n`
      : "import entry from '../types/eslint-cjs.js'\nexport = entry\n",
})

async function bundle(format) {
  const sourceOf = (name) => [`src/${name}-${format}.ts`, `src/${name}.ts`].find((file) => existsSync(file))
  const build = await rolldown({
    input: Object.fromEntries(ENTRIES.map((name) => [name, sourceOf(name)])),
    external: ['@jest/globals', 'vitest', '@playwright/test'],
    platform: 'neutral',
    preserveEntrySignatures: 'allow-extension',
    transform: { target: 'es2022' },
  })
  await build.write({
    dir: `dist/${format}`,
    format,
    chunkFileNames: '[name].js',
    codeSplitting,
    comments: false,
    minifyInternalExports: false,
    ...(format === 'cjs' && { strict: true, intro: COMMONJS_HEAD }),
  })
  writeFileSync(`dist/${format}/package.json`, `{ "type": "${format === 'esm' ? 'module' : 'commonjs'}" }\n`)
}

function declare() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types']
  execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' })
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n')
  for (const file of HANDWRITTEN_TYPES) cpSync(`src/${file}`, `dist/types/${file}`, { recursive: true })
  for (const format of ['esm', 'cjs']) {
    for (const name of ENTRIES) {
      const text = typesOfEntries(format)[name] ?? `export * from '../types/${name}.js'\n`
      writeFileSync(`dist/${format}/${name}.d.ts`, text)
    }
  }
}

// --code leaves the types as they are, which is all that running the specs needs.
const withTypes = !process.argv.includes('--code')
if (withTypes) rmSync('dist', { recursive: true, force: true })
await bundle('esm')
await bundle('cjs')
if (withTypes) declare()
