import { createMatcher } from '../../matchers/support/create.js'
import { markFactory } from '../../patterns/recognise.js'
import type { HaveBeenCalledMatcher } from '../../typing/mocks.js'
import { checkArity } from '../../usage/arguments.js'
import type { Count } from '../../verdict/counts.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { failingWith, wrongKind } from '../../verdict/outcome.js'
import { joined, say } from '../../verdict/phrase.js'
import { recordedCalls } from './calls.js'
import { countCalls } from './count-calls.js'
import { isSpy, nameOf } from './spies.js'
import { NEVER, adviceOnCalls, callChains, countOf, wantedAsWords, type Wanted } from './wanted.js'

const NOT_A_SPY = wrongKind(
  'a spy',
  "Make one with the runner's fn() or spyOn(). For a method, write haveReceived(name).",
)

function judge(spy: unknown, wanted: Wanted, count: Count, expectation: Expectation): Outcome {
  if (!isSpy(spy)) return NOT_A_SPY
  const { outcome, explain } = countCalls(recordedCalls(spy), wanted, count, expectation)
  return failingWith(outcome, () => {
    const name = nameOf(spy)
    const explanation = explain(name ?? 'spy')
    // Printed as a value, a spy would show the name of one of the runner's own functions.
    const claim = joined(
      [[`expected ${name ?? 'the spy'} ${count === NEVER ? 'not ' : ''}to have been called`], wantedAsWords(wanted)],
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
      judge: (actual, expectation) => judge(actual, wanted, countOf(wanted, { least: 1 }), expectation),
      judgeNegated: (actual, expectation) => judge(actual, wanted, NEVER, expectation),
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
