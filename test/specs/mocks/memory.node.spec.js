// Nothing of ours holds a test's values once it has ended, even where the mock or the matcher outlives the test.
import { setTimeout } from 'node:timers'
import { setTimeout as pause } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, it, mock, runner } from '#runner'
import { aggregateFailures, change, eventually, haveAttributes, output, satisfy } from 'expect-rspec'
import { allow, beCalled, double, haveReceived, receive, spy, stubProperty } from 'expect-rspec/mocks'

function collectGarbage() {
  if (runner === 'bun') return globalThis.Bun.gc(true)
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
}

const lasting = { db: { save() {} }, log: spy(), save: mock.fn(), isEmpty: haveAttributes({ length: 0 }) }

const USES = {
  'the block of an async expectation': (rows) => expect(async () => rows.push(1)).to(change(() => rows.length).by(1)),
  'the subject of an async expectation': (rows) => expect(rows).to(satisfy(async () => true)),
  'a subject that is polled': (rows) => expect(() => rows).to(eventually(haveAttributes({ length: 1 }))),
  'a block that prints': (rows) => expect(async () => console.log(rows.length)).to(output('1\n').toStdout()),
  'a subject in an aggregate': (rows) => aggregateFailures(async (expect) => expect(rows).toHaveLength(1)),
  "a subject that a lasting matcher failed on inside the runner's": (rows) =>
    expect([rows]).not.toEqual([lasting.isEmpty]),
  'an object that was stubbed': (rows) => allow(rows).to(receive('join')),
  "a stub's argument, though the stub is kept"(rows) {
    expect(lasting.db).to(receive('save').with(rows).ordered())
    lasting.stub = lasting.db.save
    lasting.db.save(rows)
    expect(lasting.db).to(haveReceived('save').ordered())
  },
  "a stub's answer"(rows) {
    allow(lasting.db).to(receive('save').andReturn(rows))
    lasting.db.save()
  },
  "a stub's argument, while a timer of the test is alive"(rows) {
    expect(lasting.db).to(receive('save').ordered())
    lasting.db.save(rows)
    leaveTimer()
  },
  "a double's properties": (rows) => void double({ rows, load: () => rows }).load(),
  "an argument of a lasting spy's member": (rows) => void lasting.log.audit.write(rows),
  "the pattern and the argument of beCalled, once the runner's record is cleared"(rows) {
    expect(lasting.save).to(beCalled().with(rows))
    lasting.save(rows)
    lasting.save.mockClear()
  },
  'a stubbed property': (rows) => stubProperty(lasting.db, 'rows', rows),
}

function leaveTimer() {
  setTimeout(Function.prototype, 60_000).unref()
}

describe('what a test has used', () => {
  const held = new Map()

  it.each(Object.keys(USES))('is held during the test: %s', async (name) => {
    const rows = [0]
    held.set(name, new WeakRef(rows))
    await USES[name](rows)
    expect(held.get(name).deref()).toBe(rows)
  })

  it('is freed after it', async () => {
    const stillHeld = () => [...held].filter(([, reference]) => reference.deref()).map(([name]) => name)
    // A WeakRef keeps its value until the current job ends, and one collection may free what holds another's value.
    for (let round = 0; round < 10 && (round === 0 || stillHeld().length > 0); round++) {
      await pause(1)
      collectGarbage()
    }
    expect(stillHeld()).toEqual([])
  })
})
