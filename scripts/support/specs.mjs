// The shared specs in the repository's own Jest and Vitest. A list names specs by a part of their paths.
import { binOf, node, root } from './commands.mjs'
import { countJest, countVitest } from './counts.mjs'

/** These load large packages, which only the repository installs. */
export const NEEDING_PACKAGES = ['values/packages/', 'http/packages/', 'mocks/packages/']

/** These take most of the time. */
export const SLOW = [
  '.property.',
  'usage/limits',
  'http/limits',
  'values/dom-laws',
  'rspec-verdicts/',
  ...NEEDING_PACKAGES,
]

export const patternFor = (part) => `/test/specs/.*${part.replaceAll('.', '\\.')}`

export const globFor = (part) => `test/specs/**/*${part}*`

const jest = (...args) => countJest(node(binOf(root, 'jest'), '-c', 'test/jest/jest.config.js', ...args))

const vitest = (...args) =>
  countVitest(node(binOf(root, 'vitest'), 'run', '-c', 'test/vitest/vitest.config.js', ...args))

export const QUICK_STEPS = {
  jest: () => jest(...SLOW.map((part) => `--testPathIgnorePatterns=${patternFor(part)}`)),
  // This pool starts a file in half the time. The slow specs and the matrix use the default one.
  vitest: () => vitest('--pool=vmForks', ...SLOW.map((part) => `--exclude=${globFor(part)}`)),
}

export const SLOW_STEPS = {
  'slow-jest': () => jest(...SLOW.map(patternFor)),
  'slow-vitest': () => vitest(...SLOW),
}
