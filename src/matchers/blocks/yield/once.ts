import type { Yielding } from '../../../typing/subjects.js'
import { abandon } from '../../../verdict/async.js'
import {
  after,
  checkArity,
  checkPattern,
  explained,
  explanationOf,
  failure,
  isThenable,
  list,
  refuse,
  say,
  verdict,
  type Claim,
  type Expectation,
  type IfStrict,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
  type Phrase,
} from '../../kit.js'
import { compareArguments } from '../../support/call-arguments.js'
import { argumentsAsWords, atThisMoment, yielding } from './yielding.js'

const YIELD_WITH = { name: 'yieldWithArgs', anyMore: 'add anything() for each' }

function yieldingOnce<Result>(
  name: string,
  verb: string,
  details: () => Phrase,
  judge: (args: unknown[], expectation: Expectation) => MaybeAsync<Outcome>,
): Result {
  return yielding(name, verb, details, (expectation) => {
    let times = 0
    let result: MaybeAsync<Outcome> = failure(() => ({ but: ['it did not yield'] }))
    const called = (args: unknown[]) => {
      if (times++ > 0) return
      const yielded = [`it yielded with ${argumentsAsWords(args)}`]
      result = after(atThisMoment(judge(args, expectation)), (outcome) =>
        explained(outcome, () => {
          const { but, ...rest } = explanationOf(outcome)
          return { ...rest, but: but ? say`${yielded}: ${but}` : yielded }
        }),
      )
      if (isThenable(result)) abandon(result)
    }
    return {
      probe: { called, hasSeenEnough: () => times > 1 },
      finish: () =>
        times > 1
          ? refuse(
              `${name} is for a block that yields once, and this one yielded again. Write yieldSuccessiveArgs(…) or yieldControl().`,
            )
          : result,
    }
  })
}

/**
 * The block calls the probe once, with exactly these arguments. With none given, with any at all.
 *
 * @example
 * expect((probe: Probe) => probe('saved', 7)).to(yieldWithArgs(/save/, Number))
 */
export function yieldWithArgs<const Patterns extends unknown[]>(
  ...patterns: Patterns
): Matcher<Yielding, 'block' | PatternTiming<Patterns[number]>, IfStrict<Claim<'yieldArgs', Patterns>>> {
  checkPattern(patterns)
  const judge = (args: unknown[], expectation: Expectation) =>
    patterns.length === 0 ? verdict(args.length > 0) : compareArguments(patterns, args, expectation, YIELD_WITH)
  return yieldingOnce(
    'yieldWithArgs',
    'yield with',
    () => (patterns.length > 0 ? list(patterns) : ['arguments']),
    judge,
  )
}

/**
 * The block calls the probe once, with no arguments.
 *
 * @example
 * expect((probe: Probe) => probe()).to(yieldWithNoArgs())
 */
export function yieldWithNoArgs(): Matcher<Yielding, 'block'> {
  checkArity('yieldWithNoArgs() or yieldWithArgs(…)', arguments, 0)
  return yieldingOnce(
    'yieldWithNoArgs',
    'yield with no arguments',
    () => [],
    (args) => verdict(args.length === 0),
  )
}
