// No setting of a runner, and no way of writing a test, gives a false pass or blames the wrong test.
import { before, describe, it } from 'node:test'
import { BESIDE_SHOULD } from './beside-should.js'
import { MODULE_MOCKS } from './module-mocks.js'
import { OURS, STRICT, assertOutcome, isFrom, keepsConcurrentTestsApart, pathOf, runSuite, runner } from './target.js'

const MISSING = /await is missing/

const CONSOLE = {
  'denies what a logger prints': /it printed "hello 1\\n"/,
  'denies what a logger warns of': /it printed "careful\\n"/,
}

const MOCKING = `module-mocks/on-${runner}.js`

/** For each fixture: the tests that must fail, and how the file must. */
const BY_DEFAULT = {
  'console.js': [CONSOLE],
  'concurrent-output.js': [{ "claims another test's output": /it printed nothing/ }],
  'queue.js': [],
  'should/loaded-later.js': [BESIDE_SHOULD],
  [MOCKING]: [MODULE_MOCKS],
  'late-function.js': [{}, /await is missing[^]*late-function\.js:5/],
  'helper.js': [{ 'does not await a helper': /await is missing[^]*helper\.js:5/ }],
  'failing.js': [{ 'meets its expectation': /supposed to fail|Expect test to fail/, forgets: MISSING }],
  ...(runner === 'jest' && { 'late-resolves.js': [{}, /await is missing[^]*late-resolves\.js:6/] }),
  ...(runner === 'vitest' && {
    'module-mocks/only-spied-on.js': [],
    'finished.js': [{ 'forbids the clean-up': /must not happen/ }],
    'vitest-only.js': [
      {
        'polls in vain': /expected 1 to be even|did not succeed in/,
        'has a wrong inline snapshot in an aggregate': /mismatched/,
        'does not await a soft expectation': MISSING,
      },
    ],
  }),
  ...(keepsConcurrentTestsApart && { 'kept-apart.js': [{ forgets: MISSING, 'never sends': /never called/ }] }),
}

describe('by default', () => {
  let run
  before(async () => {
    run = await runSuite(Object.keys(BY_DEFAULT))
  })
  for (const [fixture, outcome] of Object.entries(BY_DEFAULT)) {
    it(fixture, () => assertOutcome(run, fixture, ...outcome))
  }
})

it('a mocked module is stubbed under the settings that reset mocks', async () => {
  const config = { clearMocks: true, restoreMocks: true, [runner === 'jest' ? 'resetMocks' : 'mockReset']: true }
  assertOutcome(await runSuite([MOCKING], { config }), MOCKING, MODULE_MOCKS)
})

it('output hears a silent console', async () => {
  assertOutcome(await runSuite(['console.js'], { flags: ['--silent'] }), 'console.js', CONSOLE)
})

describe('with setup files listed before ours', () => {
  let run
  before(async () => {
    const setup = [pathOf('earlier-setup.js'), pathOf('should/accessors.js'), OURS]
    run = await runSuite(['after-earlier.js', 'should/beside.js'], { setup })
  })

  it('one can stub in its hooks', () =>
    assertOutcome(run, 'after-earlier.js', {
      'forbids what the setup file does afterwards': /received hypot\(3, 4\), which must not happen/,
    }))

  it('one can load should.js', () => assertOutcome(run, 'beside.js', BESIDE_SHOULD))
})

it('a concurrent test is never taken for another', { skip: keepsConcurrentTestsApart }, async () => {
  const failures = { 'stubs beside another': /concurrent test that this runner cannot tell/ }
  assertOutcome(await runSuite(['mingled.js']), 'mingled.js', failures, MISSING)
})

it('coverage leaves no trace in a description', { skip: runner !== 'jest' }, async () => {
  const flags = ['--coverage', '--coverageReporters=none']
  assertOutcome(await runSuite(['covered.js'], { flags }), 'covered.js', {
    'shows a predicate': /expected 1 to satisfy \(?n\)? => n > 9$/m,
    'shows branches': /expected 1 to satisfy \(?n\)? => n > 9 && \(Math\.abs\(n\) < 99 \|\| n === 0\)$/m,
    'shows a reader': /to change list\.length,/,
  })
})

describe('without isolation', { skip: runner !== 'vitest' }, () => {
  const config = { isolate: false, maxWorkers: 1, minWorkers: 1, fileParallelism: false }
  const files = ['unisolated-a.js', 'unisolated-b.js']
  const local = { 'forgets with its own expect': MISSING, 'forgets in turn': MISSING }

  const LISTED = { [OURS]: local, [STRICT]: { ...local, slips: /Under strict/ } }

  for (const [entry, failures] of Object.entries(LISTED)) {
    it(`every file is set up when ${entry} is listed`, async () => {
      const run = await runSuite(files, { config, setup: [entry] })
      for (const file of files) {
        if (keepsConcurrentTestsApart) assertOutcome(run, file, { ...failures, forgets: MISSING })
        else assertOutcome(run, file, failures, MISSING)
      }
    })
  }

  it('every file is set up, or refuses, when the setup is imported', async () => {
    const run = await runSuite(files, { config, setup: [pathOf('importing-setup.js')] })
    for (const file of files) {
      const isFirst = run.fileErrors[0]?.file === pathOf(file)
      if (isFrom('vitest', '4.1')) assertOutcome(run, file, { ...local, forgets: MISSING })
      else if (isFirst) assertOutcome(run, file, local, MISSING)
      else assertOutcome(run, file, { ...local, forgets: /List 'expect-rspec\/setup' itself in setupFiles/ })
    }
  })
})
