// Follows Vitest's files. Without isolation a worker runs many, and a setup module that is imported runs only once.
import { shared } from '../../runtime/shared.js'
import type { Runner } from '../runner.js'
import { Ending } from '../running-test.js'
import type { Vitest } from './api.js'
import { workersPath, workersTask } from './internals.js'
import { aroundTest, onGroupStart } from './tests.js'

interface TestFile {
  readonly path: unknown
  readonly ending: Ending
  hasStarted: boolean
}

const worker = shared<{ file?: TestFile; followsImports?: true }>('vitest-files', () => ({}))

const NOT_SET_UP =
  "Without isolation, this version of Vitest runs an imported setup for one file only. List 'expect-rspec/setup' itself in setupFiles."

const pathNow = ({ expect }: Vitest): unknown => workersPath() ?? expect.getState().testPath

/** Undefined if the running file does not have our hooks. */
function fileNow(api: Vitest): TestFile | undefined {
  const { file } = worker()
  return file?.path === pathNow(api) ? file : undefined
}

function addHooks(api: Vitest): void {
  const file: TestFile = { path: pathNow(api), ending: new Ending(), hasStarted: false }
  worker().file = file
  const end = () => file.ending.end()
  api.afterAll(end)
  onGroupStart(api, (task) => {
    file.hasStarted = true
    // Added to the list directly, since calling `aroundEach` would set up automatic fixtures too early.
    api.TestRunner?.getSuiteHooks?.(task).aroundEach?.unshift(aroundTest)
    // A clean-up runs after every `afterAll`, whatever the hook order, but is skipped if a hook throws.
    return end
  })
}

/** Vitest imports the setup files and then the test file through this method, when hooks can be added. */
function beforeEachImport({ TestRunner }: Vitest, notify: () => void): void {
  const importFile = TestRunner?.prototype.importFile
  if (!importFile || worker().followsImports) return
  worker().followsImports = true
  TestRunner.prototype.importFile = function (...args) {
    notify()
    return importFile.apply(this, args)
  }
}

export function followFiles(api: Vitest): Pick<Runner, 'isCollecting' | 'currentFile'> {
  const ensureHooks = () => {
    const file = fileNow(api)
    if (!file || file.hasStarted) addHooks(api)
  }
  ensureHooks()
  beforeEachImport(api, ensureHooks)
  return {
    isCollecting() {
      const file = fileNow(api)
      return file ? !file.hasStarted : workersTask()?.file?.result?.state !== 'run'
    },
    currentFile: () => fileNow(api)?.ending ?? { advice: NOT_SET_UP },
  }
}
