// The message of a failed expectation.
import { readSoFar } from '../subjects/stream.js'
import { isRevoked } from '../values/basics.js'
import { isThenable } from '../verdict/async.js'
import { subjectNameOf, type Described } from '../verdict/description.js'
import { unmet, type Explanation, type Judgement } from '../verdict/explanation.js'
import type { Outcome } from '../verdict/opaque.js'
import { choose, explained, explanationOf, passes } from '../verdict/outcome.js'
import { received } from '../verdict/phrase.js'
import { lastLineFor } from '../verdict/unknown.js'
import { areTexts, isPortable, printDiff, settings } from './diff.js'
import { finished } from './escape.js'
import { printExhibits } from './exhibits.js'
import { header } from './header.js'
import { loneDifference } from './leaves.js'
import { Table } from './rows.js'
import { mainSentence } from './sentences.js'
import { subjectRow } from './subject.js'
import { indent, paragraphs, withoutColour } from './text.js'
import { printLabel, word } from './wording.js'

/** How the user wrote the expectation. */
export interface Call {
  /** The matcher as it was given, before any `.not`. */
  readonly matcher: Described
  /** `resolves`, `not` and the handler's name, in order. */
  readonly chain: readonly string[]
  /** The handler takes a matcher, rather than the matcher's arguments. */
  readonly takesMatcher: boolean
  readonly label?: string | undefined
  /** The runner adds a diff of its own to a failure that has `expected` and `actual`. */
  readonly runnerAddsDiff: boolean
}

export interface Report {
  readonly message: string
  /** For editors' diff views. */
  readonly values?: { readonly expected: unknown; readonly actual: unknown }
}

const UNWRAPPED = 'The subject is a promise. Pass a function that gives it: await expect(() => promise).to(…).'
const UNAWAITED = 'The subject is a promise. Await it, or write await expect(promise).resolves.to(…).'

/** The diff goes into the message or is left to the runner, never both. */
function placeDiff({ expected, actual, printed }: NonNullable<Explanation['diff']>, runnerAddsDiff: boolean) {
  const { differ } = settings()
  const isOffered = isPortable(expected) && isPortable(actual) && !(differ && runnerAddsDiff)
  const isPrinted = (printed || differ) && !(isOffered && runnerAddsDiff)
  return { text: isPrinted ? printDiff(expected, actual) : undefined, values: isOffered && { expected, actual } }
}

function showsWhole(sentence: string | undefined, subject: unknown): boolean {
  const printed = word(received(readSoFar(subject)?.seen ?? subject))
  return !!sentence?.includes(printed) && !printed.includes('…')
}

export function render(call: Call, judgement: Judgement): Report {
  const { rule, actual, outcome } = judgement
  const facts = explanationOf(outcome)
  const explanation = { ...facts, sample: facts.sample ?? subjectRow(judgement, facts) }
  const lone = loneDifference(explanation)
  const diff = lone && areTexts(lone.expected, lone.actual) ? { ...lone, printed: true } : explanation.diff
  const { text, values } = diff ? placeDiff(diff, call.runnerAddsDiff) : {}

  const sentence = lone && !call.matcher.definedAs ? undefined : mainSentence(judgement, explanation)
  const table = new Table(!!diff)
  if (showsWhole(sentence, actual)) table.shown.add(actual)
  table.addAll(table.shown.has(actual) ? { ...explanation, sample: undefined } : explanation)
  const isPromise = !subjectNameOf(rule) && !isRevoked(actual) && isThenable(actual)
  if (isPromise && choose(outcome, { yes: false, no: false, unknown: true, wrongKind: true })) table.hints.clear()
  if (isPromise) table.hints.add(rule.enlist || rule.waits ? UNWRAPPED : UNAWAITED)
  const rows = table.toString()
  const message = paragraphs(
    header(call.chain, call.takesMatcher, call.matcher),
    printLabel(call.label),
    sentence === undefined ? rows : paragraphs(sentence, indent(rows, '  ')),
    text,
    ...printExhibits(table.exhibits),
    ...[...table.hints].map((hint) => `Hint: ${hint}`),
  )
  return { message: finished(message, lastLineFor(outcome)), ...(values && { values }) }
}

/** Words a failure now, for values that the block may go on to mutate. */
export function wordedNow(outcome: Outcome): Outcome {
  if (passes(outcome)) return outcome
  const explanation = new Table().addAll(explanationOf(outcome)).toExplanation()
  return explained(outcome, () => explanation)
}

/** What is wrong and where, without the sentence that says what was expected. */
export function reasonFor(rule: Described, actual: unknown, outcome: Outcome): string {
  const table = new Table(true).addAll({ findings: [unmet([], rule, actual, outcome)] })
  return withoutColour(finished(paragraphs(table.toString(), ...[...table.hints].map((hint) => `Hint: ${hint}`))))
}
