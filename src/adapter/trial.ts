// Finds out how a runner treats a handler, by having it call one.
import type { Expect, MatcherContext } from './runner.js'

export interface Trial {
  /** What the handler got as `this`. Its list of testers stays live. */
  readonly context: MatcherContext
  /** How many times the runner called `then` on the handler's promise before it passed that on. */
  readonly thens: number
}

/**
 * With the name `should`, which adds no handler, this must come before `install`. The handler never answers, so nothing is counted.
 *
 * @param start Makes an expectation.
 */
export function tryHandler(expect: Pick<Expect, 'extend'>, start: () => unknown, name = 'should'): Trial {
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
  // A runner that gives the user a promise of its own has awaited ours, and a failure nobody hears of is then loud.
  return { context: contexts[0] as MatcherContext, thens: result === promise ? thens : 0 }
}
