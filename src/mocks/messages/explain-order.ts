// The order that was expected, above the order that happened.
import { expected, joined, say, type Phrase } from '../../verdict/phrase.js'
import { print } from '../../report/print.js'
import { note, type Explanation } from '../../verdict/explanation.js'
import { callAsWords } from './explain-calls.js'
import { shownFor } from './naming.js'
import type { Callee } from '../calls/callee.js'
import { wantedAsWords, type Arguments, type Wanted } from '../calls/wanted.js'

/** One ordered expectation. */
export interface Step {
  readonly callee: Callee
  readonly wanted: Wanted
}

/** A call that an ordered expectation counted. */
export interface Happening {
  readonly step: Step
  readonly args: Arguments
}

const AROUND = 4
const OBJECT_WIDTH = 30

/** Numbered lines, for the items around the one that matters. */
function numbered<Item>(items: readonly Item[], focus: Item, words: (item: Item) => Phrase): Phrase {
  const at = items.indexOf(focus)
  const start = Math.max(0, at - AROUND)
  const shown = items.slice(start, at + AROUND + 1)
  const lines = shown.map((item, index) => say`${start + index + 1}. ${words(item)}`)
  const later = items.length - start - shown.length
  return joined([start > 0 ? [`… ${start} earlier`] : [], ...lines, later > 0 ? [`… ${later} later`] : []], '\n')
}

/** @param skipped The expectation that was still waiting for a call. */
export function explainOrder(
  steps: readonly Step[],
  happened: readonly Happening[],
  culprit: Happening,
  skipped?: Step,
): Explanation {
  const isOneObject = steps.every(({ callee }) => callee.object === culprit.step.callee.object)
  const on = ({ callee }: Step): string =>
    isOneObject || callee.isBare ? '' : ` on ${print(shownFor(callee), OBJECT_WIDTH)}`
  const stepAsWords = (step: Step): Phrase => {
    const { name, isBare } = step.callee
    const words = joined([isBare ? [String(name)] : expected(name), wantedAsWords(step.wanted)], ' ')
    return say`${words}${on(step)}${step === skipped ? '  ← still waiting' : ''}`
  }
  const happeningAsWords = (happening: Happening): Phrase => {
    const { step, args } = happening
    return say`${callAsWords(step.callee.name, args)}${on(step)}${happening === culprit ? '  ← out of order' : ''}`
  }
  return {
    findings: [
      note([{ label: 'expected order' }], numbered(steps, skipped ?? culprit.step, stepAsWords)),
      note([{ label: 'actual order' }], numbered(happened, culprit, happeningAsWords)),
    ],
  }
}
