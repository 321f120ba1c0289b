import { checkAdoption } from './adoption.js'
import { FAKE_TIMERS, STRICT, runner } from './target.js'

const JEST_RESETS = { clearMocks: true, resetMocks: true, restoreMocks: true, resetModules: true }
const VITEST_RESETS = { clearMocks: true, mockReset: true, restoreMocks: true, unstubEnvs: true, unstubGlobals: true }

const SETTINGS = {
  jest: {
    'by default': {},
    'with mocks reset, and silent': { entry: STRICT, config: JEST_RESETS, flags: ['--silent'] },
    'with fake timers throughout': { config: { fakeTimers: { ...FAKE_TIMERS, enableGlobally: true } } },
  },
  vitest: {
    'with hooks in stack order, and mocks reset': { config: { sequence: { hooks: 'stack' }, ...VITEST_RESETS } },
    'with hooks in list order, not isolated': {
      entry: STRICT,
      config: { sequence: { hooks: 'list' }, isolate: false },
    },
    'with hooks in parallel, and assertions required': {
      config: { sequence: { hooks: 'parallel' }, expect: { requireAssertions: true } },
    },
  },
}

checkAdoption(SETTINGS[runner])
