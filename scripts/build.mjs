// Builds dist/: each entry point as ESM and as CommonJS, with what they share in one chunk, and one set of types.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { rolldown } from 'rolldown'

const ENTRIES = ['index', 'setup', 'jest', 'vitest', 'snake-case', 'examples', 'mocks']
const HANDWRITTEN_TYPES = ['types.d.ts', 'augment']

const AUGMENTATIONS = { jest: ['jest.d.ts'], vitest: ['vitest.d.mts'], setup: ['jest.d.ts', 'vitest.d.mts'] }

/**
 * Jest compiles the CommonJS files again for every test file, and that is most of what loading them costs. So they
 * are made short, though with their top-level names and with lines that a stack trace can show.
 */
const quickToLoad = {
  name: 'quick-to-load',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      // Inside Jest's sandbox, every lookup of a global is slow.
      const globals = 'const { Array, Map, Math, Object, Reflect, Set, Symbol } = globalThis;'
      // Under Jest's `automock`, a plain require would give one file of the library a mock of another.
      const code = file.code.replaceAll(
        'require("./',
        '(typeof jest === "object" && jest?.requireActual || require)("./',
      )
      file.code = transformSync(`'use strict';${globals}${code}`, { minify: true, lineLimit: 120 }).code
    }
  },
}

async function bundle(format) {
  const sourceOf = (name) => [`src/${name}-${format}.ts`, `src/${name}.ts`].find((file) => existsSync(file))
  const build = await rolldown({
    input: Object.fromEntries(ENTRIES.map((name) => [name, sourceOf(name)])),
    external: ['@jest/globals', 'vitest'],
    platform: 'neutral',
    plugins: format === 'cjs' ? [quickToLoad] : [],
    transform: { target: 'es2022' },
  })
  // Jest loads every file again for each test file, so there are as few as can be.
  const library = { name: 'library', test: /src[\\/](?!mocks|examples)\w+[\\/]/ }
  await build.write({
    dir: `dist/${format}`,
    format,
    chunkFileNames: '[name].js',
    codeSplitting: { groups: [library] },
    comments: false,
    minifyInternalExports: false,
  })
  writeFileSync(`dist/${format}/package.json`, `{ "type": "${format === 'esm' ? 'module' : 'commonjs'}" }\n`)
}

function declare() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types']
  execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' })
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n')
  for (const file of HANDWRITTEN_TYPES) cpSync(`src/${file}`, `dist/types/${file}`, { recursive: true })
  for (const name of ENTRIES) {
    const references = AUGMENTATIONS[name]?.map((file) => `/// <reference path="../types/augment/${file}" />\n`)
    const text = references ? `${references.join('')}export {}\n` : `export * from '../types/${name}.js'\n`
    for (const format of ['esm', 'cjs']) writeFileSync(`dist/${format}/${name}.d.ts`, text)
  }
}

// --code leaves the types as they are, which is all that running the specs needs.
const withTypes = !process.argv.includes('--code')
if (withTypes) rmSync('dist', { recursive: true, force: true })
await bundle('esm')
await bundle('cjs')
if (withTypes) declare()
