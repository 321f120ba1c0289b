import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { RUNNERS, runFixtures } from './support.js'

const HEADING = /^(?: {2}● | FAIL .* > )/m

for (const runner of RUNNERS) {
  describe(`${runner}: a matcher that fails inside the runner's own`, () => {
    let run
    before(async () => {
      run = await runFixtures(runner, ['reasons.js'])
    })

    // Vitest's diff is no part of the error's message.
    function printedFor(title) {
      assert.equal(run.test(title).status, 'failed')
      return run.output.split(HEADING).find((part) => part.startsWith(`${title}\n`))
    }

    for (const title of [
      'nested in toEqual',
      'the whole of toEqual',
      'toMatchObject',
      'toHaveBeenCalledWith',
      'resolves',
    ]) {
      it(`gives its path and reason: ${title}`, () => {
        assert.match(printedFor(title), /\[117\]\.name +expected "name117", received "wrong"/)
      })
    }

    it('names each value on which it failed', () => {
      assert.match(printedFor('several calls'), /fails on \[1, 2\]:\n.*\[1\].*received 2\n.*fails on \[4\]:\n.*\[0\]/)
    })

    for (const title of [
      'after a failure, where it matches',
      'after a failure, where it is not tried',
      'after a negation that passed',
    ]) {
      it(`gives no stale reason ${title}`, () => assert.doesNotMatch(printedFor(title), /fails on/))
    }

    it('is its description alone in a snapshot', () => {
      assert.equal(run.test('in a snapshot').status, 'passed', run.test('in a snapshot').message)
    })
  })
}
