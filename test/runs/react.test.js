import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { RUNNERS, placeOf, runFixtures } from './support.js'

const ADVICE =
  /returned a thenable that is not a promise, as React's synchronous act\(\) does\.\nIf there is nothing to wait for, return nothing: expect\(\(\) => \{ act\(…\) \}\)/

for (const runner of RUNNERS) {
  describe(`${runner}: React's act`, () => {
    let run
    before(async () => {
      const options = { jest: { testEnvironment: 'jsdom' }, vitest: { environment: 'jsdom' } }
      run = await runFixtures(runner, ['react.js'], options)
    })

    const marks = { 'returns what act gives': '// from a block', 'returns it from a callback': '// from a callback' }
    for (const [title, mark] of Object.entries(marks)) {
      it(`is named when a test ${title}`, () => {
        const { message } = run.test(title)
        assert.match(message, ADVICE)
        assert.ok(message.includes(placeOf('react.js', mark)), message)
      })
    }

    it('passes when either advice is followed', () => {
      for (const title of ['returns nothing, as advised', 'awaits an async act']) {
        assert.equal(run.test(title).status, 'passed', run.output)
      }
    })

    it('is not blamed for a real promise', () => {
      assert.match(run.test('forgets a real promise').message, /An await is missing: this expectation is async/)
    })
  })
}
