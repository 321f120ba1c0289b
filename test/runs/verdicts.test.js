import assert from 'node:assert/strict'
import { it } from 'node:test'
import { runFixtures } from './support.js'

async function verdictsOn(runner) {
  const run = await runFixtures(runner, ['verdicts.js'])
  const [, letters] = /verdicts: ([pfr-]+)/.exec(run.test('lines').message) ?? assert.fail(run.output)
  return [...letters]
}

it('generated lines have the same verdict on Jest and on Vitest', async () => {
  const [onJest, onVitest] = await Promise.all(['jest', 'vitest'].map(verdictsOn))
  assert.equal(onJest.length, 3000)
  assert.ok(['p', 'f'].every((letter) => onJest.filter((its) => its === letter).length > 500))
  assert.deepEqual(
    [...onJest.keys()].filter((line) => onJest[line] !== onVitest[line]),
    [],
  )
})
