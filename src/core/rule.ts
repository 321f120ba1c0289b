import type { Fields } from '../values/kinds.js'
import { abandon, isThenable, type MaybeAsync } from './async.js'
import { asAction, type Described } from './description.js'
import { refuse } from './errors.js'
import type { Outcome } from './outcome.js'
import type { Stage } from './stage.js'

/** What a matcher does. It holds no state, and is plain data so that every loaded copy can use another's. */
export interface Rule extends Described {
  /** Answers the plain question, or the negated one. */
  readonly judge: (actual: unknown, negated: boolean) => MaybeAsync<Outcome>
  /** What to write instead, when the matcher is unfinished or cannot be asked this way. */
  readonly misuse?: (negated: boolean) => string | undefined
  /** Marks a block matcher: it joins a run of the block, and gives a way to read its outcome afterwards. */
  readonly enlist?: (stage: Stage, negated: boolean) => () => Outcome

  /** It runs a test that we cannot see into, and that may hold of a subject for which it was not meant. */
  readonly isPredicate?: boolean
  /** Properties that a matching record must have, as patterns. Unordered pairing indexes by them. */
  readonly fields?: Fields
  /** The rule that this one is only a name for. */
  readonly definedAs?: Rule
  /** The rule that this one is the negation of. */
  readonly opposite?: Rule
  /** For `.and` and `.or`: how the parts are joined. */
  readonly compound?: { readonly operator: 'and' | 'or'; readonly parts: readonly Rule[] }
}

/** The key under which a matcher keeps its rule. */
export const RULE = Symbol.for('expect-rspec.rule')

export function checkUsable(rule: Rule, negated: boolean): Rule {
  const advice = rule.misuse?.(negated)
  return advice === undefined ? rule : refuse(advice)
}

/** The same rule, with its two questions swapped. */
export function negate(rule: Rule): Rule {
  const { enlist, waits = false } = rule
  return {
    name: 'not',
    verb: 'not',
    details: () => asAction(rule, true),
    opposite: rule,
    waits,
    judge: (actual, negated) => rule.judge(actual, !negated),
    misuse: (negated) => rule.misuse?.(!negated),
    ...(enlist && { enlist: (stage, negated) => enlist(stage, !negated) }),
  }
}

/**
 * Asks a rule that the verdict did not need, so that the message can be complete. An earlier failure often guards
 * it, so it may well throw: that is handed to `onError`. One that would have to be awaited gives no answer.
 */
export function judgeForMessage(rule: Rule, actual: unknown, onError?: (error: unknown) => void): Outcome | undefined {
  if (rule.waits) return undefined
  try {
    const outcome = rule.judge(actual, false)
    if (!isThenable(outcome)) return outcome
    abandon(outcome)
  } catch (error) {
    onError?.(error)
  }
  return undefined
}
