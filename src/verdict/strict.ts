// Under `strict`, an expectation that could not have failed does not pass.
//
// It needs no logic of its own. A "no" that rests on a slip becomes unknown, which no negation turns into a pass. A "no"
// for a value of the wrong kind is marked, and its negation is unknown if every candidate had that mark.
import { isNil } from '../values/basics.js'
import { after, type MaybeAsync } from './async.js'
import type { Described } from './description.js'
import type { Expectation } from './expectation.js'
import { unmet, type Explanation } from './explanation.js'
import type { Outcome } from './opaque.js'
import { NO, choose, contentsOf, outcomeOf, passes, type Explain, type Mark } from './outcome.js'
import type { Phrase } from './phrase.js'

/** What was probably meant, and how to write each meaning. */
export interface Slip {
  readonly but: Phrase
  readonly hint: string
  /** The value could never have matched. That is a slip only if every candidate is a misfit. */
  readonly isMisfit?: boolean
}

const SLIP: Mark = { is: 'slip' }
const NIL: Mark = { is: 'nil' }

export const NO_FOR_NIL = outcomeOf('no', undefined, NIL)

export function outcomeOfSlip({ but, hint, isMisfit }: Slip): Outcome {
  const explain = () => ({ but, hint: [hint] })
  return isMisfit ? outcomeOf('no', explain, { is: 'misfit', explain }) : outcomeOf('unknown', explain, SLIP)
}

/** The negation of a misfit. */
export const vacuous = (explain: Explain): Outcome => outcomeOf('unknown', explain, { is: 'vacuous' })

export function isFromStrict(outcome: Outcome): boolean {
  const { answer, mark } = contentsOf(outcome)
  return answer === 'unknown' && mark !== undefined
}

/** The expectation to pass to a negated question. Under `strict`, it seeks slips. */
export const underNegation = (expectation: Expectation): Expectation =>
  expectation.isStrict && !expectation.seeksSlips ? { ...expectation, seeksSlips: true } : expectation

/** Under a strict negation, replaces a "no" with the slip that `find` returns, if any. */
export function unlessSlip(
  judged: MaybeAsync<Outcome>,
  { seeksSlips }: Expectation,
  find: () => MaybeAsync<Slip | undefined>,
): MaybeAsync<Outcome> {
  if (!seeksSlips) return judged
  return after(judged, (outcome) =>
    contentsOf(outcome).answer === 'no' ? after(find(), (slip) => (slip ? outcomeOfSlip(slip) : outcome)) : outcome,
  )
}

/** The outcome is yes, or is unknown only because of another slip. */
const holds = (outcome: Outcome): boolean => passes(outcome) || contentsOf(outcome).mark?.is === 'slip'

/** The slip, if `reading`, the outcome of the likelier meaning, holds. */
export const ifHolds = (reading: MaybeAsync<Outcome>, slip: () => Slip): MaybeAsync<Slip | undefined> =>
  after(reading, (outcome) => (holds(outcome) ? slip() : undefined))

/**
 * For a question whose answer is "no": the slip if a looser form of it holds, and otherwise no. Keeps a misfit's mark.
 */
export const slipIfHolds = (looser: Outcome, slip: Slip): Outcome =>
  holds(looser) ? outcomeOfSlip(slip) : choose(looser, { yes: NO, no: looser, unknown: NO, wrongKind: looser })

/** Like a nil, this value counts neither as a misfit nor as one of the right kind. */
export function asNoCandidate(outcome: Outcome): Outcome {
  const { answer, explain } = contentsOf(outcome)
  return outcomeOf(answer, explain, NIL)
}

/** Marks the outcome for a value of the wrong kind. */
export function markedByKind(outcome: Outcome, rule: Described, actual: unknown): Outcome {
  const { answer, explain, mark } = contentsOf(outcome)
  if (answer !== 'wrongKind' || mark) return outcome
  const explainMisfit = (): Explanation => ({
    but: ['the question does not apply to any value that is there:'],
    findings: [unmet([], rule, actual, outcome)],
    hint: ['Check the names, and what kind of values these are. To say that none is of some kind, write beA(…).'],
  })
  return outcomeOf(answer, explain, isNil(actual) ? NIL : { is: 'misfit', explain: explainMisfit })
}
