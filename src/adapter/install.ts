import { hasOwn } from '../values/basics.js'
import { strictness } from '../verdict/expectation.js'
import { setHost } from '../verdict/host.js'
import { equalityOf, type Strictness } from './equality.js'
import { sharedHandlers } from './handlers.js'
import { mustBeAwaited } from './pending.js'
import type { MatcherContext, Runner } from './runner.js'
import { USUAL_SPIES } from './spies.js'

/** What is made here, from a handler's context. */
type Derived = keyof ReturnType<typeof equalityOf> | 'expect' | 'stringify' | 'diff' | 'colours' | 'mustBeAwaited'

/** What a runner's folder gives only if the runner is unusual. */
type Optional = 'spies' | 'onTestWithoutHooks' | 'addsDiff' | 'present' | 'currentExpect' | 'relay' | 'handOver'

/** What differs between the runners. */
export interface Particulars extends Omit<Runner, Derived | Optional>, Partial<Pick<Runner, Optional>> {
  /** A matcher inside `toEqual` is given no context, so this one serves for all. */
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

/** Also adds the handlers, for a runner that has one `expect` for all. */
export function install(particulars: Particulars): void {
  setRunner(particulars)
  const { expect } = particulars.api
  // A handler that the project has already defined under one of our names keeps it.
  const handlers = Object.entries(sharedHandlers()).filter(([name]) => !hasOwn(expect, name))
  expect.extend(Object.fromEntries(handlers))
}
