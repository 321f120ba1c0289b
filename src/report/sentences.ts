// The sentence that says what was expected: above the rows for the subject, or in a row for a part of it.
import { isLiteral } from '../patterns/scan.js'
import { asAction, describe, subjectNameOf, withoutNot, type Described } from '../verdict/description.js'
import type { Explanation, Judgement } from '../verdict/explanation.js'
import { choose } from '../verdict/outcome.js'
import { inFull, say, type Phrase } from '../verdict/phrase.js'
import { isFromStrict } from '../verdict/strict.js'
import { isAboutBlock, isLeftToRows, subjectOf } from './subject.js'
import { withoutColour } from './text.js'
import { word } from './wording.js'

// In a longer sentence, whole values would distract from the rows that show the differences.
const CLAIM = 100

const BOTH_WAYS = 'The question does not apply to it, so it fails whether negated or not.'

const to = (negated: boolean, action: Phrase): Phrase => say`${negated ? 'not ' : ''}to ${action}`

/** A judgement as it is worded: a rule, and whether "not" goes before it. */
interface Claim extends Judgement {
  readonly negated: boolean
}

/** Unwraps negations and aliases, down to the rule that is explained. */
function underlying(rule: Described, negated: boolean): Pick<Claim, 'rule' | 'negated'> {
  if (rule.opposite) return underlying(rule.opposite, !negated)
  return rule.definedAs ? underlying(rule.definedAs, negated) : { rule, negated }
}

/** `expected [1] to be empty` */
function claim({ rule, negated }: Claim, subject: Phrase, action = asAction(rule, negated)): string {
  return word(say`expected ${subject} ${to(negated, action)}`)
}

function plainClaim(judgement: Claim, explanation: Explanation): string {
  if (isAboutBlock(judgement)) return claim(judgement, ['the block'])
  return claim(judgement, isLeftToRows(judgement.actual, explanation) ? ['the value'] : subjectOf(judgement.actual))
}

/** Above rows of differences, a long subject and a long pattern are left out. */
function claimAboveRows(judgement: Claim): string {
  const { rule, negated, actual } = judgement
  if (isAboutBlock(judgement)) return claim(judgement, ['the block'])
  const name = subjectNameOf(rule)
  const action = asAction(rule, negated)
  const whole = claim(judgement, name ? [name] : subjectOf(actual))
  // Printed whole, a pattern's passing matchers would look like differences from the subject.
  const hasMatchers = !!rule.brief && action.some((piece) => typeof piece !== 'string' && !isLiteral(piece.value))
  if (withoutColour(whole).length <= CLAIM && !hasMatchers) return whole
  return `${claim(judgement, [name ?? 'the value'], rule.brief ? [rule.brief] : action)}, but:`
}

export function mainSentence(asked: Judgement, explanation: Explanation): string {
  const { headline, but, findings = [] } = explanation
  const { rule, negated } = withoutNot(asked.rule)
  const judgement = { ...asked, rule, negated }
  if (headline) return rule.definedAs ? `${claimAboveRows(judgement)}\n${word(headline)}` : word(headline)
  if (!but && findings.length > 0) return claimAboveRows(judgement)
  const start = plainClaim(judgement, explanation)
  if (but) {
    const reason = word(but)
    const isLong = withoutColour(start + reason).length > CLAIM
    const isWrongKind = choose(asked.outcome, { yes: false, no: false, unknown: false, wrongKind: true })
    return `${start},${isLong ? '\n' : ' '}but ${reason}${negated && isWrongKind && findings.length === 0 ? `\n${BOTH_WAYS}` : ''}`
  }
  if (!rule.definedAs) return start
  const meaning = underlying(rule, negated)
  return `${start}, that is, ${word(to(meaning.negated, asAction(meaning.rule, meaning.negated)))}`
}

export function rowSentence(judgement: Judgement, { headline, but }: Explanation): string {
  if (headline) return word(headline)
  const { actual, outcome } = judgement
  // A row from `strict` is usually under a negation, where "expected to match" would mislead.
  if (but && isFromStrict(outcome)) return word(isAboutBlock(judgement) ? but : say`${subjectOf(actual)}: ${but}`)
  const { rule, negated } = underlying(judgement.rule, false)
  const wanted = rule.noun && !negated ? describe(rule) : to(negated, asAction(rule, negated))
  if (isAboutBlock(judgement)) return word(say`expected ${wanted}${but ? say`, but ${but}` : ''}`)
  if (but) return word(say`expected ${wanted}, received ${subjectOf(actual)}: ${but}`)
  return word(say`expected ${wanted}, received ${subjectOf(actual, inFull)}`)
}
