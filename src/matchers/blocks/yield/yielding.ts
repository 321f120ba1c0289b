import { printPhrase } from '../../../report/print.js'
import { wordedNow } from '../../../report/render.js'
import { blockRule } from '../../../subjects/block.js'
import { abandon, after, isThenable, type MaybeAsync } from '../../../verdict/async.js'
import type { Expectation } from '../../../verdict/expectation.js'
import type { Outcome } from '../../../verdict/outcome.js'
import { list, received, type Phrase } from '../../../verdict/phrase.js'
import type { Watcher } from '../../../verdict/stage.js'
import { createMatcher } from '../../support/create.js'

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
