import { setHost } from '../core/host.js'
import { hasOwn } from '../values/kinds.js'
import { equalityOf } from './equality.js'
import { sharedHandlers } from './handlers.js'
import { mustBeAwaited } from './pending.js'
import type { MatcherContext, Runner } from './runner.js'

/** What differs between the runners. */
export interface Particulars extends Pick<
  Runner,
  | 'name'
  | 'api'
  | 'mocker'
  | 'currentTest'
  | 'markGroup'
  | 'onTestWithoutHooks'
  | 'testOf'
  | 'siteOf'
  | 'ownThens'
  | 'advanceFakeTimers'
> {
  toStrictEqual(context: MatcherContext, actual: unknown, expected: unknown): boolean
}

export function install({ toStrictEqual, ...particulars }: Particulars): void {
  const { expect, beforeAll } = particulars.api
  let started = false
  beforeAll(() => {
    started = true
  })
  // A matcher inside `toEqual` is given no context, so one is taken now. Its list of testers stays live.
  const context = expect.anything().getMatcherContext()
  const { utils } = context
  const runner: Runner = {
    ...particulars,
    ...equalityOf(context, (actual, expected) => toStrictEqual(context, actual, expected)),
    expect,
    isCollecting: () => !started,
    stringify: (value) => utils.stringify(value),
    diff: (expected, actual) => utils.diff(expected, actual, { expand: false, contextLines: 3 }) ?? undefined,
    colours: { expected: utils.EXPECTED_COLOR, received: utils.RECEIVED_COLOR, dim: utils.DIM_COLOR },
    mustBeAwaited: (promise, site) => mustBeAwaited(promise, { site, test: particulars.currentTest(), ownThens: 0 }),
  }
  setHost(runner)
  // A handler that the project has already defined under one of our names keeps it. Vitest's `.to` needs `should`.
  const handlers = Object.entries(sharedHandlers()).filter(([name]) => name === 'should' || !hasOwn(expect, name))
  expect.extend(Object.fromEntries(handlers))
}
