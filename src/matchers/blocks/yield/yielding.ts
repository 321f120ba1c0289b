import { printPhrase } from '../../../report/print.js'
import { wordedNow } from '../../../report/render.js'
import { abandon } from '../../../verdict/async.js'
import {
  after,
  blockRule,
  createMatcher,
  isThenable,
  list,
  received,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Phrase,
  type Watcher,
} from '../../kit.js'

export function yielding<Result>(
  name: string,
  verb: string,
  details: () => Phrase,
  watch: (expectation: Expectation) => Watcher,
  chains?: object,
): Result {
  return createMatcher(
    blockRule({ name, verb, details, enlist: (stage) => stage.watch(() => watch(stage.expectation)) }),
    chains,
  )
}

/** A call is judged, and its failure worded, before the code under test can go on to mutate the arguments. */
export function atThisMoment(judged: MaybeAsync<Outcome>): MaybeAsync<Outcome> {
  const outcome = after(judged, wordedNow)
  if (isThenable(outcome)) abandon(outcome)
  return outcome
}

export const argumentsAsWords = (args: readonly unknown[]): string =>
  args.length > 0 ? printPhrase(list(args, 'and', received)) : 'no arguments'
