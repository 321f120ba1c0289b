// Where a message shows its subject: in the sentence if it is short, and otherwise in a row below.
import { readSoFar } from '../subjects/stream.js'
import { isArray, isFunction, isMap, isPlainObject, isRevoked, isSet } from '../values/basics.js'
import type { Explanation, Judgement } from '../verdict/explanation.js'
import { inFull, received, say, type Phrase } from '../verdict/phrase.js'
import { word } from './wording.js'

export const isAboutBlock = ({ rule, actual }: Judgement): boolean =>
  !!(rule.enlist ?? rule.waits) && isFunction(actual)

/** Whether a sentence would have to shorten the value. */
export const isCut = (value: unknown): boolean => word(received(value)).includes('…')

const isData = (value: unknown): boolean =>
  typeof value === 'string' ||
  (!isRevoked(value) && (isArray(value) || isPlainObject(value) || isSet(value) || isMap(value)))

/** A stream is shown by the items that have been read from it. */
export function subjectOf(actual: unknown, show = received): Phrase {
  const stream = readSoFar(actual)
  if (!stream) return show(actual)
  return say`a stream ${stream.isWhole ? 'of' : 'that starts'} ${show(stream.seen)}`
}

/**
 * A row for a subject that is too long for the sentence, if no other row shows it. An instance gets none where a reason is
 * given, since it may be a whole service.
 */
export function subjectRow(judgement: Judgement, explanation: Explanation): Phrase | undefined {
  const { headline, but, findings = [], diff, exhibit } = explanation
  const { actual } = judgement
  const isExplained = headline || diff?.printed || exhibit || findings.length > 0 || (but && !isData(actual))
  if (isExplained || isAboutBlock(judgement) || readSoFar(actual) || !isCut(actual)) return undefined
  return say`received ${inFull(actual)}`
}

/** Whether the rows show the subject, or all that matters of it, so that the sentence need not show a part of it. */
export function isLeftToRows(actual: unknown, { findings = [], sample }: Explanation): boolean {
  const hasRows = sample ? !readSoFar(actual) : findings.length > 0 && isData(actual)
  return hasRows && isCut(actual)
}
