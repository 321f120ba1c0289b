const JEST = 'adapter/jest/internals.ts'
const VITEST = 'adapter/vitest/internals.ts'
const CONSOLE = 'subjects/console/internals.ts'

const quoted = (name) => new RegExp(`(?<=['"\`])${name.replaceAll('$', '\\$')}(?=['"\`])`)

const part = (name, file, pattern = quoted(name)) => [name, { file, pattern }]

/** What the library leans on that no runner promises: the file of src/ that names it, and that name in code. */
export const PRIVATE_PARTS = Object.fromEntries([
  part('JEST_STATE_SYMBOL', JEST),
  part('EVENT_HANDLERS', JEST),
  part('addEventHandler', JEST, /(?<=\.)addEventHandler/),
  part('$$jest-matchers-object', JEST),
  part('currentTestIdentity', JEST, /currentTestIdentity/),
  part('currentConcurrentTestName', JEST, /currentConcurrentTestName/),
  part('hasInstance', JEST, /(?<== Symbol\.)hasInstance/),
  part('_log', CONSOLE),
  part('_stdout', CONSOLE),
  part('clock', 'adapter/fake-timers.ts'),
  part('__vitest_worker__', 'adapter/vitest/detect.ts'),
  part('__vitest_index__', VITEST),
  part('_state', VITEST),
  part('tinyspy:spy', VITEST),
  part('_local', VITEST),
  part('onFinished', VITEST),
  part('vitest-test', VITEST),
  part('matchers-object', VITEST),
  part('native frames', 'adapter/bun/internals.ts', /(?<=\\\()unknown/),
  part('getMatcherContext', 'adapter/playwright/internals.ts'),
])
