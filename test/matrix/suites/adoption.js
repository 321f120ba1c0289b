// A suite that never uses the library records the same events and results with the setup as without it.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { it } from 'node:test'
import { OURS, pathOf, runSuite, runner } from './target.js'

const UPDATE = { jest: '--updateSnapshot', vitest: '--update', bun: '--update-snapshots' }

const withoutStack = (message) => message.replace(/\n\s+at .*/g, '')

/** A line of a stack or of a code frame, as the runner prints it. */
const FRAME = /^ *(?:❯|at) .*:\d+:\d+\)?$|^[ >]*\d* ?\|.*/gm

async function record(setup, settings) {
  const [events, snapshots] = [pathOf('events.json'), pathOf('__snapshots__')]
  for (const path of [events, snapshots]) rmSync(path, { recursive: true, force: true })
  const run = await runSuite(['ordinary.js'], {
    ...settings,
    setup: [pathOf('ordinary-setup.js'), ...setup],
    flags: [...(settings.flags ?? []), UPDATE[runner]],
    env: { EVENTS: events },
  })
  return {
    exitCode: run.exitCode,
    fileErrors: run.fileErrors,
    results: run.tests.map(({ name, status, messages }) => ({ name, status, messages: messages.map(withoutStack) })),
    events: JSON.parse(readFileSync(events, 'utf8')),
    snapshots: readFileSync(`${snapshots}/ordinary.js.snap`, 'utf8'),
    frames: run.output.match(FRAME),
    printed: run.output.match(/^\s*printed-text\n(?:\s+at .*)*/gm),
  }
}

/** The `entry` of some settings is what is added to them, in place of the plain setup. */
export function checkAdoption(settingsByName) {
  for (const [name, { entry = OURS, ...settings }] of Object.entries(settingsByName)) {
    it(`${entry} changes nothing ${name}`, async () => {
      const without = await record([], settings)
      const statuses = without.results.map(({ status }) => status)
      assert.ok(statuses.includes('passed') && statuses.includes('failed') && without.events.sequence.length > 100)
      assert.ok(without.frames.length > 100)
      assert.deepEqual(await record([entry], settings), without)
    })
  }
}
