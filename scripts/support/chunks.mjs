// How the source is divided among the files of the build, and what heads each CommonJS file.
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'

const NOT_FOR_JEST = /adapter\/(vitest|bun|playwright)\/(?!detect)|native-console/

/** All but what only some projects need: the mocks, the examples and the adapters of the other runners. */
const isInLibrary = (path) => /^src\/(?!mocks|examples)\w+\//.test(path) && !NOT_FOR_JEST.test(path)

/** Parts of the library that CommonJS defers. Nothing else in the library may use one while it loads. */
const DEFERRED = {
  matchers: /^src\/(matchers|dsl)\//,
  comparing: /^src\/(comparison|pairing)\//,
  reading: /^src\/values\/(?!(kinds|classes|numbers|range|regexp|taught)\.ts)/,
  report: /^src\/report\//,
  snapshots: /^src\/snapshots\//,
}

/** The main entry point is deferred too, under this name. */
export const MAIN = 'main'

const isDeferred = (name) => name in DEFERRED || name === MAIN

const group = (name, test) => ({ name, test: (path) => test(relative('.', path).replaceAll('\\', '/')) })

/** Jest loads every file again for each test file, so there are as few as can be. */
export function splittingFor(format) {
  const deferred = Object.entries(DEFERRED).map(([name, paths]) => group(name, (path) => paths.test(path)))
  const groups = [...(format === 'cjs' ? deferred : []), group('library', isInLibrary)]
  return { groups, includeDependenciesRecursively: false }
}

export const chunkFileNames = ({ name }) => (name === 'library' || isDeferred(name) ? '[name].js' : 'vitest-[name].js')

// Inside Jest's sandbox, every lookup of a global is slow.
const LOCAL_GLOBALS = 'const { Array, Map, Math, Object, Reflect, Set, Symbol } = globalThis;'

// Under Jest's `automock`, a plain require would give one file of the library a mock of another.
const REQUIRE_ACTUAL = `if (typeof jest === 'object' && jest?.requireActual) {
  const plainRequire = require;
  require = (id) => (id.startsWith('.') ? jest.requireActual(id) : plainRequire(id));
}`

const IDS = JSON.stringify([...Object.keys(DEFERRED), MAIN].map((name) => `./${name}.js`))

const DEFER = `${readFileSync(new URL('deferred-chunks.cjs', import.meta.url), 'utf8')}
require = exports.requireChunk = deferChunks(${IDS}, exports, require);`

const SHARE_DEFERRED = `{
  const ownRequire = require;
  require = (id) => (${IDS}.includes(id) ? ownRequire('./library.js').requireChunk(id) : ownRequire(id));
}`

export const COMMONJS_HEADS = {
  intro({ name }) {
    if (isDeferred(name)) return LOCAL_GLOBALS
    return [LOCAL_GLOBALS, REQUIRE_ACTUAL, name === 'library' ? DEFER : SHARE_DEFERRED].join('\n')
  },
  // In parentheses, so that the engine parses it once and not twice.
  postBanner: ({ name }) => (isDeferred(name) ? 'module.exports = (function (exports, require) {' : ''),
  postFooter: ({ name }) => (isDeferred(name) ? '})' : ''),
}

/** The CommonJS index.js, whose exports are those of the main chunk once one is read. */
export const commonJsIndex = (names) => `'use strict';
${REQUIRE_ACTUAL}
const main = require('./library.js').requireChunk('./${MAIN}.js');
Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
for (const name of ${JSON.stringify(names)}) {
  const set = (value) => Object.defineProperty(exports, name, { value, writable: true });
  Object.defineProperty(exports, name, { configurable: true, enumerable: true, get: () => main[name], set });
}
`
