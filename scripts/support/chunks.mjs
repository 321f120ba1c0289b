// How the source is divided among the files of the build, and what heads each CommonJS file.
import { relative } from 'node:path'

const NOT_FOR_JEST = /adapter\/(vitest|bun|playwright)\/(?!detect)|adapter\/setup\.ts/

/** All but what only some projects need: mocks, examples, HTTP, the lint rules and the adapters of the other runners. */
function isInLibrary(file) {
  const path = relative('.', file).replaceAll('\\', '/')
  return /^src\/(?!mocks|examples|http|lint)\w+\//.test(path) && !NOT_FOR_JEST.test(path)
}

const groups = [
  { name: 'library', test: isInLibrary },
  { name: 'for-vitest', test: /adapter[\\/]vitest[\\/]/ },
  { name: 'for-bun', test: /adapter[\\/]bun[\\/]/ },
  { name: 'for-any-runner', test: /adapter[\\/]setup\.ts/ },
]

/** Jest loads every file again for each test file, so there are as few as can be. */
export const codeSplitting = { groups, includeDependenciesRecursively: false }

export const COMMONJS_HEAD = `// Inside Jest's sandbox, every lookup of a global is slow.
const { Array, Infinity, Map, Math, NaN, Number, Object, Reflect, Set, String, Symbol } = globalThis;

// Under Jest's \`automock\`, a plain require would give one file of the library a mock of another.
if (typeof jest === 'object' && jest?.requireActual) {
  const plainRequire = require;
  require = (id) => (id.startsWith('.') ? jest.requireActual(id) : plainRequire(id));
}`
