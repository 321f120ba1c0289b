// The facts of a failure: the calls that were made, and where the nearest one differs.
import { closest } from '../../pairing/near-misses/likeness.js'
import { SHOWN } from '../../usage/limits.js'
import { timesAsWords } from '../../verdict/counts.js'
import { note, type Explanation, type Finding } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { explanationOf, passes } from '../../verdict/outcome.js'
import { expected, joined, plural, received, say, type Phrase } from '../../verdict/phrase.js'
import { patternsAsWords, type Arguments, type Wanted } from '../calls/wanted.js'

/** One call, judged against what one matcher wants. */
export interface Trial {
  readonly wanted: Wanted
  readonly args: Arguments
  readonly outcome: Outcome
  /** The arguments fitted, but another expectation counted the call. */
  readonly taken?: boolean
}

// The differences of the nearest share the message's rows with this list.
const LISTED = SHOWN / 2
const ARGUMENTS = 8

export const isCountedCall = ({ outcome, taken }: Trial): boolean => passes(outcome) && !taken

/** `send("a", 1)` */
export function callAsWords(name: PropertyKey, args: Arguments): Phrase {
  const shown = args.slice(0, ARGUMENTS).map(received)
  if (args.length > ARGUMENTS) shown.push([`… ${args.length - ARGUMENTS} more`])
  return say`${String(name)}(${joined(shown, ', ')})`
}

function differencesOf({ outcome }: Trial): number {
  const { findings = [], more = 0 } = explanationOf(outcome)
  return findings.length + more
}

/** Of the trials that failed: the one with most in common, and among equals the one with the fewest differences. */
function nearestOf(trials: readonly Trial[]): Trial | undefined {
  const scored = trials
    .filter((trial) => !passes(trial.outcome))
    .map((trial) => ({ trial, likeness: closest(trial.wanted.patterns, [trial.args], [0], 1)[0]?.likeness ?? 0 }))
    .sort((one, other) => other.likeness - one.likeness)
  const equals = scored.filter(({ likeness }) => likeness === scored[0]?.likeness).slice(0, 2 * SHOWN)
  return equals.map(({ trial }) => trial).sort((one, other) => differencesOf(one) - differencesOf(other))[0]
}

/** A row for each trial, and under the nearest its differences. If there are too many, those that matter most. */
function listing(
  noun: string,
  trials: readonly Trial[],
  words: (trial: Trial) => Phrase,
  nearest?: Trial,
): Explanation {
  const shown = new Set([...(nearest ? [nearest] : []), ...trials.filter(isCountedCall), ...trials])
  const chosen = [...shown].slice(0, LISTED)
  const findings = trials.flatMap((trial, index): Finding[] =>
    chosen.includes(trial) ? [note([{ label: `${noun} ${index + 1}` }], words(trial))] : [],
  )
  if (trials.length > LISTED) findings.push(note([{ label: '…' }], [plural(trials.length - LISTED, `other ${noun}`)]))
  if (!nearest) return { findings }

  const { findings: differences = [], more = 0 } = explanationOf(nearest.outcome)
  const call = { label: `${noun} ${trials.indexOf(nearest) + 1},` }
  const placed = differences.map((finding) => ({ ...finding, path: [call, ...finding.path] }))
  return { findings: [...findings, ...placed], more }
}

function tally(trials: readonly Trial[], times: number): string {
  if (times === trials.length) return `it was called ${timesAsWords(times)}`
  const [verb, past] = trials.some((trial) => trial.taken) ? ['count', 'counted'] : ['fit', 'fitted']
  return trials.length === 1
    ? `its only call did not ${verb}`
    : `${times || 'none'} of its ${trials.length} calls ${past}`
}

/** Why these calls do not meet a count. `tooFew` tells which way they miss it. */
export function explainCalls(name: PropertyKey, trials: readonly Trial[], tooFew: boolean): Explanation {
  if (trials.length === 0) return { but: ['it was never called'] }
  const times = trials.filter(isCountedCall).length
  const words = (trial: Trial): Phrase => {
    const call = callAsWords(name, trial.args)
    if (trial.taken) return say`${call}, counted by another expectation`
    return passes(trial.outcome) && times < trials.length ? say`${call} ✓` : call
  }
  return {
    but: [tally(trials, times)],
    ...listing('call', trials, words, tooFew ? nearestOf(trials) : undefined),
  }
}

/** Why no stub answers a call. Each trial is of that call against one stub. */
export function explainStubs(
  object: object,
  name: PropertyKey,
  args: Arguments,
  trials: readonly Trial[],
): Explanation {
  return {
    headline: say`${received(object)} received ${callAsWords(name, args)}, which no stub fits`,
    ...listing('stub', trials, (trial) => patternsAsWords(trial.wanted), nearestOf(trials)),
    hint: say`To answer any other call, first write allow(…).to(receive(${expected(name)})).`,
  }
}
