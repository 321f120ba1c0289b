import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { RUNNERS, runFixtures } from './support.js'

const MANY = ['printing.js', 'printing-stuck.js']

// Jest has one console for a single file and another for several; Vitest can leave Node's own in place.
const WAYS = {
  jest: {
    'in one file': [['printing.js'], {}],
    'in workers': [MANY, { flags: ['--maxWorkers=2'], jest: { workerIdleMemoryLimit: '4GB' } }],
    'in band, under jsdom': [MANY, { flags: ['--runInBand'], jest: { testEnvironment: 'jsdom' } }],
  },
  vitest: {
    'in one file, with colours': [['printing.js'], { env: { NO_COLOR: undefined, FORCE_COLOR: '1' } }],
    'in threads, under jsdom': [MANY, { vitest: { pool: 'threads', environment: 'jsdom' } }],
    "with Node's own console, not isolated": [
      MANY,
      { vitest: { disableConsoleIntercept: true, isolate: false, maxWorkers: 1 } },
    ],
  },
}

for (const runner of RUNNERS) {
  describe(`${runner}: output`, () => {
    for (const [way, [files, options]] of Object.entries(WAYS[runner])) {
      it(`is the same ${way}`, async () => {
        const { tests, output } = await runFixtures(runner, files, options)
        const failed = tests.filter(({ status }) => status !== 'passed').map(({ title }) => title)
        assert.equal(tests.length, files === MANY ? 6 : 4)
        assert.deepEqual(failed, files === MANY ? ['times out in a capture'] : [], output)
        assert.doesNotMatch(output, /^\s*hidden-text/m)
        for (const shown of ['error', 'warning', 'log', 'early', 'afterwards']) {
          assert.match(output, new RegExp(`^\\s*shown-${shown}$`, 'm'))
        }
      })
    }
  })
}
