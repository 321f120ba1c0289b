// Just enough of a test runner for the shared specs, around Jest's own `expect`, mocks and fake timers.
// Starting a real runner for each of thousands of mutants would take hours.
import { format } from 'node:util'
import { Script, createContext } from 'node:vm'
import { ModernFakeTimers } from '@jest/fake-timers'
import { expect } from 'expect'
import { ModuleMocker } from 'jest-mock'
import { JSDOM } from 'jsdom'

const { setTimeout, clearTimeout } = globalThis
const JEST = globalThis[Symbol.for('$$jest-matchers-object')]
const CIRCUS = Symbol('JEST_STATE_SYMBOL')
const TEST_TIMEOUT = 1500

// Stubs are refused unless Jest's list of hooks is there.
globalThis[Symbol('JEST_STATE_SYMBOL')] = { rootDescribeBlock: { hooks: [], children: [] } }

const mocker = new ModuleMocker(globalThis)
const timers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } })
const bound = (owner, names) => Object.fromEntries(names.map((name) => [name, owner[name].bind(owner)]))
const mock = {
  ...bound(mocker, ['fn', 'spyOn', 'isMockFunction', 'clearAllMocks', 'resetAllMocks', 'restoreAllMocks']),
  ...bound(timers, ['useFakeTimers', 'useRealTimers', 'advanceTimersByTime', 'advanceTimersByTimeAsync']),
  setTimeout() {},
}

const newGroup = (parent, name) => ({ parent, name, beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] })

const withEach = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) =>
      rows.forEach((row) => {
        const args = rows.every(Array.isArray) ? row : [row]
        define(format(name.replace(/%[^s]/g, '')), () => body(...args))
      }),
  })

// No timer ends an endless loop, but the time limit of a script does.
const CALL = new Script('work()')
const caller = createContext()
const callWithin = (timeout, work) => CALL.runInContext(Object.assign(caller, { work }), { timeout })

async function within(ms, work) {
  let timer
  const late = new Promise((_, reject) => (timer = setTimeout(() => reject(new Error('Timed out.')), ms)))
  try {
    await Promise.race([work(), late])
  } finally {
    clearTimeout(timer)
  }
}

/** Any test may be left out, so each runs inside the `beforeAll` and `afterAll` hooks of its groups. */
async function runTest({ group, name, body }) {
  const groups = []
  for (let parent = group; parent; parent = parent.parent) groups.unshift(parent)
  const currentTestName = [...groups.slice(1).map((its) => its.name), name].join(' ')
  const errors = []
  const step = (work) => within(TEST_TIMEOUT, work).catch((error) => errors.push(error))
  for (const hook of groups.flatMap((its) => its.beforeAll)) await step(hook)
  expect.setState({ currentTestName, assertionCalls: 0 })
  for (const hook of groups.flatMap((its) => its.beforeEach)) await step(hook)
  await step(() => callWithin(TEST_TIMEOUT, body))
  for (const hook of groups.flatMap((its) => its.afterEach).toReversed()) await step(hook)
  // The file's own would end the file.
  for (const hook of groups
    .slice(1)
    .flatMap((its) => its.afterAll)
    .toReversed())
    await step(hook)
  return [...errors, ...expect.extractExpectedAssertionsErrors().map(({ error }) => error)]
}

/** Gives a way to put an object's properties back as they are now. */
function keeping(object) {
  const descriptors = Object.getOwnPropertyDescriptors(object)
  return () => {
    for (const key of Reflect.ownKeys(object)) if (!Object.hasOwn(descriptors, key)) delete object[key]
    Object.defineProperties(object, descriptors)
  }
}

// A handler stays registered, and a mutant or a test that was stopped may leave the console replaced.
const restorers = [JEST.matchers, expect, expect.not, console].map(keeping)

function restoreGlobals() {
  for (const restore of restorers) restore()
  for (const stream of [process.stdout, process.stderr]) delete stream.write
}

function provideDom(isNeeded) {
  const window = isNeeded && new JSDOM('<!DOCTYPE html>', { url: 'http://localhost/' }).window
  for (const name of ['window', 'document', 'location', 'localStorage']) {
    if (window) globalThis[name] = window[name]
    else delete globalThis[name]
  }
}

/** A fresh start for one spec file: what it imports as '#runner', and the tests that it then defines. */
export function startFile(testPath, needsDom) {
  restoreGlobals()
  provideDom(needsDom)
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description?.startsWith('expect-rspec.')) delete globalThis[key]
  }
  // The library looks for Jest's list of hooks, to keep its own outermost. Here they are, with no help.
  globalThis[CIRCUS] = { rootDescribeBlock: { hooks: [], children: [] } }
  JEST.customEqualityTesters.length = 0
  timers.useRealTimers()
  mocker.restoreAllMocks()
  expect.setState({ testPath })

  let group = newGroup()
  const tests = []
  const hook = (kind) => (run) => group[kind].push(run)
  const api = {
    runner: 'jest',
    expect,
    mock,
    jest: mock,
    ...Object.fromEntries(['beforeAll', 'afterAll', 'beforeEach', 'afterEach'].map((kind) => [kind, hook(kind)])),
    it: withEach((name, body) => {
      // By number, since a mutant may alter the name of a one-liner.
      tests.push({ name: `test ${tests.length + 1}`, run: runTest.bind(undefined, { group, name, body }) })
    }),
    describe: withEach((name, define) => {
      group = newGroup(group, name)
      define()
      group = group.parent
    }),
  }
  return { api, tests }
}
