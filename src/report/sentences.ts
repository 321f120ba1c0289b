// The sentence that says what was expected: above the rows for the subject, or in a row for a part of it.
import { asAction, describe } from '../core/description.js'
import type { Explanation, Judgement } from '../core/outcome.js'
import { received, say, type Phrase } from '../core/phrase.js'
import { isLiteral } from '../core/scan.js'
import { readSoFar } from '../core/stream.js'
import { isFunction } from '../values/kinds.js'
import { withoutColour } from './text.js'
import { word } from './wording.js'

// Past this, whole values above the rows only hide the parts that differ.
const CLAIM = 100

const BOTH_WAYS = 'The question does not apply to it, so it fails whether negated or not.'

const to = (negated: boolean, action: Phrase): Phrase => say`${negated ? 'not ' : ''}to ${action}`

/** A rule that only negates or names another is explained as that one. */
function underlying({ rule, negated, ...rest }: Judgement): Judgement {
  if (rule.opposite) return underlying({ ...rest, rule: rule.opposite, negated: !negated })
  return rule.definedAs ? underlying({ ...rest, rule: rule.definedAs, negated }) : { ...rest, rule, negated }
}

const isAboutBlock = ({ rule, actual }: Judgement): boolean => !!(rule.enlist ?? rule.waits) && isFunction(actual)

function subjectOf(actual: unknown): Phrase {
  const stream = readSoFar(actual)
  if (!stream) return received(actual)
  return say`a stream ${stream.isWhole ? 'of' : 'that starts'} ${received(stream.seen)}`
}

function claimOf(judgement: Judgement, hasRows: boolean): string {
  const { rule, negated, actual } = judgement
  const action = asAction(rule, negated)
  const claim = (subject: Phrase, what = action) => word(say`expected ${subject} ${to(negated, what)}`)
  if (isAboutBlock(judgement)) return claim(['the block'])
  const whole = claim(subjectOf(actual))
  if (!hasRows) return whole
  // Printed whole, a pattern would show the matchers in it that passed beside values that look unlike them.
  const hasMatchers = !!rule.brief && action.some((piece) => typeof piece !== 'string' && !isLiteral(piece.value))
  if (withoutColour(whole).length <= CLAIM && !hasMatchers) return whole
  return `${claim(['the value'], rule.brief ? [rule.brief] : action)}, but:`
}

export function mainSentence(judgement: Judgement, explanation: Explanation): string {
  const { rule, negated } = judgement
  const { headline, but, findings = [] } = explanation
  if (rule.name === 'not' && rule.opposite) {
    return mainSentence({ ...judgement, rule: rule.opposite, negated: !negated }, explanation)
  }
  if (headline) return rule.definedAs ? `${claimOf(judgement, true)}\n${word(headline)}` : word(headline)
  if (but) {
    const [claim, reason] = [claimOf(judgement, false), word(but)]
    const isLong = withoutColour(claim + reason).length > CLAIM
    return `${claim},${isLong ? '\n' : ' '}but ${reason}${negated && judgement.outcome.wrongKind && findings.length === 0 ? `\n${BOTH_WAYS}` : ''}`
  }
  if (!rule.definedAs || findings.length > 0) return claimOf(judgement, findings.length > 0)
  const meaning = underlying(judgement)
  return `${claimOf(judgement, false)}, that is, ${word(to(meaning.negated, asAction(meaning.rule, meaning.negated)))}`
}

export function rowSentence(judgement: Judgement, { headline, but }: Explanation): string {
  if (headline) return word(headline)
  const { rule, negated, actual } = underlying(judgement)
  const wanted = rule.noun && !negated ? describe(rule) : to(negated, asAction(rule, negated))
  if (isAboutBlock(judgement)) return word(say`expected ${wanted}${but ? say`, but ${but}` : ''}`)
  return word(say`expected ${wanted}, received ${subjectOf(actual)}${but ? say`: ${but}` : ''}`)
}
