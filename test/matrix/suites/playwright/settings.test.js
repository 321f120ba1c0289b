// The library among Playwright's own features.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { before, describe, it } from 'node:test'
import { chromium } from '../../chromium.mjs'
import { BESIDE_RUNNER } from '../beside-runner.js'
import { assertOutcome, copyWithout, isFrom, pathOf, runSuite } from '../target.js'

const MISSING = /await is missing/
const LOCATOR = /it is not what the page shows, only a Locator[^]*Hint: Read from it/

const FAILURES = {
  'beside-runner.js': {
    ...BESIDE_RUNNER,
    // The older poll does not wait for a matcher, and would pass on its first try.
    ...(!isFrom('playwright', '1.66') && { 'polls with an async matcher': MISSING }),
  },
  'console.js': {
    'denies what a logger prints': /it printed "hello 1\\n"/,
    'denies what a logger warns of': /it printed "careful\\n"/,
  },
  'playwright/browser.js': {
    'misses an item': /"ink"[^]*"pen"[^]*> 21 \|/,
    "fails Playwright's own assertion": /toHaveCount[^]*Expected: 3\s+Received: 2/,
    'asks of a Locator': LOCATOR,
  },
  'playwright/http.js': {
    'misses the status':
      /status {3}expected 201, received 500[^]*\/broken\s+500 Internal Server Error[^]*"no database"/,
  },
  'playwright/failing.js': { forgets: MISSING },
  'playwright/merged.js': {
    'fails by ours': /\[0\].*odd/,
    'fails by its own': /It is long\./,
    forgets: MISSING,
  },
  'playwright/own-test.js': { 'is async': /Use the test of 'expect-rspec\/playwright'/ },
  'playwright/required.cjs': { forgets: MISSING },
  'playwright/unsupported.js': {},
}

describe('by default', () => {
  let run
  before(async () => {
    run = await runSuite(Object.keys(FAILURES), { config: { workers: 2, use: { launchOptions: chromium() } } })
  })
  for (const [fixture, failures] of Object.entries(FAILURES)) it(fixture, () => assertOutcome(run, fixture, failures))
})

describe('with expect-rspec/strict', () => {
  const SLIP = { slips: /Under strict/ }
  const STRICT = {
    'playwright/strict-first.js': SLIP,
    'playwright/strict-last.js': SLIP,
    'playwright/strict-required.cjs': SLIP,
  }
  let run
  before(async () => {
    // Playwright starts a new worker after a failure, so no file is left anything by the one before.
    run = await runSuite(Object.keys(STRICT))
  })
  for (const [fixture, failures] of Object.entries(STRICT)) it(fixture, () => assertOutcome(run, fixture, failures))
})

it('a missing await in beforeAll fails the run', async () => {
  const { exitCode, output } = await runSuite(['playwright/unawaited-hook.js'])
  assert.match(output, /await is missing[^]*unawaited-hook\.js:4/)
  assert.equal(exitCode, 1)
})

it("without getMatcherContext, what needs Playwright's equality is refused", async () => {
  const { fixture } = copyWithout(['getMatcherContext'], ['playwright/required.cjs'], 'cjs')
  const failures = { compares: /does not give expect-rspec its equality/, forgets: MISSING }
  assertOutcome(await runSuite([fixture]), fixture, failures)
})

it("our test and expect change nothing in a suite that had Playwright's", async () => {
  const record = async (from) => {
    const events = pathOf('events.txt')
    rmSync(events, { force: true })
    const { exitCode, tests } = await runSuite(['playwright/ordinary.js'], { env: { FROM: from, EVENTS: events } })
    const results = tests.map(({ title, status, message }) => ({
      title,
      status,
      message: message.replace(/Error Context: .*/g, ''),
    }))
    return { exitCode, tests: results, events: readFileSync(events, 'utf8') }
  }
  const without = await record('@playwright/test')
  assert.deepEqual(new Set(without.tests.map(({ status }) => status)), new Set(['passed', 'failed', 'skipped']))
  assert.deepEqual(await record('expect-rspec/playwright'), without)
})
