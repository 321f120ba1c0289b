// Finds out how a runner treats a handler, by having it call one.
import type { Expect, MatcherContext } from './runner.js'

export interface Trial {
  /** What the handler got as `this`. Its list of testers stays live. */
  readonly context: MatcherContext
  /** How many times the runner called `then` on the handler's promise before it passed that on. */
  readonly thens: number
}

/**
 * The handler borrows the name `should`, so this must come before `install`. It never answers, so nothing is counted.
 *
 * @param start Makes an expectation.
 */
export function tryHandler(expect: Pick<Expect, 'extend'>, start: () => unknown): Trial {
  const contexts: MatcherContext[] = []
  let thens = 0
  const count = () => {
    thens++
    return promise
  }
  // Its `catch` and `finally` call `then` too.
  const promise: object = Object.assign(new Promise(() => {}), { then: count })
  expect.extend({
    should(this: MatcherContext) {
      contexts.push(this)
      return promise
    },
  })
  const result = (start() as { should(): unknown }).should()
  // A runner that gives the user a promise of its own has awaited ours, and a failure nobody hears of is then loud.
  return { context: contexts[0] as MatcherContext, thens: result === promise ? thens : 0 }
}
