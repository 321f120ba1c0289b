// Runs a block once for any number of block matchers.
import { refuse } from '../usage/errors.js'
import { isFunction, isStream, type Callable } from '../values/basics.js'
import { adopt, after, attempt, isThenable, mapInTurn, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import { negate, wrapped } from '../verdict/negation.js'
import type { Outcome } from '../verdict/opaque.js'
import { wrongKind } from '../verdict/outcome.js'
import type { Enlist, Rule } from '../verdict/rule.js'
import type { Run, Watcher } from '../verdict/stage.js'
import { isGenerator, isGeneratorFunction, probing } from './probe.js'

interface Part<Action> {
  readonly action: Action
  outcome?: Outcome
}

type Wrapper = Part<(block: Callable) => MaybeAsync<Outcome>>

const NOT_A_BLOCK = wrongKind('a function', 'Wrap the code in a function: expect(() => …).')

const NOT_RUN = 'A custom block matcher must call the block, and await it if it is async.'

/** Builds a block matcher's `judge` and `judgeNegated` from its `enlist` functions. */
export function blockRule(rule: Omit<Rule, 'judge' | 'judgeNegated'> & { readonly enlist: Enlist }): Rule {
  const { enlist, enlistNegated } = rule
  return {
    ...rule,
    judge: (subject, expectation) => perform(enlist, subject, expectation),
    ...(enlistNegated && { judgeNegated: (subject, expectation) => perform(enlistNegated, subject, expectation) }),
  }
}

/** Makes a block matcher of a rule that calls its subject itself. Used alone, the rule gets the original block. */
export function wrappingRule(rule: Rule): Rule {
  const onStage =
    ({ judge }: Rule): Enlist =>
    (stage) =>
      stage.wrap((block) => judge(block, stage.expectation))
  return {
    ...wrapped(
      rule,
      (judge) => (subject, expectation) => (isFunction(subject) ? judge(subject, expectation) : NOT_A_BLOCK),
    ),
    enlist: onStage(rule),
    enlistNegated: onStage(negate(rule)),
  }
}

export function perform(enlist: Enlist, subject: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  if (!isFunction(subject) && !isGenerator(subject) && !isStream(subject)) return NOT_A_BLOCK
  const watching: Part<() => MaybeAsync<Watcher>>[] = []
  const wrappers: Wrapper[] = []
  const signUp =
    <Action>(parts: Part<Action>[]) =>
    (action: Action) => {
      const part: Part<Action> = { action }
      parts.push(part)
      return () => part.outcome ?? refuse(NOT_RUN)
    }
  const outcome = enlist({ expectation, watch: signUp(watching), wrap: signUp(wrappers) })

  return after(
    mapInTurn(watching, (part) => part.action()),
    (watchers) => {
      if (!isFunction(subject) && !watchers.some((watcher) => watcher.probe)) return NOT_A_BLOCK
      const finished = after(runOnce(subject, watchers, wrappers, expectation), (run) => finishAll(watchers, run))
      return after(finished, (outcomes) => {
        watching.forEach((part, index) => Object.assign(part, { outcome: outcomes[index] }))
        return outcome()
      })
    },
  )
}

const surrounded = (watchers: readonly Watcher[], work: () => unknown): unknown =>
  watchers.reduce<() => unknown>((inner, watcher) => () => (watcher.around ? watcher.around(inner) : inner()), work)()

/** Watchers that wait finish last and concurrently, so that one's wait does not extend another's. */
function finishAll(watchers: readonly Watcher[], run: Run): MaybeAsync<Outcome[]> {
  const prompt = mapInTurn(watchers, (watcher) => (watcher.waits ? undefined : watcher.finish(run)))
  if (!watchers.some((watcher) => watcher.waits)) return prompt as MaybeAsync<Outcome[]>
  return after(prompt, async (earlier) => {
    const wait = () => Promise.all(watchers.map(async (watcher, at) => earlier[at] ?? watcher.finish(run)))
    const outcomes = (await surrounded(watchers, wait)) as Outcome[]
    return Promise.all(outcomes.map(async (outcome, at) => watchers[at]?.afterWait?.(outcome) ?? outcome))
  })
}

function runOnce(
  subject: unknown,
  watchers: readonly Watcher[],
  wrappers: readonly Wrapper[],
  expectation: Expectation,
): MaybeAsync<Run> {
  const errorExpected = watchers.some((watcher) => watcher.catches === 'any')
  const listeners = watchers.flatMap((watcher) => watcher.probe ?? [])
  // Other block matchers must see all of a generator's effects, so with them it is pulled to its end.
  const toTheEnd = listeners.length < watchers.length + wrappers.length
  const probe = listeners.length > 0 ? probing(subject, listeners, toTheEnd, expectation) : undefined
  if (!probe && isGeneratorFunction(subject)) {
    refuse('Calling a generator function runs none of its code. Write expect(() => [...generate()]).')
  }
  let run: Run | undefined
  let started = false

  const watched: Callable = (...args) => {
    if (started) refuse('Joined block matchers run the block once, but a custom one ran it again. Use it on its own.')
    started = true
    if (probe && args.length > 0) refuse('A yield matcher and a custom matcher cannot both give the block arguments.')
    const block = () =>
      attempt(
        probe?.run ?? (() => (subject as Callable)(...args)),
        (result) => {
          run = { threw: false, result, errorExpected }
          return result
        },
        (error) => {
          run = { threw: true, error, errorExpected }
          if (!watchers.some((watcher) => watcher.catches)) throw error
        },
      )
    return surrounded(watchers, block)
  }

  return after(wrappers.reduce(wrapIn, watched)(), () => {
    if (!run) refuse(NOT_RUN)
    probe?.close()
    return run
  })
}

/** Hands a user's matcher the block, and passes the block's own result on to whatever surrounds it. */
function wrapIn(inner: Callable, wrapper: Wrapper): Callable {
  return (...outerArgs) => {
    let result: unknown
    let rejected = false
    const judged = wrapper.action((...args) => {
      result = inner(...(args.length > 0 ? args : outerArgs))
      if (!isThenable(result)) return result
      result = adopt(result).catch((error: unknown) => {
        rejected = true
        throw error
      })
      return result
    })
    // A rejection during the matcher's wait is the matcher's to handle, like a throw, so it is not passed on.
    return after(judged, (outcome) => {
      wrapper.outcome = outcome
      return rejected ? undefined : result
    })
  }
}
