// No setting of Bun, and no way of writing a test, gives a false pass or blames the wrong test.
import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { before, describe, it } from 'node:test'
import { BESIDE_RUNNER } from '../beside-runner.js'
import { BESIDE_SHOULD } from '../beside-should.js'
import { MODULE_MOCKS } from '../module-mocks.js'
import { OURS, STRICT, assertOutcome, copyWithout, pathOf, runSuite } from '../target.js'

const MISSING = /await is missing/

const FEATURES = {
  'never sends': /to receive "send".* never called[^]*features\.js:15/,
  "has a forbidden call in the file's afterEach": /not to receive "send"/,
  'has a forbidden call under a spy': /spyOn cannot be put over a stub/,
  "denies a stub's call with Bun's matcher": /must be a mock function/,
  'denies what console.write prints': /it printed "hello"/,
  'denies that two iterators differ': /expected 2, received 1/,
  'denies a matcher in toThrow': /toThrow does not ask a matcher/,
  'denies a matcher in toThrowError': /toThrowError does not ask a matcher/,
  'denies a matcher in a field for toThrow': /toThrow does not ask a matcher/,
  'denies a matcher in toMatchObject': /toMatchObject does not ask a matcher that is its whole argument/,
  'denies a matcher in toContainKey': /toContainKey does not ask a matcher/,
  'denies a matcher in toContainKeys': /toContainKeys does not ask a matcher/,
  'denies a matcher in toContainAnyKeys': /toContainAnyKeys does not ask a matcher/,
  'has a matcher in toMatchSnapshot': /toMatchSnapshot would store the real value/,
  'has a matcher in toMatchInlineSnapshot': /toMatchInlineSnapshot would store the real value/,
  'takes two globs for equal': /Glob/,
  'forgets under resolves': MISSING,
}

const FAILURES = {
  'beside-runner.js': BESIDE_RUNNER,
  'bun/features.js': FEATURES,
  'console.js': {
    'denies what a logger prints': /it printed "hello 1\\n"/,
    'denies what a logger warns of': /it printed "careful\\n"/,
  },
  'concurrent-output.js': { "claims another test's output": /it printed nothing/ },
  'kept-apart.js': { forgets: MISSING, 'never sends': /never called/ },
  'queue.js': {},
  'finished.js': { 'forbids the clean-up': /must not happen/ },
  'module-mocks/on-bun.js': MODULE_MOCKS,
}

const SETTINGS = {
  'by default': {},
  'with expect-rspec/bun': { setup: ['expect-rspec/bun'] },
  'with the CommonJS setup': { setup: [pathOf('bun/requiring-setup.cjs')] },
  'with both formats loaded': { setup: [OURS, pathOf('bun/requiring-setup.cjs')] },
  'with files isolated': { flags: ['--isolate'] },
  'with modules isolated': { flags: ['--isolate=modules'] },
  'in parallel': { flags: ['--parallel=2'] },
}

for (const [name, settings] of Object.entries(SETTINGS)) {
  describe(name, () => {
    let run
    before(async () => {
      run = await runSuite(Object.keys(FAILURES), settings)
    })
    for (const [fixture, failures] of Object.entries(FAILURES)) it(fixture, () => assertOutcome(run, fixture, failures))
  })
}

const STRICT_SETUPS = {
  listed: STRICT,
  imported: pathOf('bun/importing-strict.js'),
  required: pathOf('bun/requiring-strict.cjs'),
}

for (const [how, setup] of Object.entries(STRICT_SETUPS)) {
  it(`strict can be ${how}`, async () => {
    assertOutcome(await runSuite(['slip.js'], { setup: [setup] }), 'slip.js', { slips: /Under strict/ })
  })
}

const accessors = pathOf('should/accessors.js')

for (const [order, setup] of Object.entries({ before: [accessors, OURS], after: [OURS, accessors] })) {
  it(`should.js can be loaded ${order} the setup`, async () => {
    assertOutcome(await runSuite(['should/beside.js'], { setup }), 'beside.js', BESIDE_SHOULD)
  })
}

it('Bun can still write an inline snapshot', async () => {
  const copy = pathOf('bun/written.js')
  cpSync(pathOf('bun/unwritten.js'), copy)
  assertOutcome(await runSuite([copy], { flags: ['--update-snapshots'] }), copy)
  assert.match(readFileSync(copy, 'utf8'), /Snapshot\(`1`\)[^]*"id": Any<Number>/)
})

it('one mistake gives one error', async () => {
  const run = await runSuite(['bun/one-error.js'])
  assertOutcome(run, 'one-error.js', { 'stops early': /stopped/, 'makes a forbidden call': /must not happen/ })
  assert.doesNotMatch(run.output, /to receive "send"/)
})

it('a missing await outside a test fails the run', async () => {
  const run = await runSuite(['bun/unawaited-hook.js'])
  assertOutcome(run, 'unawaited-hook.js', {}, /await is missing[^]*unawaited-hook\.js:4/)
  assert.equal(run.exitCode, 1)
})

it('a preload listed before ours can stub in its hooks', async () => {
  const run = await runSuite(['after-earlier.js'], { setup: [pathOf('earlier-setup.js'), OURS] })
  assertOutcome(run, 'after-earlier.js', { 'forbids what the setup file does afterwards': /must not happen/ })
})

it('a setup that is imported and not preloaded refuses in the later files', async () => {
  const run = await runSuite(['bun/importing-a.js', 'bun/importing-b.js'], { setup: [] })
  assertOutcome(run, 'importing-a.js', { forgets: MISSING })
  assertOutcome(run, 'importing-b.js', { forgets: /Add 'expect-rspec\/setup' to preload/ })
})

it('stubs are refused if spyOn cannot be seen', async () => {
  const { fixture, setup } = copyWithout(['native frames'], ['bun/features.js'])
  const { tests } = await runSuite([fixture], { setup })
  const messageOf = (name) => tests.find(({ title }) => title === name).message
  assert.match(messageOf('has a forbidden call under a spy'), /spyOn could hide a call from a stub/)
  assert.equal(messageOf('sees a timer when faking all'), '')
})
