import { after, mapInTurn, type MaybeAsync } from '../../core/async.js'
import { SHOWN } from '../../core/limits.js'
import { HELD, failure, type Finding, type Outcome } from '../../core/outcome.js'
import type { Phrase } from '../../core/phrase.js'

/** Words what is wrong with one part, if anything is. */
export type Fault = (() => Finding) | undefined

/**
 * Holds when no part has a fault. Asked of each part in both polarities, it makes a negation mean "none of these".
 *
 * @param sample What the subject holds, for when something that is missing has no near miss.
 */
export function forEveryPart<Part>(
  parts: readonly Part[],
  fault: (part: Part, index: number) => MaybeAsync<Fault>,
  sample?: () => Phrase,
): MaybeAsync<Outcome> {
  return after(mapInTurn(parts, fault), (results) => {
    const faults = results.filter((result) => result !== undefined)
    if (faults.length === 0) return HELD
    return failure(() => {
      const findings = faults.slice(0, SHOWN).map((find) => find())
      const isUnexplained = findings.some(({ kind }) => kind === 'missing')
      return { findings, more: faults.length - findings.length, sample: isUnexplained ? sample?.() : undefined }
    })
  })
}
