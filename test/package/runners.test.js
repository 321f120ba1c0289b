import assert from 'node:assert/strict'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { binOf, node, run } from '../../scripts/support/commands.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { LOADERS, projectWith } from './project.js'

const MATCHERS = '{ all, beOdd, beWithin, change, containExactly, each, yieldSuccessiveArgs }'

const RUNNERS = {
  jest: {
    other: 'vitest',
    config: (setup) => `export default { setupFilesAfterEnv: [${setup}] }`,
    projectsFor: (setups) => ({
      projects: setups.map((setup) => ({
        displayName: setup,
        testMatch: ['**/*.slip.mjs'],
        setupFilesAfterEnv: [setup],
      })),
    }),
    api: '@jest/globals',
    imports: `const ${MATCHERS} = require('expect-rspec')`,
    heading: /^ {2}● (\w+)$/m,
    markedLine: /^ *> *\d+ \|(.*)$/m,
    args: [],
  },
  vitest: {
    other: 'jest',
    config: (setup) => `export default { test: { setupFiles: [${setup}] } }`,
    // The first project inherits its setup, and the others list their own.
    projectsFor: ([inherited, ...others]) => {
      const test = (name) => ({ name, include: ['*.slip.mjs'], isolate: false })
      const projects = others.map((setup) => ({ test: { ...test(setup), setupFiles: [setup] } }))
      const extending = { extends: true, test: test(inherited) }
      return { test: { maxWorkers: 1, setupFiles: [inherited], projects: [extending, ...projects] } }
    },
    api: 'vitest',
    imports: `import { expect, it } from 'vitest'; import ${MATCHERS} from 'expect-rspec'`,
    heading: /^ FAIL .* > (\w+)$/m,
    markedLine: /^ *\d+\|(.*)\n *\| *\^/m,
    args: ['run'],
  },
}

/** For each failing test: what its message says, and part of the line that its code frame marks. */
const FAILURES = {
  each: [/\[1\][^]*-2[^]*greater ?than/i, '.to(each('],
  all: [/\[1\].*odd.*2/, '.to(all(beOdd()))'],
  containExactly: [/exactly these 2 items[^]*3/, '.to(containExactly(3, 1))'],
  beWithin: [/within 0\.1 of 28\.3/, '.to(beWithin(0.1).of(28.3))'],
  change: [/by 1[^]*by 2/, '.to(change('],
  yieldSuccessiveArgs: [/expected 3, received 2/, '.to(yieldSuccessiveArgs('],
  misuse: [/MatcherUsageError[^]*\.of\(/, '.to(beWithin(0.1))'],
}

const testOfSetup = (api, load) => `
import { createRequire } from 'node:module'
import { expect, it } from '${api}'
import { beOdd } from 'expect-rspec'

const require = createRequire(import.meta.url)
${load}

it('is set up', () => {
  expect(1).to(beOdd())
  expect(() => expect(2).to(beOdd())).toThrow('odd')
})`

const testOfStrict = (api) => `
import { expect, it } from '${api}'
import { include } from 'expect-rspec'

it('is strict', () => {
  expect(() => expect(['7']).not.to(include(7))).toThrow('Under strict')
  expect(() => expect({ ids: ['7'] }).not.toEqual({ ids: include(7) })).toThrow('Under strict')
})`

for (const [runner, { other, config, projectsFor, api, imports, heading, markedLine, args }] of Object.entries(
  RUNNERS,
)) {
  describe(`the tarball in an empty ${runner} project`, () => {
    let cwd, passing, failing

    function runFixture(name) {
      const fixture = readFileSync(new URL(`fixtures/${name}.js`, import.meta.url), 'utf8')
      writeFileSync(join(cwd, `${name}.test.js`), `${imports}\n\n${fixture}`)
      return run(node(binOf(cwd, runner), ...args, `${name}.test.js`), { cwd })
    }

    before(async () => {
      cwd = await projectWith(await tarball(), [runner])
      writeFileSync(join(cwd, `${runner}.config.mjs`), config("'expect-rspec/setup'"))
      passing = await runFixture('passing')
      failing = await runFixture('failing')
    })

    it(`does not bring ${other} with it`, () => {
      assert.equal(existsSync(join(cwd, 'node_modules', other)), false)
    })

    it('passes with the one setup line, and warns of nothing', () => {
      assert.ok(passing.ok, passing.output)
      assert.match(passing.output, /Tests:? +2 passed/)
      assert.doesNotMatch(passing.output, /warn/i)
    })

    for (const [name, [message, line]] of Object.entries(FAILURES)) {
      it(`explains a failure of ${name} at the user's line`, () => {
        const parts = failing.output.split(heading)
        assert.ok(!failing.ok && parts.includes(name), failing.output)
        const report = parts[parts.indexOf(name) + 1]
        const [beforeFrame] = report.split(/^[ >]*\d+ ?\|/m)
        assert.match(beforeFrame, message)
        assert.ok(report.match(markedLine)?.[1].includes(line), report)
      })
    }

    it('is strict in each file, whether /strict is listed, imported or required', async () => {
      const files = {
        'imported.mjs': "import 'expect-rspec/strict'",
        'required.cjs': "require('expect-rspec/strict')",
        'one.slip.mjs': testOfStrict(api),
        'other.slip.mjs': testOfStrict(api),
        'strict.config.mjs': `export default ${JSON.stringify(projectsFor(['expect-rspec/strict', './imported.mjs', './required.cjs']))}`,
      }
      for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
      const command = [binOf(cwd, runner), ...args, '--config', 'strict.config.mjs']
      const { ok, output } = await run(node('--experimental-vm-modules', ...command), { cwd })
      assert.ok(ok, output)
      assert.match(output, /Tests:? +6 passed/)
    })

    it(`loads /setup and /${runner} from ESM and from CommonJS`, async () => {
      for (const entry of ['setup', runner]) {
        for (const [format, load] of Object.entries(LOADERS))
          writeFileSync(
            join(cwd, `${entry}-${format}-loading.test.mjs`),
            testOfSetup(api, load(`expect-rspec/${entry}`)),
          )
      }
      writeFileSync(join(cwd, 'bare.config.mjs'), config(''))
      const command = [binOf(cwd, runner), ...args, 'loading.test.mjs', '--config', 'bare.config.mjs']
      const { ok, output } = await run(node('--experimental-vm-modules', ...command), { cwd })
      assert.ok(ok, output)
      assert.match(output, /Tests:? +4 passed/)
    })
  })
}
