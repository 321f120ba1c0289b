// Looks through a pattern without matching it against anything.
import { checkUsable } from '../verdict/rule.js'
import { findPart, isMoreThanValue } from './parts.js'
import { isMatcher, ownRule, refuseFactory, refuseUnreadValue } from './recognise.js'

/** Whether a pattern matches nothing but an equal value. */
export const isLiteral = (pattern: unknown): boolean =>
  !findPart(pattern, (part, isInInstance) => (isInInstance ? isMatcher(part) : isMoreThanValue(part)))

/** Refuses an unfinished matcher or an uncalled factory anywhere in a pattern, though matching may never reach it. */
export function checkPattern<Pattern>(pattern: Pattern): Pattern {
  findPart(pattern, (part, isInInstance) => {
    // An instance may hold a `given` as a callback, which is not a mistake.
    if (!isInInstance) refuseUnreadValue(part)
    refuseFactory(part)
    const rule = ownRule(part)
    if (rule) checkUsable(rule)
    return false
  })
  return pattern
}
