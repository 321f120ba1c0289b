// A runner needs its own private parts, so each is taken away by having a copy of the library ask for another name.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { OURS, assertOutcome, copyWithout, isFrom, pathOf, runSuite, runner } from './target.js'

const folderWithout = (names, format) => copyWithout(names, ['features.js', 'support.js'], format)

const WITH_ALL = {
  'tells values apart strictly': /expected .* to .*eql|strictly/,
  "has a forbidden call in the file's afterEach": /not to receive "send"/,
  'has a forbidden call under a spy': /not to receive "send"/,
  'denies what a logger prints': /it printed "hello\\n"/,
  'denies what a fake timer does': /received "down"/,
  forgets: /await is missing/,
  ...(runner === 'jest' && { 'denies what a legacy timer does': /received "down"/ }),
  ...(isFrom('jest', '30.5') && { 'lacks its givenNow': /Jest runs no hooks for a concurrent test/ }),
}

const refusingStubs = (message) => ({
  stubs: message,
  'stubs a spy': message,
  "has a forbidden call in the file's afterEach": message,
  'has a forbidden call under a spy': message,
})

const NO_STUBS = refusingStubs(/no way to run after the file's own hooks\. A stub could miss a call there/)
const HIDING = /vi\.spyOn could hide a call from a stub/
const NO_SPYING = { ...refusingStubs(HIDING), 'expects a call from an earlier onTestFinished': HIDING }
const NO_OUTPUT = { 'denies what a logger prints': /output cannot see all that this console prints/ }

/** The parts to take away together, and the tests that then end in another way; undefined for one that passes. */
function removals() {
  if (isFrom('jest', '30.5')) {
    const events = ['EVENT_HANDLERS', 'addEventHandler']
    return [
      [['JEST_STATE_SYMBOL']],
      [['EVENT_HANDLERS']],
      [['JEST_STATE_SYMBOL', ...events], { ...NO_STUBS, 'lacks its givenNow': undefined }],
      [['$$jest-matchers-object']],
      [['currentTestIdentity']],
      [['hasInstance'], { 'stubs a spy': /resetting a spy could hide a call from beCalled/ }],
      [['currentConcurrentTestName']],
      [['_log'], NO_OUTPUT],
      [['_stdout'], NO_OUTPUT],
      [['clock']],
    ]
  }
  if (isFrom('jest', '29.7')) return [[['JEST_STATE_SYMBOL'], NO_STUBS], [['currentConcurrentTestName']]]
  if (isFrom('vitest', '5')) {
    return [
      [['__vitest_worker__']],
      [['_local']],
      [['onFinished']],
      [['vitest-test']],
      [['matchers-object'], { 'polls with its own expect': /\.to is not a function/ }],
      [['_stdout'], NO_OUTPUT],
      [['clock']],
    ]
  }
  if (isFrom('vitest', '3.2') && !isFrom('vitest', '4'))
    return [
      [['_state'], NO_SPYING],
      [['tinyspy:spy'], NO_SPYING],
    ]
  return []
}

it('every feature works with every private part', async () => {
  assertOutcome(await runSuite(['features.js']), 'features.js', WITH_ALL)
})

for (const [names, changes] of removals()) {
  it(`without ${names.join(', ')}: ${changes ? 'what needs it fails' : 'nothing changes'}`, async () => {
    const { fixture, setup } = folderWithout(names)
    const failures = Object.entries({ ...WITH_ALL, ...changes }).filter(([, message]) => message)
    assertOutcome(await runSuite([fixture], { setup }), fixture, Object.fromEntries(failures))
  })
}

it('without __vitest_index__: the CommonJS setup says what to do', { skip: !isFrom('vitest', '5') }, async () => {
  const { fixture, setup } = folderWithout(['__vitest_index__'], 'cjs')
  const { fileErrors } = await runSuite([fixture], { setup: [pathOf('requiring-setup.js')], env: { SETUP: setup[0] } })
  assert.match(fileErrors[0].message, /cannot be reached from CommonJS\. Add 'expect-rspec\/setup' to setupFiles/)
})

it("every feature works if the runner calls a handler's then once more", async () => {
  const run = await runSuite(['features.js'], { setup: [pathOf('another-then-setup.js'), OURS] })
  assertOutcome(run, 'features.js', WITH_ALL)
})
