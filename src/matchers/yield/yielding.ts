import { abandon, after, isThenable, type MaybeAsync } from '../../core/async.js'
import { blockRule } from '../../core/block.js'
import type { Block } from '../../core/matcher.js'
import { list, received, type Phrase } from '../../core/phrase.js'
import type { Watcher } from '../../core/stage.js'
import { printPhrase } from '../../report/print.js'
import { wordedNow } from '../../report/render.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Outcome } from '../../verdict/outcome.js'
import { createMatcher } from '../support/create.js'
import type { Stream } from '../support/subjects.js'

/**
 * The subject of a yield matcher: a block that takes a probe, a generator, a generator function, or a stream.
 *
 * @example
 * const steps: Yielding = (probe: Probe) => probe(1)
 * expect(steps).to(yieldSuccessiveArgs(1))
 */
export type Yielding = Block | Iterator<unknown> | AsyncIterator<unknown> | Stream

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
