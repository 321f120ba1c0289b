import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { mustRun, node, readJson, root, run } from '../../scripts/support/commands.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { brokenLinks } from '../docs/links.mjs'
import { LOADERS, projectWith } from './project.js'
import { PUBLIC_NAMES, snakeCase } from './public-names.js'

describe('the tarball in a project with no runner', () => {
  let cwd, library

  before(async () => {
    cwd = await projectWith(await tarball())
    library = join(cwd, 'node_modules/expect-rspec')
  })

  async function evaluate(type, expression) {
    const script = `console.log(JSON.stringify(${expression}))`
    return JSON.parse(await mustRun(node(`--input-type=${type}`, '-e', script), { cwd }))
  }

  it('installs nothing but itself', () => {
    const packages = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))
    assert.deepEqual(packages, ['expect-rspec'])
  })

  it('has no script that a package manager would run or warn of', () => {
    const { scripts } = readJson(library, 'package.json')
    assert.deepEqual(
      ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts),
      [],
    )
    assert.doesNotMatch(readFileSync(join(cwd, 'install.log'), 'utf8'), /install-scripts/)
  })

  const pagesIn = (folder) =>
    [...readdirSync(folder), ...readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`)]
      .filter((path) => path.endsWith('.md'))
      .sort()

  it('holds the whole manual', () => assert.deepEqual(pagesIn(library), pagesIn(root)))

  it('has no link that leads out of it', () => {
    const pages = pagesIn(library).map((path) => ({ path, text: readFileSync(join(library, path), 'utf8') }))
    assert.deepEqual(
      pages.flatMap((page) => brokenLinks(library, page)),
      [],
    )
  })

  it('has no entry point but the documented ones', () => {
    const entries = Object.keys(readJson(library, 'package.json').exports).map((path) => `expect-rspec${path.slice(1)}`)
    const others = ['setup', 'strict', 'jest', 'vitest', 'bun', 'playwright', 'eslint', 'package.json'].map(
      (name) => `expect-rspec/${name}`,
    )
    assert.deepEqual(entries.sort(), [...Object.keys(PUBLIC_NAMES), ...others].sort())
  })

  for (const [type, load] of Object.entries(LOADERS)) {
    for (const [entry, names] of Object.entries(PUBLIC_NAMES)) {
      it(`exports the public names, and no others, from ${entry} as ${type}`, async () => {
        assert.deepEqual((await evaluate(type, `Object.keys(${load(entry)})`)).sort(), names.toSorted())
      })
    }

    it(`adds no global when it is loaded as ${type}`, async () => {
      const globals = 'Reflect.ownKeys(globalThis).map(String)'
      const [before, , after] = await evaluate(type, `[${globals}, void (${load('expect-rspec')}), ${globals}]`)
      assert.deepEqual(after, before)
    })
  }

  it('gives the very same functions in snake case', () => {
    const require = createRequire(join(cwd, 'index.js'))
    const camel = new Map(Object.entries(require('expect-rspec')).map(([name, value]) => [snakeCase(name), value]))
    for (const [name, value] of Object.entries(require('expect-rspec/snake-case')))
      assert.equal(value, camel.get(name), name)
  })

  it('is published as plain code, with no eval and no minifying', () => {
    for (const format of ['cjs', 'esm']) {
      const code = readFileSync(join(library, `dist/${format}/library.js`), 'utf8')
      assert.match(code, /^function negate\(rule\) \{$/m)
      assert.doesNotMatch(code, /\beval\(|new Function/)
    }
  })

  for (const [runner, word] of Object.entries({
    vitest: /onTestFinished/,
    bun: /aroundAll/,
    playwright: /_expectRspecWorker/,
  })) {
    it(`keeps the adapter for ${runner} out of what Jest loads`, () => {
      assert.match(sourceFrom('cjs', `${runner}.js`), word)
      assert.doesNotMatch(sourceFrom('cjs', 'jest.js') + sourceFrom('cjs', 'index.js'), word)
    })
  }

  it('says so when expect-rspec/bun is loaded elsewhere', async () => {
    await assert.rejects(evaluate('commonjs', "require('expect-rspec/bun')"), /is for bun test, which is not running/)
  })

  for (const entry of ['setup', 'strict']) {
    for (const flag of ['--import', '--require']) {
      it(`names the supported runners under node --test ${flag} expect-rspec/${entry}`, async () => {
        writeFileSync(join(cwd, 'empty.test.js'), '')
        const { ok, output } = await run(node('--test', flag, `expect-rspec/${entry}`, 'empty.test.js'), { cwd })
        assert.match(output, /MatcherUsageError: .* works under Jest .*, Vitest and bun test\. Playwright Test/)
        assert.equal(ok, false)
      })
    }
  }

  /** The text of a built file and of all that it imports from the package. */
  function sourceFrom(format, file, seen = new Set()) {
    if (seen.has(file)) return ''
    seen.add(file)
    const source = readFileSync(join(library, 'dist', format, file), 'utf8')
    const imported = [...source.matchAll(/(?:require|from|import)[ (]["'`]\.\/([\w.-]+\.js)["'`]/g)]
    return [source, ...imported.map(([, name]) => sourceFrom(format, name, seen))].join('\n')
  }

  for (const [format, type] of Object.entries({ esm: 'module', cjs: 'commonjs' })) {
    for (const [extra, name] of Object.entries({ examples: 'sharedExamples', mocks: 'double', http: 'redirectTo' })) {
      it(`leaves ${extra} unloaded until it is imported, in ${format}`, async () => {
        const code = await evaluate(type, `String((${LOADERS[type](`expect-rspec/${extra}`)}).${name})`)
        const entries = ['index', 'setup', 'jest', 'vitest', 'snake-case', 'examples', 'mocks', 'http']
        const holders = entries.filter((entry) => sourceFrom(format, `${entry}.js`).includes(code))
        assert.deepEqual(holders, [extra])
      })
    }
  }
})
