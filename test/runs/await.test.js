import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { RUNNERS, fixture, placeOf, runFixtures } from './support.js'

const MISSING = /await is missing/

const FORGETFUL = [
  'would fail',
  'would pass',
  'has failed by the end',
  'never answers',
  'has an async block',
  'has an async reader',
  'reads a stream',
  'is inside each',
  'is an aggregate',
  'is in a helper that is not awaited',
  'is one of two',
  'is in beforeEach',
  'is in afterEach',
  'is in the afterEach of the file',
  'is in every try',
]

const SOFT_AND_LOCAL = {
  'is soft': 'is soft.',
  'is soft and would pass': 'is, while soft, to pass',
  "uses the test's own expect": "uses the test's own expect",
}

function assertBlamed({ status, message }, place) {
  assert.equal(status, 'failed')
  assert.match(message, MISSING)
  assert.ok(message.includes(`${place}:`), `${place} is not in:\n${message}`)
}

for (const runner of RUNNERS) {
  describe(`${runner}: an async expectation without await`, () => {
    const inHooks = ['await-before-all.js', 'await-after-all.js']
    let run
    before(async () => {
      const files = ['await.js', 'await-outlived.js', 'concurrent.js', ...inHooks]
      run = await runFixtures(runner, files, { flags: ['--maxWorkers=1'] })
    })

    const marks = {
      ...Object.fromEntries(FORGETFUL.map((title) => [title, title])),
      ...(runner === 'vitest' && SOFT_AND_LOCAL),
    }
    for (const [title, mark] of Object.entries(marks)) {
      it(`fails its test at its line when it ${title}`, () =>
        assertBlamed(run.test(title), placeOf('await.js', `// ${mark}`)))
    }

    it('shows the failure, if there is one by then', () => {
      assert.match(run.test('has failed by the end').message, /It failed:\s+expect\(received\)\.not\.to\(satisfy/)
    })

    it('is reported for each one', () =>
      assertBlamed(run.test('is one of two'), placeOf('await.js', '// is the other')))

    it('fails no later test, and no later try', () => {
      assert.equal(run.test('comes after them all').status, 'passed')
      assert.equal(run.test('is only in the first try').status, 'passed')
    })

    it('fails the file from beforeAll and from afterAll', () => {
      for (const name of inHooks) {
        const error = run.fileErrors.find(({ file }) => file === fixture(name))
        assertBlamed({ status: error && 'failed', ...error }, placeOf(name, '// forgotten'))
      }
    })

    it('is reported when it outlives its test', () => {
      const reports = [...run.tests, ...run.fileErrors].filter(({ file }) => file === fixture('await-outlived.js'))
      const message = reports.map((report) => report.message).join('\n')
      assertBlamed({ status: 'failed', message }, placeOf('await-outlived.js', '// forgotten'))
    })

    for (const group of ['global', 'local']) {
      it(`is blamed on its own test among concurrent ones, with the ${group} expect`, () => {
        assertBlamed(run.test(`${group} > careless`), placeOf('concurrent.js', '// forgotten'))
        assert.equal(run.test(`${group} > careless`).messages.length, 1)
        assert.equal(run.test(`${group} > careful and early`).status, 'passed')
        assert.equal(run.test(`${group} > careful and quick`).status, 'passed')
      })
    }

    it('does not mix the output of concurrent tests', () => {
      assert.deepEqual([run.test('captures a').message, run.test('captures b').message], ['', ''])
      assert.match(run.output, /bystander 2/)
    })

    if (runner === 'vitest') {
      it('is not claimed of a soft one that is awaited', () => {
        const { messages } = run.test('is soft and awaited')
        assert.equal(messages.length, 2)
        assert.match(messages[0], /expected 1 to .*be right/)
        assert.match(messages[1], /expected 1 to be within 1 of 5/)
      })

      it('fails the file from afterAll when hooks run as listed', async () => {
        const listed = await runFixtures(runner, ['await-after-all.js'], { vitest: { sequence: { hooks: 'list' } } })
        assert.equal(listed.exitCode, 1)
        assert.match(listed.output, MISSING)
      })
    }

    it('fails its test at its line under resolves', async () => {
      const { status, message } = (await runFixtures(runner, ['await-resolves.js'])).test('does not await resolves')
      assert.equal(status, 'failed')
      assert.ok(message.includes(placeOf('await-resolves.js', '// forgotten')), message)
    })

    // The helper's own promise is rejected with nobody listening, which may take Jest down with it.
    it('does not leave the run green when it fails at once in a helper', async () => {
      const { exitCode, output } = await runFixtures(runner, ['await-helper.js'], { mayCrash: true })
      assert.equal(exitCode, 1)
      assert.match(output, /await is missing|expected 1 to be right/)
    })
  })
}
