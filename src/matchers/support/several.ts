import { after, mapInTurn, type MaybeAsync } from '../../core/async.js'
import { SHOWN } from '../../core/limits.js'
import { HELD, failure, type Finding, type Outcome } from '../../core/outcome.js'

/** Holds when no part gives a finding. Asked of each part in both polarities, it makes a negation mean "none of these". */
export function forEveryPart<Part>(
  parts: readonly Part[],
  fault: (part: Part) => MaybeAsync<(() => Finding) | undefined>,
): MaybeAsync<Outcome> {
  return after(mapInTurn(parts, fault), (results) => {
    const faults = results.filter((result) => result !== undefined)
    if (faults.length === 0) return HELD
    return failure(() => ({
      findings: faults.slice(0, SHOWN).map((find) => find()),
      more: Math.max(0, faults.length - SHOWN),
    }))
  })
}
