// For a matcher that asks about several parts, and has a row for each that is at fault.
import { SHOWN } from '../../usage/limits.js'
import { after, sequenceOf, type MaybeAsync } from '../../verdict/async.js'
import type { Explanation, Finding } from '../../verdict/explanation.js'
import { explainedBy } from '../../verdict/logic.js'
import type { Want } from '../../verdict/negation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { explanationOf, failingWith, verdict } from '../../verdict/outcome.js'
import type { Phrase } from '../../verdict/phrase.js'
import { EVERY, counted, type Part } from '../../verdict/tally.js'

/** Whether a part is there, and the row that says so or says why not. */
export const found = (isThere: boolean, finding: () => Finding): Outcome =>
  verdict(isThere, () => ({ findings: [finding()] }))

/** The same for a part that has been judged: one row if it matched, and another if it did not. */
export const withFinding = (outcome: Outcome, ifMatched: () => Finding, otherwise: () => Finding): Outcome =>
  explainedBy(
    outcome,
    () => ({ findings: [ifMatched()] }),
    () => ({ findings: [otherwise()] }),
  )

export const findingsOf = (parts: readonly Part[]): Finding[] =>
  parts.flatMap(({ outcome }) => explanationOf(outcome).findings ?? [])

/**
 * Holds when every part is as it is wanted: there, or under a negation not there.
 *
 * @param sample What the subject holds, for when something that is missing has no near miss.
 */
export function forEveryPart<Item>(
  parts: readonly Item[],
  want: Want,
  judge: (part: Item, index: number) => MaybeAsync<Outcome>,
  sample?: () => Phrase,
): MaybeAsync<Outcome> {
  const judgeOne = (part: Item, index: number) => after(judge(part, index), want)
  return after(
    counted(EVERY, sequenceOf(parts), judgeOne, () => true),
    (tally) =>
      failingWith(tally.outcome(), () => {
        const shown = tally.faults.slice(0, SHOWN)
        const { but, hint } = explanationOf((tally.faults[0] as Part).outcome)
        return sampled(
          {
            ...(but && { but }),
            ...(hint && { hint }),
            findings: findingsOf(shown),
            more: tally.faultCount - shown.length,
          },
          sample,
        )
      }),
  )
}

/** Adds what the subject holds, if something is missing and has no near miss. */
export const sampled = (explanation: Explanation, sample?: () => Phrase): Explanation =>
  explanation.findings?.some(({ kind }) => kind === 'missing' || kind === 'absent')
    ? { ...explanation, sample: sample?.() }
    : explanation
