// Finds out how a runner treats a handler, by having it call one.
import type { Expect, MatcherContext } from './runner.js'

export interface Trial {
  /** What the handler got as `this`. Its list of testers stays live. */
  readonly context: MatcherContext
  /** How many times the runner called `then` on the handler's promise before it passed that on. */
  readonly thens: number
}

/**
 * The handler never answers, so the runner counts no assertion.
 *
 * @param start Makes an expectation.
 * @param name A runner cannot remove a handler, so give the name of one that the setup registers afterwards.
 */
export function tryHandler(expect: Pick<Expect, 'extend'>, start: () => unknown, name: string): Trial {
  const contexts: MatcherContext[] = []
  let thens = 0
  const count = () => {
    thens++
    return promise
  }
  // Its `catch` and `finally` call `then` too.
  const promise: object = Object.assign(new Promise(() => {}), { then: count })
  expect.extend({
    [name](this: MatcherContext) {
      contexts.push(this)
      return promise
    },
  })
  const result = (start() as Record<string, () => unknown>)[name]?.()
  // A runner that returns its own promise has awaited ours, and reports a missed failure as an unhandled rejection.
  return { context: contexts[0] as MatcherContext, thens: result === promise ? thens : 0 }
}
