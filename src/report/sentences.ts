// The sentence that says what was expected: above the rows for the subject, or in a row for a part of it.
import { isLiteral } from '../patterns/scan.js'
import { readSoFar } from '../subjects/stream.js'
import { isArray, isFunction, isMap, isPlainObject, isRevoked, isSet } from '../values/basics.js'
import { asAction, describe, subjectNameOf, withoutNot, type Described } from '../verdict/description.js'
import type { Explanation, Judgement } from '../verdict/explanation.js'
import { choose } from '../verdict/outcome.js'
import { inFull, received, say, type Phrase } from '../verdict/phrase.js'
import { isFromStrict } from '../verdict/strict.js'
import { withoutColour } from './text.js'
import { word } from './wording.js'

// Past this, whole values above the rows only hide the parts that differ.
const CLAIM = 100

const BOTH_WAYS = 'The question does not apply to it, so it fails whether negated or not.'

const to = (negated: boolean, action: Phrase): Phrase => say`${negated ? 'not ' : ''}to ${action}`

/** A judgement as it is worded: a rule, and whether "not" goes before it. */
interface Claim extends Judgement {
  readonly negated: boolean
}

/** A rule that only negates or names another is explained as that one. */
function underlying(rule: Described, negated: boolean): Pick<Claim, 'rule' | 'negated'> {
  if (rule.opposite) return underlying(rule.opposite, !negated)
  return rule.definedAs ? underlying(rule.definedAs, negated) : { rule, negated }
}

const isAboutBlock = ({ rule, actual }: Judgement): boolean => !!(rule.enlist ?? rule.waits) && isFunction(actual)

function subjectOf(actual: unknown): Phrase {
  const stream = readSoFar(actual)
  if (!stream) return received(actual)
  return say`a stream ${stream.isWhole ? 'of' : 'that starts'} ${received(stream.seen)}`
}

/** Whether a sentence would have to shorten it. */
export const isCut = (actual: unknown): boolean => word(received(actual)).includes('…')

/**
 * A row for a subject that is too long for the sentence, where no other row shows it. An instance that has a reason given
 * needs none, since it may be a whole service.
 */
export function subjectRow(
  judgement: Judgement,
  { headline, but, findings = [], sample, diff, exhibit }: Explanation,
): Phrase | undefined {
  const { actual } = judgement
  if (
    headline ||
    sample ||
    diff?.printed ||
    exhibit ||
    findings.length > 0 ||
    isAboutBlock(judgement) ||
    readSoFar(actual)
  )
    return undefined
  return (!but || isData(actual)) && isCut(actual) ? say`received ${inFull(actual)}` : undefined
}

const isData = (value: unknown): boolean =>
  typeof value === 'string' ||
  (!isRevoked(value) && (isArray(value) || isPlainObject(value) || isSet(value) || isMap(value)))

/** @param isShownBelow The rows show the subject, or all that matters of it. */
function claimOf(judgement: Claim, hasRows: boolean, isShownBelow = false): string {
  const { rule, negated, actual } = judgement
  const action = asAction(rule, negated)
  const claim = (subject: Phrase, what = action) => word(say`expected ${subject} ${to(negated, what)}`)
  if (isAboutBlock(judgement)) return claim(['the block'])
  const name = hasRows ? subjectNameOf(rule) : undefined
  const whole = claim(name ? [name] : isShownBelow && isCut(actual) ? ['the value'] : subjectOf(actual))
  if (!hasRows) return whole
  // Printed whole, a pattern would show the matchers in it that passed beside values that look unlike them.
  const hasMatchers = !!rule.brief && action.some((piece) => typeof piece !== 'string' && !isLiteral(piece.value))
  if (withoutColour(whole).length <= CLAIM && !hasMatchers) return whole
  return `${claim([name ?? 'the value'], rule.brief ? [rule.brief] : action)}, but:`
}

export function mainSentence(asked: Judgement, { headline, but, findings = [], sample }: Explanation): string {
  const { rule, negated } = withoutNot(asked.rule)
  const judgement = { ...asked, rule, negated }
  const isShownBelow = sample ? !readSoFar(asked.actual) : findings.length > 0 && isData(asked.actual)
  if (headline) return rule.definedAs ? `${claimOf(judgement, true)}\n${word(headline)}` : word(headline)
  if (but) {
    const [claim, reason] = [claimOf(judgement, false, isShownBelow), word(but)]
    const isLong = withoutColour(claim + reason).length > CLAIM
    const isWrongKind = choose(asked.outcome, { yes: false, no: false, unknown: false, wrongKind: true })
    return `${claim},${isLong ? '\n' : ' '}but ${reason}${negated && isWrongKind && findings.length === 0 ? `\n${BOTH_WAYS}` : ''}`
  }
  if (!rule.definedAs || findings.length > 0)
    return claimOf(judgement, findings.length > 0, findings.length === 0 && isShownBelow)
  const meaning = underlying(rule, negated)
  return `${claimOf(judgement, false, isShownBelow)}, that is, ${word(to(meaning.negated, asAction(meaning.rule, meaning.negated)))}`
}

export function rowSentence(judgement: Judgement, { headline, but }: Explanation): string {
  if (headline) return word(headline)
  const { actual, outcome } = judgement
  // Such a row is mostly under a negation, where "expected to match" would mislead.
  if (but && isFromStrict(outcome)) return word(isAboutBlock(judgement) ? but : say`${subjectOf(actual)}: ${but}`)
  const { rule, negated } = underlying(judgement.rule, false)
  const wanted = rule.noun && !negated ? describe(rule) : to(negated, asAction(rule, negated))
  if (isAboutBlock(judgement)) return word(say`expected ${wanted}${but ? say`, but ${but}` : ''}`)
  if (but) return word(say`expected ${wanted}, received ${subjectOf(actual)}: ${but}`)
  return word(say`expected ${wanted}, received ${readSoFar(actual) ? subjectOf(actual) : inFull(actual)}`)
}
