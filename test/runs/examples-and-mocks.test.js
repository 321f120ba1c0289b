import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import * as examples from 'expect-rspec/examples'
import * as mocks from 'expect-rspec/mocks'
import { NAMES } from '../specs/mocks/rspec-scripts/differences.js'
import { ROOT, RUNNERS, placeOf, runFixtures } from './support.js'

const path = (name) => join(ROOT, 'test/runs/examples-and-mocks', name)

const firstFrame = (message) => /^\s+at (?:.*\(|async )?(?:file:\/\/)?(.*:\d+):\d+\)?$/m.exec(message)?.[1]

const statuses = (run, file) => run.tests.filter((test) => test.file === path(file)).map((test) => test.status)

const count = (list, wanted) => list.filter((item) => item === wanted).length

// The test, the text of the line that its failure points at, and what it says.
const FAILURES = [
  ['never called', '// never called', /to receive "send" exactly once, but it was never called/],
  [
    'other arguments',
    '// other arguments',
    /call 1 +send\("hello"\)\n +call 2 +send\({ to: "ann".*\n +call 2, args\[0\]\.body\.lines +expected 2, received 3/,
  ],
  ['too few', '// too few', /at least twice, but it was called once/],
  ['too many', '// too many', /exactly once, but it was called twice/],
  ['too many for allow', '// over the limit', /allow\(received\)[^]*at most once, but it was called twice/],
  ['called before', '// called before', /it was never called/],
  ['one call for two', '// one call for two', /send\(1\), counted by another expectation/],
  ['mutated later', '// mutated later', /\.to +expected "ann", received "bo"/],
  [
    'forbidden and caught',
    '// forbidden and caught',
    /not to receive "send", but it was called once\s+call 1 +send\("a"\)/,
  ],
  ['forbidden, then allowed', '// forbidden, then allowed', /not to receive "send"/],
  ['forbidden, then reset and spied on', '// forbidden, then reset', /not to receive "send"/],
  ['a pattern that throws', '// throwing pattern', /TypeError/],
  ['under all', '// under all', /Double "Spare" to receive "send"/],
  ['nested', '// nested', /it was never called/],
  ['joined', '// joined', /to receive "close"/],
  ['under resolves', '// under resolves', /it was never called/],
  ['forbidden', '// the forbidden call', /received send\("b"\), which must not happen/],
  [
    'out of order and caught',
    '// too early',
    /out of order\s+expected order +1\. "send" with 1[^]*actual order +1\. send\(2\)/,
  ],
  ['caught under strictStubs', '// strictly', /received send\(4\), which no stub fits/],
  ['failing with a property stubbed', "toBe('other text')", /other text/],
  ['labelled', '// labelled', /the receipt is sent\s+expected/],
  ['wrong arguments, not caught', '// not caught', /received send\(5\), which no expectation fits/],
  ['stopping early', 'before its call', /before its call/],
  ['no stub fits', '// no stub fits', /{ send: \[Function send\] } received send\(2\), which no stub fits/],
  ['no callback', '// no callback', /has nothing to call/],
  ['no such method', '// no such method', /has no method "sned"/],
  ['frozen', '// frozen', /the object is frozen/],
  ['no such method, afterwards', '// misspelt afterwards', /has no method "sned"/],
  ['unexpected by a double', '// unexpected by a double', /Double "Door" received open\(\)/],
  ['failing anyway', 'for its own reasons', /for its own reasons/],
  ['two unmet', '// first of two', /Got 2 failures[^]*with 1[^]*with 2/],
  ['unmet from a hook', '// in a hook', /it was never called/],
  ['one-liners > is expected to be odd', 'itIsExpectedTo(beOdd())', /expected 2 to be odd/],
  ['is expected not to be even', 'itIsExpectedNotTo(beEven())', /expected 2 not to be even/],
  ['is expected to be within', 'itIsExpectedTo(beWithin(1))', /MatcherUsageError[^]*\.of\(/],
  ['is expected to eventually be odd', 'itIsExpectedTo(eventually', /to be odd/],
  ['is expected to receive "send" exactly twice', "itIsExpectedTo(receive('send')", /it was never called/],
  ['is expected not to include 1', 'mailer.missing.length', /TypeError/],
  ['is expected not to include 2', 'itIsExpectedNotTo(include(2))', /has no subject/],
  ['fails its test', 'no database', /no database/],
]

const RESETS = {
  jest: { resetMocks: true, restoreMocks: true, clearMocks: true, resetModules: true, injectGlobals: false },
  vitest: { mockReset: true, restoreMocks: true, clearMocks: true, globals: true, isolate: false, maxWorkers: 1 },
}

const SHUFFLE = { jest: ['--randomize', '--seed=7'], vitest: ['--sequence.shuffle.tests', '--sequence.seed=7'] }

for (const runner of RUNNERS) {
  const start = (files, { flags = [], ...options } = {}) =>
    runFixtures(runner, files.map(path), { ...options, flags: runner === 'jest' ? ['--runInBand', ...flags] : flags })

  describe(`examples and mocks on ${runner}`, () => {
    let run
    before(async () => {
      const files = ['failing.js', 'isolated.js', 'retried.js', 'focused.js', 'concurrent.js', 'reloaded.js', 'dom.js']
      run = await start(runner === 'vitest' ? [...files, 'around.js', 'namespace.js'] : files, {
        vitest: { allowOnly: true },
      })
    })

    for (const [name, line, message] of FAILURES) {
      it(`fails once, at the right line: ${name}`, () => {
        const test = run.test(name)
        assert.equal(test.status, 'failed')
        assert.match(test.message, message)
        assert.equal(test.messages.length, 1, test.message)
        assert.equal(firstFrame(test.message), placeOf(path('failing.js'), line), test.message)
      })
    }

    it('fails no other test, and no file', () => {
      assert.equal(count(statuses(run, 'failing.js'), 'failed'), FAILURES.length)
      for (const test of run.tests.filter(({ title }) => title.startsWith('after: ')))
        assert.equal(test.status, 'passed', test.name)
      assert.deepEqual(run.fileErrors, [])
    })

    it('leaves nothing stale after a group that is left out', () => {
      assert.equal(count(statuses(run, 'isolated.js'), 'passed'), 23, run.output)
    })

    it('starts each try afresh', () => assert.deepEqual(statuses(run, 'retried.js'), ['passed', 'passed']))

    it('follows .only', () => assert.deepEqual(statuses(run, 'focused.js').slice(1), ['passed', 'passed']))

    it("leaves jsdom's objects as they were", () => {
      assert.deepEqual(statuses(run, 'dom.js'), Array(8).fill('passed'), run.output)
    })

    it('works with a second copy', () => assert.deepEqual(statuses(run, 'reloaded.js'), ['passed', 'passed']))

    it('keeps concurrent tests and groups apart', () => {
      const failed = run.tests.filter(
        (test) => test.file === path('concurrent.js') && test.status !== 'passed' && !test.title.endsWith('givenNow'),
      )
      assert.deepEqual(
        failed.map((test) => test.title),
        ['has its own double, unmet', 'stubs second', 'calls and catches'],
      )
      for (const { messages } of failed) assert.equal(messages.length, 1, messages.join())
      assert.match(failed[0].message, /it was never called/)
    })

    it('refuses a method that another running test has stubbed', () => {
      for (const name of ['stubs second', 'calls and catches'])
        assert.match(run.test(name).message, /stubbed by another test/)
    })

    it('makes a givenNow for a concurrent test, or says why it cannot', () => {
      const { status, message } = run.test('has its own givenNow')
      if (runner === 'vitest') assert.equal(status, 'passed')
      else assert.match(message, /MatcherUsageError: Jest runs no hooks for a concurrent test[^]*concurrent\.js:\d+/)
    })

    if (runner === 'vitest') {
      it('refuses a module namespace', () => assert.deepEqual(statuses(run, 'namespace.js'), ['passed']))

      it('never makes a given again in aroundEach', () => assert.deepEqual(statuses(run, 'around.js'), ['passed']))
    }

    it('passes when shuffled, with mocks reset, and with globals the other way', async () => {
      const shuffled = await start(['isolated.js', 'retried.js', 'reloaded.js'], {
        [runner]: RESETS[runner],
        flags: SHUFFLE[runner],
      })
      assert.equal(shuffled.exitCode, 0, shuffled.output)
      assert.equal(shuffled.tests.filter((test) => test.status === 'passed').length, 27)
    })

    it('passes under a name filter', async () => {
      const filtered = await start(['isolated.js'], { flags: ['-t', 'is (guest|former editor) 2'] })
      assert.equal(filtered.exitCode, 0, filtered.output)
      assert.equal(count(statuses(filtered, 'isolated.js'), 'passed'), 2)
    })
  })
}

it("has a row in the manual for each difference that excuses one of RSpec's scripts", () => {
  const manual = readFileSync(join(ROOT, 'docs/from-rspec.md'), 'utf8')
  assert.deepEqual(
    NAMES.filter((name) => !manual.includes(`\n| ${name}`)),
    [],
  )
})

describe('the entry points', () => {
  it('export what the manual names, and load without a runner', () => {
    assert.deepEqual(Object.keys(examples), [
      'context',
      'given',
      'givenNow',
      'itBehavesLike',
      'itIsExpectedNotTo',
      'itIsExpectedTo',
      'sharedExamples',
      'subject',
    ])
    assert.deepEqual(Object.keys(mocks), [
      'allow',
      'anyArgs',
      'beCalled',
      'be_called',
      'double',
      'haveBeenCalled',
      'haveReceived',
      'instanceDouble',
      'receive',
      'receiveMessages',
      'receive_messages',
      'spy',
      'stubProperty',
    ])
  })

  it('name the setup when it is missing', () => {
    assert.throws(() => examples.given(() => 1), /expect-rspec is not set up/)
    assert.throws(() => mocks.allow(Math).to(mocks.receive('random')), /expect-rspec is not set up/)
  })

  it('are loaded by nothing else', () => {
    for (const file of ['index', 'setup', 'library']) {
      assert.doesNotMatch(
        readFileSync(join(ROOT, `dist/cjs/${file}.js`), 'utf8'),
        /itIsExpectedTo|haveReceived|\.\/(examples|mocks)\.js/,
      )
    }
  })
})
