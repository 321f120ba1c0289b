// A suite that never uses the library records the same events and results with the setup as without it.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { it } from 'node:test'
import { FAKE_TIMERS, OURS, pathOf, runSuite, runner } from './target.js'

const JEST_RESETS = { clearMocks: true, resetMocks: true, restoreMocks: true, resetModules: true }
const VITEST_RESETS = { clearMocks: true, mockReset: true, restoreMocks: true, unstubEnvs: true, unstubGlobals: true }

const SETTINGS = {
  jest: {
    'by default': {},
    'with mocks reset, and silent': { config: JEST_RESETS, flags: ['--silent'] },
    'with fake timers throughout': { config: { fakeTimers: { ...FAKE_TIMERS, enableGlobally: true } } },
  },
  vitest: {
    'with hooks in stack order, and mocks reset': { config: { sequence: { hooks: 'stack' }, ...VITEST_RESETS } },
    'with hooks in list order, not isolated': { config: { sequence: { hooks: 'list' }, isolate: false } },
    'with hooks in parallel, and assertions required': {
      config: { sequence: { hooks: 'parallel' }, expect: { requireAssertions: true } },
    },
  },
}

const withoutStack = (message) => message.replace(/\n\s+at .*/g, '')

async function record(setup, settings) {
  const [events, snapshots] = [pathOf('events.json'), pathOf('__snapshots__')]
  for (const path of [events, snapshots]) rmSync(path, { recursive: true, force: true })
  const run = await runSuite(['ordinary.js'], {
    ...settings,
    setup: [pathOf('ordinary-setup.js'), ...setup],
    flags: [...(settings.flags ?? []), '--update' + (runner === 'jest' ? 'Snapshot' : '')],
    env: { EVENTS: events },
  })
  return {
    exitCode: run.exitCode,
    fileErrors: run.fileErrors,
    results: run.tests.map(({ name, status, messages }) => ({ name, status, messages: messages.map(withoutStack) })),
    events: JSON.parse(readFileSync(events, 'utf8')),
    snapshots: readFileSync(`${snapshots}/ordinary.js.snap`, 'utf8'),
    printed: run.output.match(/^\s*printed-text\n(?:\s+at .*)*/gm),
  }
}

for (const [name, settings] of Object.entries(SETTINGS[runner])) {
  it(`the setup changes nothing ${name}`, async () => {
    const without = await record([], settings)
    const statuses = without.results.map(({ status }) => status)
    assert.ok(statuses.includes('passed') && statuses.includes('failed') && without.events.sequence.length > 100)
    assert.deepEqual(await record([OURS], settings), without)
  })
}
