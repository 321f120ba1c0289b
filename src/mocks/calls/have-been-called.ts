import type { RuleOnCalls } from '../../matchers/blocks/waiting/tries.js'
import { createMatcher } from '../../matchers/support/create.js'
import { markFactory } from '../../patterns/recognise.js'
import type { HaveBeenCalledMatcher } from '../../typing/mocks.js'
import { checkArity } from '../../usage/arguments.js'
import { isFunction, type Callable } from '../../values/basics.js'
import type { Count } from '../../verdict/counts.js'
import { hostIfAny } from '../../verdict/host.js'
import { wrongKind } from '../../verdict/outcome.js'
import type { Judge } from '../../verdict/rule.js'
import { places } from '../stubs/places.js'
import { callsOfStub } from '../stubs/registry.js'
import { bareCallee } from './callee.js'
import { callsOf, uncleared, type Call } from './calls.js'
import { judgeCalls } from './count-calls.js'
import { isSpy } from './spies.js'
import { NEVER, adviceOnCalls, callChains, countOf, messageAsWords, type Wanted } from './wanted.js'

const NOT_A_SPY = wrongKind(
  'a spy',
  "Make one with the runner's fn() or spyOn(). For a method, write haveReceived(name).",
)

/** For a function that stands for a stubbed method, these are the method's calls. Undefined if its calls are not known. */
function callsTo(subject: Callable): readonly Call[] | undefined {
  const place = places().get(subject)
  const ofMethod = place?.isCurrent() ? callsOfStub(place) : undefined
  return ofMethod ?? (isSpy(subject) ? callsOf(subject, { test: hostIfAny()?.currentTest() }) : undefined)
}

function havingBeenCalled(wanted: Wanted): HaveBeenCalledMatcher {
  const judging =
    (count: Count): Judge =>
    (subject, expectation) => {
      if (!isFunction(subject)) return NOT_A_SPY
      const calls = callsTo(subject)
      return calls ? judgeCalls(bareCallee(subject), uncleared(calls), wanted, count, expectation) : NOT_A_SPY
    }
  const rule: RuleOnCalls = {
    name: 'haveBeenCalled',
    verb: 'have been called',
    details: () => messageAsWords(wanted),
    misuse: (negated) => adviceOnCalls('haveBeenCalled', wanted, negated),
    isAbout: (subject) => isSpy(subject) || places().has(subject),
    judge: judging(countOf(wanted, { least: 1 })),
    judgeNegated: judging(NEVER),
  }
  return createMatcher(rule, callChains(wanted, havingBeenCalled))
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
