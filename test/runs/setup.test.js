import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { ROOT, RUNNERS, fixture, placeOf, runFixtures } from './support.js'

const setUpWith = (files, jest, vitest) => ({
  jest: { setupFilesAfterEnv: files, ...jest },
  vitest: { setupFiles: files, ...vitest },
})

const setupOf = (format) => join(ROOT, `dist/${format}/setup.js`)

for (const runner of RUNNERS) {
  const ours = setupOf(runner === 'jest' ? 'cjs' : 'esm')

  describe(`${runner}: the setup`, () => {
    it('lets the runner write inline snapshots under resolves and rejects', async (test) => {
      const copy = fixture(`unwritten.${runner}.tmp.js`)
      test.after(() => rmSync(copy))
      writeFileSync(copy, readFileSync(fixture('unwritten.js')))
      const run = await runFixtures(runner, [copy], { flags: ['-u'], jest: { prettierPath: null } })
      assert.equal(run.exitCode, 0, run.output)
      assert.deepEqual(readFileSync(copy, 'utf8').match(/(?<=toMatchInlineSnapshot\(`)\d/g), ['1', '2', '3'])
    })

    it("leaves a project's own handler its name", async () => {
      const run = await runFixtures(runner, ['own-handler.js'], setUpWith([fixture('own-handler-setup.js'), ours]))
      assert.equal(run.test('keeps its own toOutput').status, 'passed', run.output)
      assert.equal(run.test('keeps its own should, which .to does not go through').status, 'passed', run.output)
    })

    if (runner === 'vitest') {
      it("works beside Chai's should(), and beside another expect", async () => {
        const run = await runFixtures(runner, ['chai-should.js'], setUpWith([fixture('chai-should-setup.js'), ours]))
        assert.deepEqual([run.exitCode, run.tests.length], [0, 2], run.output)
      })

      it("works in a stand-in for Cloudflare's runtime", async () => {
        const run = await runFixtures(runner, ['cloudflare.js'], setUpWith([fixture('cloudflare-setup.js'), ours]))
        assert.deepEqual([run.exitCode, run.tests.length], [0, 4], run.output)
      })
    }

    if (runner === 'jest') {
      it('loads under automock', async () => {
        const config = { automock: true, unmockedModulePathPatterns: ['test/jest/runner'] }
        const run = await runFixtures(runner, ['automocked.js'], setUpWith([ours], config))
        assert.equal(run.test('has the handlers').status, 'passed', run.output)
      })

      it('says where it belongs when it is listed under setupFiles', async () => {
        const run = await runFixtures(runner, ['automocked.js'], setUpWith([], { setupFiles: [ours] }))
        assert.match(run.output, /under setupFilesAfterEnv, not setupFiles/)
      })
    }

    it('takes no name from the runner, jest-extended or jest-dom', async () => {
      const run = await runFixtures(runner, ['names.js'], setUpWith([]))
      assert.equal(run.test('no name is taken').status, 'passed', run.output)
    })

    const peers = fixture('peers-setup.js')
    for (const [order, files] of Object.entries({ before: [ours, peers], after: [peers, ours] })) {
      it(`can come ${order} jest-extended and jest-dom`, async () => {
        const run = await runFixtures(
          runner,
          ['peers.js'],
          setUpWith(files, { testEnvironment: 'jsdom' }, { environment: 'jsdom' }),
        )
        assert.deepEqual([run.exitCode, run.tests.length], [0, 4], run.output)
      })
    }

    it('serves an ES module and a CommonJS copy together', async () => {
      const options = { ...setUpWith([setupOf('esm')], { transform: {} }), nodeFlags: ['--experimental-vm-modules'] }
      const run = await runFixtures(runner, ['formats.js'], options)
      assert.equal(run.test('has two copies').status, 'passed')
      assert.equal(run.test('joins their matchers in one run').status, 'passed')
      assert.match(run.test('words a failure of both').message, /\[0\]\.id +expected to be even, received 1/)
      const [frame] = /^\s+at .*/m.exec(run.test('points at a misuse of the other copy').message)
      assert.ok(frame.includes(placeOf('formats.js', '// misused')), frame)
    })
  })
}
