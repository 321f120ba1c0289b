// The order that was expected, above the order that happened.
import { expected, joined, say, type Phrase } from '../../verdict/phrase.js'
import { print } from '../../report/print.js'
import { note, type Explanation } from '../../verdict/explanation.js'
import { callAsWords } from './explain-calls.js'
import { shownFor } from './naming.js'
import { UNNAMED, type Callee } from '../calls/callee.js'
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

const ON_NAMES =
  'The spies are numbered as they first appear in the expected order. To name one, write .mockName("save").'

/** Numbered lines, for the items around the one that matters. */
function numbered<Item>(items: readonly Item[], focus: Item, words: (item: Item) => Phrase): Phrase {
  const at = items.indexOf(focus)
  const start = Math.max(0, at - AROUND)
  const shown = items.slice(start, at + AROUND + 1)
  const lines = shown.map((item, index) => say`${start + index + 1}. ${words(item)}`)
  const later = items.length - start - shown.length
  return joined([start > 0 ? [`… ${start} earlier`] : [], ...lines, later > 0 ? [`… ${later} later`] : []], '\n')
}

const labelOf = (callee: Callee): string =>
  callee.isBare ? String(callee.name) : print(shownFor(callee), OBJECT_WIDTH)

/** Gives what to call each spy or object. Those that would read the same are numbered, as `spy#1` and `spy#2`. */
function labelling(steps: readonly Step[]): (callee: Callee) => string {
  const labelled = steps.map(({ callee }) => ({ object: callee.object, label: labelOf(callee) }))
  return (callee) => {
    const label = labelOf(callee)
    const alike = [...new Set(labelled.filter((other) => other.label === label).map(({ object }) => object))]
    return alike.length > 1 ? `${label}#${alike.indexOf(callee.object) + 1}` : label
  }
}

/** @param skipped The expectation that was still waiting for a call. */
export function explainOrder(
  steps: readonly Step[],
  happened: readonly Happening[],
  culprit: Happening,
  skipped?: Step,
): Explanation {
  const isOneObject = steps.every(({ callee }) => callee.object === culprit.step.callee.object)
  const label = labelling(steps)
  const on = ({ callee }: Step): string => (isOneObject || callee.isBare ? '' : ` on ${label(callee)}`)
  const nameIn = ({ callee }: Step): PropertyKey => (callee.isBare ? label(callee) : callee.name)
  const stepAsWords = (step: Step): Phrase => {
    const { name, isBare } = step.callee
    const words = joined([isBare ? [label(step.callee)] : expected(name), wantedAsWords(step.wanted)], ' ')
    return say`${words}${on(step)}${step === skipped ? '  ← still waiting' : ''}`
  }
  const happeningAsWords = (happening: Happening): Phrase => {
    const { step, args } = happening
    return say`${callAsWords(nameIn(step), args)}${on(step)}${happening === culprit ? '  ← out of order' : ''}`
  }
  const hasUnnamed = steps.some(({ callee }) => callee.name === UNNAMED && label(callee).startsWith(`${UNNAMED}#`))
  return {
    ...(hasUnnamed && { hint: [ON_NAMES] }),
    findings: [
      note([{ label: 'expected order' }], numbered(steps, skipped ?? culprit.step, stepAsWords)),
      note([{ label: 'actual order' }], numbered(happened, culprit, happeningAsWords)),
    ],
  }
}
