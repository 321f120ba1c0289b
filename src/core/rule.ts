import type { Fields } from '../values/kinds.js'
import { abandon, isThenable, type MaybeAsync } from './async.js'
import { asAction, type Described } from './description.js'
import { unlessInDoubt, unlessRevoked, withDoubt } from './doubt.js'
import { refuse } from './errors.js'
import type { Outcome } from './outcome.js'
import type { Stage } from './stage.js'
import { isStream } from './stream.js'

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
  /** It asks only what a block throws, which can as well be asked of a rejection. */
  readonly isAboutError?: boolean
  /** Properties that a matching record must have, as patterns. Unordered pairing indexes by them. */
  readonly fields?: Fields
  /** What it searches its subject for, so that a message can show where that was found. */
  readonly sought?: readonly unknown[]
  /** No number or instant outside these bounds matches. Unordered pairing indexes by them. */
  readonly span?: Span | undefined
  /** The rule that this one is only a name for. */
  readonly definedAs?: Rule
  /** The rule that this one is the negation of. */
  readonly opposite?: Rule
  /** For `.and` and `.or`: how the parts are joined. */
  readonly compound?: { readonly operator: 'and' | 'or'; readonly parts: readonly Rule[] }
}

export interface Span {
  readonly low: number
  readonly high: number
}

/** The key under which a matcher keeps its rule. */
export const RULE = Symbol.for('expect-rspec.rule')

export function checkUsable(rule: Rule, negated: boolean): Rule {
  const advice = rule.misuse?.(negated)
  return advice === undefined ? rule : refuse(advice)
}

/** Asks about one of many values, any of which may be a revoked proxy. */
export function judgeItem(rule: Rule, item: unknown, negated = false): MaybeAsync<Outcome> {
  try {
    return rule.judge(item, negated)
  } catch (error) {
    return unlessRevoked(item, error)
  }
}

/** Asks about the subject of an expectation. A negation does not hold merely because there was no telling. */
export function judgeSubject(rule: Rule, actual: unknown, negated: boolean): MaybeAsync<Outcome> {
  const heedsDoubt = negated && !rule.opposite
  return withDoubt(
    () => judgeItem(rule, actual, negated),
    (outcome, doubt) => (heedsDoubt && outcome.held && doubt) || outcome,
  )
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
    judge: (actual, negated) => (negated ? rule.judge(actual, false) : unlessInDoubt(() => rule.judge(actual, true))),
    misuse: (negated) => rule.misuse?.(!negated),
    ...(enlist && { enlist: (stage, negated) => enlist(stage, !negated) }),
  }
}

/**
 * Asks a rule that the verdict did not need, so that the message can be complete. An earlier failure often guards
 * it, so it may well throw: that is handed to `onError`. One that would have to be awaited gives no answer.
 */
export function judgeForMessage(rule: Rule, actual: unknown, onError?: (error: unknown) => void): Outcome | undefined {
  if (rule.waits || isStream(actual)) return undefined
  try {
    const outcome = judgeItem(rule, actual)
    if (!isThenable(outcome)) return outcome
    abandon(outcome)
  } catch (error) {
    onError?.(error)
  }
  return undefined
}
