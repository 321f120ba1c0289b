import { checkArity } from '../core/arguments.js'
import { HELD, failure, wrongKind, type Outcome } from '../core/outcome.js'
import { joined, say } from '../core/phrase.js'
import { markFactory } from '../core/recognise.js'
import { createMatcher } from '../matchers/support/create.js'
import { recordedCalls } from './calls.js'
import { countCalls } from './count-calls.js'
import { adviceOnCalls, callChains, countOf, wantedAsWords, type Wanted } from './message.js'
import { isSpy, nameOf, type Spy } from './spies.js'
import type { HaveBeenCalledMatcher } from './types.js'

const NOT_A_SPY = wrongKind(
  'a spy',
  "Make one with the runner's fn() or spyOn(). For a method, write haveReceived(name).",
)

function judge(spy: Spy, wanted: Wanted, negated: boolean): Outcome {
  const { isMet, explain } = countCalls(recordedCalls(spy), wanted, countOf(wanted, negated, { least: 1 }))
  if (isMet) return HELD
  return failure(() => {
    const name = nameOf(spy)
    const explanation = explain(name ?? 'spy')
    // Printed as a value, a spy would show the name of one of the runner's own functions.
    const claim = joined(
      [[`expected ${name ?? 'the spy'} ${negated ? 'not ' : ''}to have been called`], wantedAsWords(wanted)],
      ' ',
    )
    return { ...explanation, headline: say`${claim},${wanted.patterns ? '\n' : ' '}but ${explanation.but ?? []}` }
  })
}

function havingBeenCalled(wanted: Wanted): HaveBeenCalledMatcher {
  return createMatcher(
    {
      name: 'haveBeenCalled',
      verb: 'have been called',
      details: () => wantedAsWords(wanted),
      misuse: (negated) => adviceOnCalls('haveBeenCalled', wanted, negated),
      judge: (actual, negated) => (isSpy(actual) ? judge(actual, wanted, negated) : NOT_A_SPY),
    },
    callChains(wanted, havingBeenCalled),
  )
}

/**
 * One of the runner's spies has been called: at least once, or as the count says.
 *
 * @example
 * const onSave = vi.fn()
 * onSave({ id: 7 }, 'draft')
 * expect(onSave).to(haveBeenCalled().with({ id: 7 }, anyArgs()).once())
 */
export function haveBeenCalled(): HaveBeenCalledMatcher {
  checkArity('haveBeenCalled().with(…)', arguments, 0)
  return havingBeenCalled({ count: {} })
}

markFactory(haveBeenCalled, 'haveBeenCalled')
