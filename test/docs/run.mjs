// Runs all of one runner's examples in one child process.
import { execFile } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { ROOT } from './pages.mjs'

const require = createRequire(import.meta.url)
const inPackage = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path)
const REPORTER = join(ROOT, 'test/docs/reporter.cjs')

const RUNNERS = {
  jest: (folder) => ({
    command: [inPackage('jest', 'bin/jest.js'), '--runInBand'],
    config: `export default ${JSON.stringify({
      rootDir: ROOT,
      roots: [folder],
      testMatch: ['**/*.page.js'],
      setupFilesAfterEnv: ['<rootDir>/dist/cjs/strict.js'],
      transform: { '\\.[jt]sx?$': '<rootDir>/test/docs/transform.cjs' },
      // An import of a page's file has the ending that the compiler would give it.
      moduleNameMapper: { '^(\\./[\\w-]+)\\.js$': '$1' },
      transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
      reporters: [REPORTER],
    })}`,
  }),
  vitest: (folder) => ({
    command: [inPackage('vitest', 'vitest.mjs'), 'run', '--maxWorkers=1'],
    config: `export default {
      root: ${JSON.stringify(ROOT)},
      test: {
        dir: ${JSON.stringify(folder)},
        include: ['*.page.js'],
        setupFiles: ['dist/esm/strict.js'],
        server: { deps: { external: [/dist[\\\\/]esm[\\\\/](?!strict)/] } },
        reporters: [${JSON.stringify(REPORTER)}],
      },
    }`,
  }),
}

/** Gives what the reporter wrote. */
export async function run(runner, folder) {
  const { command, config } = RUNNERS[runner](folder)
  const [configFile, results] = ['config.mjs', 'results.json'].map((name) => join(folder, name))
  writeFileSync(configFile, config)
  const options = { cwd: ROOT, env: { ...process.env, DOCS_RESULTS: results }, maxBuffer: Infinity }
  const output = await new Promise((resolve) =>
    execFile(process.execPath, [...command, '--config', configFile], options, (_, out, err) => resolve(out + err)),
  )
  return existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : { tests: [], others: [output] }
}
