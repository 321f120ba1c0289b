// The facts of a failure: the calls that were made, and where the nearest one differs.
import { closest } from '../../pairing/near-misses/likeness.js'
import { Table } from '../../report/rows.js'
import { SHOWN } from '../../usage/limits.js'
import { timesAsWords } from '../../verdict/counts.js'
import { note, type Explanation, type Finding } from '../../verdict/explanation.js'
import { nested, opposite } from '../../verdict/logic.js'
import type { Outcome } from '../../verdict/opaque.js'
import { choose, explanationOf, passes } from '../../verdict/outcome.js'
import { expected, joined, plural, received, say, type Phrase } from '../../verdict/phrase.js'
import { isFromStrict } from '../../verdict/strict.js'
import type { Callee } from '../calls/callee.js'
import { patternsAsWords, type Arguments, type Wanted } from '../calls/wanted.js'
import { shownFor } from './naming.js'

/** One call, judged against what one matcher wants. */
export interface Trial {
  readonly wanted: Wanted
  readonly args: Arguments
  readonly outcome: Outcome
  /** The arguments fitted, but another expectation counted the call. */
  readonly taken?: boolean
}

// Half of a message's rows list calls, and the other half are for the differences of the nearest call.
const LISTED = SHOWN / 2
const ARGUMENTS = 8

export const isCountedCall = ({ outcome, taken }: Trial): boolean => passes(outcome) && !taken

/** `send("a", 1)` */
export function callAsWords(name: PropertyKey, args: Arguments): Phrase {
  const shown = args.slice(0, ARGUMENTS).map(received)
  if (args.length > ARGUMENTS) shown.push([`… ${args.length - ARGUMENTS} more`])
  return say`${String(name)}(${joined(shown, ', ')})`
}

/** `Double "Mailer" received send("a", 1)` */
export const receiptAsWords = (callee: Callee, args: Arguments): Phrase =>
  say`${callee.isBare ? 'The spy' : received(shownFor(callee))} received ${callAsWords(callee.name, args)}`

function differencesOf({ outcome }: Trial): number {
  const { findings = [], more = 0 } = explanationOf(outcome)
  return findings.length + more
}

/** The failed trial to explain: an unknown one, or else the most similar, with ties going to the fewest differences. */
function nearestOf<Tried extends Trial>(trials: readonly Tried[]): Tried | undefined {
  const unknown = trials.find(({ outcome }) =>
    choose(outcome, { yes: false, no: false, unknown: true, wrongKind: false }),
  )
  if (unknown) return unknown
  const scored = trials
    .filter((trial) => !passes(trial.outcome))
    .map((trial) => ({ trial, likeness: closest(trial.wanted.patterns, [trial.args], [0], 1)[0]?.likeness ?? 0 }))
    .sort((one, other) => other.likeness - one.likeness)
  const equals = scored.filter(({ likeness }) => likeness === scored[0]?.likeness).slice(0, 2 * SHOWN)
  return equals.map(({ trial }) => trial).sort((one, other) => differencesOf(one) - differencesOf(other))[0]
}

/**
 * A row for each trial, then the nearest one's differences. If rows run out, the nearest and counted calls are kept.
 */
function listing<Tried extends Trial>(
  trials: readonly Tried[],
  nounOf: (trial: Tried) => string,
  words: (trial: Tried) => Phrase,
  nearest?: Tried,
): Explanation {
  const shown = new Set([...(nearest ? [nearest] : []), ...trials.filter(isCountedCall), ...trials])
  const chosen = [...shown].slice(0, LISTED)
  const { findings: differences = [], more = 0, but, hint } = nearest ? explanationOf(nearest.outcome) : {}
  const row = (trial: Tried) => (trial === nearest && but ? say`${words(trial)}: ${but}` : words(trial))
  const findings = trials.flatMap((trial, index): Finding[] =>
    chosen.includes(trial) ? [note([{ label: `${nounOf(trial)} ${index + 1}` }], row(trial))] : [],
  )
  const others = trials.filter((trial) => !chosen.includes(trial)).map(nounOf)
  for (const noun of new Set(others))
    findings.push(note([{ label: '…' }], [plural(others.filter((other) => other === noun).length, `other ${noun}`)]))
  if (!nearest) return { findings }

  const call = { label: `${nounOf(nearest)} ${trials.indexOf(nearest) + 1},` }
  const placed = differences.map((finding) => ({ ...finding, path: [call, ...finding.path] }))
  return { findings: [...findings, ...placed], more, ...(hint && { hint }) }
}

function tally(trials: readonly Trial[], times: number): string {
  if (times === trials.length) return `it was called ${timesAsWords(times)}`
  const [verb, past] = trials.some((trial) => trial.taken) ? ['count', 'counted'] : ['fit', 'fitted']
  return trials.length === 1
    ? `its only call did not ${verb}`
    : `${times || 'none'} of its ${trials.length} calls ${past}`
}

const ON_KINDS =
  'Check the order and the kinds of the arguments. If other kinds are expected too, name the kind first, as in beA(Object).and(…).'

/** Why `strict` does not let the calls pass: one of them rests on a slip, or none is of a kind that could fit. */
function explainSlip(trials: readonly Trial[], words: (trial: Trial) => Phrase): Explanation {
  const suspect = trials.find(({ outcome }) => isFromStrict(outcome))
  const misfits = trials.filter(({ outcome }) => isFromStrict(opposite(nested(outcome))))
  const but = suspect
    ? `call ${trials.indexOf(suspect) + 1} may be the call that is meant`
    : 'that could not have failed, since no call has arguments of a kind that could fit'
  const rows = listing(trials, () => 'call', words, suspect ?? nearestOf(misfits) ?? nearestOf(trials))
  const hasHint = new Table().addAll(rows).hints.size > 0
  return { but: [but], ...rows, ...(!hasHint && { hint: [ON_KINDS] }) }
}

/** Why these calls do not meet a count, and so have this verdict. If there are too many, no near miss is of interest. */
export function explainCalls(
  name: PropertyKey,
  trials: readonly Trial[],
  verdict: Outcome,
  showsNearest: boolean,
): Explanation {
  if (trials.length === 0) return { but: ['it was never called'] }
  const times = trials.filter(isCountedCall).length
  const words = (trial: Trial): Phrase => {
    const call = callAsWords(name, trial.args)
    if (trial.taken) return say`${call}, counted by another expectation`
    return passes(trial.outcome) && times < trials.length ? say`${call} ✓` : call
  }
  if (isFromStrict(verdict)) return explainSlip(trials, words)
  return {
    but: [tally(trials, times)],
    ...listing(trials, () => 'call', words, showsNearest ? nearestOf(trials) : undefined),
  }
}

/** A call, judged against one stub or expectation that might have answered it. */
export interface Offer extends Trial {
  readonly noun: 'stub' | 'expectation'
}

/** Why nothing answers a call. */
export function explainStubs(callee: Callee, args: Arguments, offers: readonly Offer[]): Explanation {
  const nouns = new Set(offers.map(({ noun }) => noun))
  const stub = callee.isBare ? ['beCalled()'] : say`receive(${expected(callee.name)})`
  return {
    headline: say`${receiptAsWords(callee, args)}, which no ${[...nouns].join(' or ')} fits`,
    ...listing(
      offers,
      ({ noun }) => noun,
      ({ wanted }) => patternsAsWords(wanted),
      nearestOf(offers),
    ),
    hint: say`To answer any other call, first write allow(…).to(${stub}).`,
  }
}
