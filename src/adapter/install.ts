import { hasOwn } from '../values/basics.js'
import { strictness } from '../verdict/expectation.js'
import { setHost } from '../verdict/host.js'
import { equalityOf, type Strictness } from './equality.js'
import { sharedHandlers } from './handlers.js'
import { mustBeAwaited } from './pending.js'
import type { MatcherContext, Runner } from './runner.js'
import { USUAL_SPIES } from './spies.js'

/** The members that `setRunner` builds itself. */
type Derived = keyof ReturnType<typeof equalityOf> | 'expect' | 'stringify' | 'diff' | 'colours' | 'mustBeAwaited'

/** The members that have defaults, which only an unusual runner overrides. */
type Optional = 'spies' | 'onTestWithoutHooks' | 'addsDiff' | 'present' | 'currentExpect' | 'relay' | 'handOver'

/** What differs between the runners. */
export interface Particulars extends Omit<Runner, Derived | Optional>, Partial<Pick<Runner, Optional>> {
  /** A matcher inside `toEqual` gets no context, so this one is used everywhere. */
  readonly context: MatcherContext
  readonly toStrictEqual: Strictness
}

/** Makes the runner known to the library. */
export function setRunner({ context, toStrictEqual, ...particulars }: Particulars): void {
  const { expect } = particulars.api
  const { utils } = context
  const runner: Runner = {
    spies: USUAL_SPIES,
    onTestWithoutHooks() {},
    addsDiff: false,
    present: (message) => message,
    currentExpect: () => expect,
    relay: (_, step) => step(),
    handOver: (promise) => promise,
    ...particulars,
    ...equalityOf(context, toStrictEqual),
    expect,
    stringify: (value) => utils.stringify(value),
    diff: (expected, actual) => utils.diff(expected, actual, { expand: false, contextLines: 3 }) ?? undefined,
    colours: { expected: utils.EXPECTED_COLOR, received: utils.RECEIVED_COLOR, dim: utils.DIM_COLOR },
    mustBeAwaited: (promise, site) => mustBeAwaited(promise, { site, test: particulars.ownerOf(), ownThens: 0 }),
  }
  setHost(runner)
  if (strictness().isOn) runner.watchNegations?.()
}

/** `setRunner`, plus the handlers. For a runner with a single shared `expect`. */
export function install(particulars: Particulars): void {
  setRunner(particulars)
  const { expect } = particulars.api
  // The project's own handlers are not overwritten.
  const handlers = Object.entries(sharedHandlers()).filter(([name]) => !hasOwn(expect, name))
  expect.extend(Object.fromEntries(handlers))
}
