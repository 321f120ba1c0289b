// Builds dist/: each entry point as ESM and as CommonJS, with what they share in one chunk, and one set of types.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { relative } from 'node:path'
import { rolldown } from 'rolldown'

const ENTRIES = ['index', 'setup', 'jest', 'vitest', 'bun', 'playwright', 'snake-case', 'examples', 'mocks', 'eslint']
const HANDWRITTEN_TYPES = ['types.d.ts', 'augment']

const references = (...files) =>
  `${files.map((file) => `/// <reference path="../types/augment/${file}" />\n`).join('')}export {}\n`

const LINT = "'../types/adapter/vitest/lint.js'"

/** The types of the entry points that do more than pass on their source's exports. */
const typesOfEntries = (format) => ({
  jest: references('jest.d.ts'),
  vitest: references('vitest.d.mts'),
  bun: references('bun.d.ts'),
  playwright: "export * from '../types/augment/playwright.js'\n",
  setup: references('jest.d.ts', 'vitest.d.mts', 'bun.d.ts'),
  eslint:
    format === 'esm'
      ? `export { acceptTo as default } from ${LINT}\n`
      : `import { acceptTo } from ${LINT}\nexport = acceptTo\n`,
})

// Inside Jest's sandbox, every lookup of a global is slow.
const LOCAL_GLOBALS = 'const { Array, Map, Math, Object, Reflect, Set, Symbol } = globalThis;'

// Under Jest's `automock`, a plain require would give one file of the library a mock of another.
const REQUIRE_ACTUAL = `if (typeof jest === 'object' && jest?.requireActual) {
  const plainRequire = require;
  require = (id) => (id.startsWith('.') ? jest.requireActual(id) : plainRequire(id));
}`

/** Jest compiles these files again for every test file, and that is most of what loading them costs. */
const COMMONJS = {
  strict: true,
  intro: `${LOCAL_GLOBALS}\n${REQUIRE_ACTUAL}`,
  minify: { compress: true, mangle: { toplevel: false }, codegen: true },
  sourcemap: true,
}

const NOT_FOR_JEST = /adapter[\\/](vitest|bun|playwright)[\\/](?!detect)|native-console/

/** All but what only some projects need: the mocks, the examples and the adapters of the other runners. */
const isInLibrary = (path) => /src[\\/](?!mocks|examples)\w+[\\/]/.test(path) && !NOT_FOR_JEST.test(path)

async function bundle(format) {
  const sourceOf = (name) => [`src/${name}-${format}.ts`, `src/${name}.ts`].find((file) => existsSync(file))
  const build = await rolldown({
    input: Object.fromEntries(ENTRIES.map((name) => [name, sourceOf(name)])),
    // One entry point may require another, as built.
    external: (id, importer) =>
      ['@jest/globals', 'vitest', '@playwright/test'].includes(id) ||
      (['./vitest.js', './bun.js'].includes(id) && importer.endsWith('setup-cjs.ts')),
    makeAbsoluteExternalsRelative: false,
    platform: 'neutral',
    transform: { target: 'es2022' },
  })
  await build.write({
    dir: `dist/${format}`,
    format,
    chunkFileNames: ({ name }) => (name === 'library' ? 'library.js' : 'vitest-[name].js'),
    // Jest loads every file again for each test file, so there are as few as can be.
    codeSplitting: { groups: [{ name: 'library', test: (path) => isInLibrary(relative('.', path)) }] },
    comments: false,
    minifyInternalExports: false,
    ...(format === 'cjs' && COMMONJS),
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
